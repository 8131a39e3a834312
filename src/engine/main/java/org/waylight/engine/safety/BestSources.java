package org.waylight.engine.safety;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.EventKind;

/**
 * For each vertex, its best paths to a few distinct sources, ordered by cost, then length, then the source's number.
 * With POIs as sources it gives the Voronoi cells, and with border vertices the border distances.
 *
 * <p>It is filled by the parallel Dijkstra algorithm (Erwig, 2000; section 6.2): one backward search from all sources
 * at once, O(d m log m) for d sources per vertex. Each stored path continues as a stored path of the next vertex, so
 * the paths form trees. A repair removes the subtrees under the vertices that changed, and searches again from their
 * neighbours.
 */
final class BestSources {
    static final int NONE = -1;
    static final long FAR = Long.MAX_VALUE;
    private static final int PATHS_BETWEEN_CHECKS = 4096;

    /** The roads that paths may use, and the sources at which they end. */
    interface Subgraph {
        boolean isOpen(int road);

        /** Lists each move from a vertex straight to a source, with the source as the neighbour. */
        void listSeeds(int vertex, Adjacency.Sink seeds);
    }

    /** Is told of each label that joins or leaves the queue. */
    interface Observer {
        Observer SILENT = (labels, label, kind) -> {};

        void onEvent(Labels labels, int label, EventKind kind);
    }

    private final Measure measure;
    private final int sourcesPerVertex;
    private final int width;
    // Each vertex has sourcesPerVertex consecutive slots in these arrays, the best first.
    private final int[] sources;
    private final int[] firstArcs;
    private final long[] lengthsMm;
    private final long[] values;

    BestSources(RoadMap map, Measure measure, int sourcesPerVertex, Subgraph subgraph, Observer observer) {
        this.measure = measure;
        this.sourcesPerVertex = sourcesPerVertex;
        width = new Costs(map, measure).width;
        int slots = map.network().vertexCount() * sourcesPerVertex;
        sources = new int[slots];
        firstArcs = new int[slots];
        lengthsMm = new long[slots];
        values = new long[slots * width];
        Arrays.fill(sources, NONE);
        ParallelDijkstra search = new ParallelDijkstra(map, subgraph, observer);
        for (int vertex = 0; vertex < map.network().vertexCount(); vertex++) {
            subgraph.listSeeds(vertex, search);
        }
        search.run(vertex -> {});
    }

    long bytes() {
        return (long) Integer.BYTES * (sources.length + firstArcs.length)
                + (long) Long.BYTES * (lengthsMm.length + values.length);
    }

    /** The vertex's best source, or {@link #NONE}. */
    int source(int vertex) {
        return sources[vertex * sourcesPerVertex];
    }

    /**
     * The length of the best path to any source but the given one, which may be {@link #NONE}; {@link #FAR} if there is
     * none.
     */
    long lengthMm(int vertex, int otherThan) {
        int slot = vertex * sourcesPerVertex
                + (sources[vertex * sourcesPerVertex] == otherThan && otherThan != NONE ? 1 : 0);
        return sources[slot] == NONE ? FAR : lengthsMm[slot];
    }

    long[] costOf(int vertex) {
        return Arrays.copyOfRange(values, vertex * sourcesPerVertex * width, (vertex * sourcesPerVertex + 1) * width);
    }

    /**
     * Updates the paths after an edit.
     *
     * @param dirty every vertex whose seeds or roads differ in the new subgraph
     * @param touched is given every vertex whose paths may have changed
     */
    void repair(RoadMap map, Subgraph subgraph, int[] dirty, IntConsumer touched) {
        IntStream.Builder forgotten = IntStream.builder();
        for (int vertex : dirty) {
            forgotten.add(vertex);
            while (source(vertex) != NONE) {
                forgetPathsThrough(vertex, source(vertex), map.network().incoming(), forgotten);
            }
        }
        ParallelDijkstra search = new ParallelDijkstra(map, subgraph, Observer.SILENT);
        forgotten.build().forEach(vertex -> {
            touched.accept(vertex);
            subgraph.listSeeds(vertex, search);
            search.offerFromNeighbours(vertex);
        });
        search.run(touched);
    }

    /** Removes a vertex's path to a source, and every stored path that continues as that one. */
    private void forgetPathsThrough(int first, int source, Adjacency incoming, IntConsumer forgotten) {
        Deque<Integer> stack = new ArrayDeque<>(List.of(first));
        while (!stack.isEmpty()) {
            int vertex = stack.pop();
            int last = vertex * sourcesPerVertex + sourcesPerVertex - 1;
            int slot = slotOf(vertex, source);
            shift(slot + 1, slot, last - slot);
            sources[last] = NONE;
            forgotten.accept(vertex);
            for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                int child = slotOf(incoming.neighbour(move), source);
                if (child != NONE && firstArcs[child] == incoming.arc(move)) {
                    stack.push(incoming.neighbour(move));
                }
            }
        }
    }

    private int slotOf(int vertex, int source) {
        for (int slot = vertex * sourcesPerVertex; slot < (vertex + 1) * sourcesPerVertex; slot++) {
            if (sources[slot] == source) {
                return slot;
            }
        }
        return NONE;
    }

    private void shift(int from, int to, int count) {
        if (count > 0) {
            System.arraycopy(sources, from, sources, to, count);
            System.arraycopy(firstArcs, from, firstArcs, to, count);
            System.arraycopy(lengthsMm, from, lengthsMm, to, count);
            System.arraycopy(values, from * width, values, to * width, count * width);
        }
    }

    /** One search, against the direction of the roads. A label's tag is its source. */
    private final class ParallelDijkstra implements Adjacency.Sink {
        private final Network network;
        private final Subgraph subgraph;
        private final Observer observer;
        private final Costs costs;
        private final Labels labels;
        private final long[] zeroCost = new long[width];

        ParallelDijkstra(RoadMap map, Subgraph subgraph, Observer observer) {
            this.subgraph = subgraph;
            this.observer = observer;
            network = map.network();
            costs = new Costs(map, measure);
            labels = new Labels(costs);
        }

        /** Takes a seed. */
        @Override
        public void add(int vertex, int source, int lengthMm, int arc) {
            offer(labels.extend(labels.root(NONE, source, 0, zeroCost, 0), vertex, arc, lengthMm));
        }

        /** Offers a vertex the stored paths of its neighbours, each extended by the road to that neighbour. */
        void offerFromNeighbours(int vertex) {
            Adjacency outgoing = network.outgoing();
            for (int move = outgoing.begin(vertex); move < outgoing.end(vertex); move++) {
                int next = outgoing.neighbour(move);
                for (int slot = next * sourcesPerVertex;
                        slot < (next + 1) * sourcesPerVertex && sources[slot] != NONE;
                        slot++) {
                    if (subgraph.isOpen(Adjacency.roadOf(outgoing.arc(move)))) {
                        int known = labels.root(next, sources[slot], lengthsMm[slot], values, slot * width);
                        offer(labels.extend(known, vertex, outgoing.arc(move), outgoing.lengthMm(move)));
                    }
                }
            }
        }

        void run(IntConsumer touched) {
            Adjacency incoming = network.incoming();
            for (int label = labels.dequeue(); label != Labels.NONE; label = labels.dequeue()) {
                if (label % PATHS_BETWEEN_CHECKS == 0) {
                    Search.stopIfCancelled();
                }
                int slot = slotWonBy(label);
                observer.onEvent(labels, label, slot == NONE ? EventKind.DROP : EventKind.SETTLE);
                if (slot == NONE) {
                    continue;
                }
                int vertex = labels.node(label);
                store(label, slot);
                touched.accept(vertex);
                for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                    if (subgraph.isOpen(Adjacency.roadOf(incoming.arc(move)))) {
                        offer(labels.extend(label, incoming, move));
                    }
                }
            }
        }

        private void offer(int label) {
            if (slotWonBy(label) == NONE) {
                labels.discardNewest();
            } else {
                labels.enqueue(label);
                observer.onEvent(labels, label, EventKind.QUEUE);
            }
        }

        /**
         * The slot of its vertex that a label would take; {@link #NONE} if it is too poor, or its source has a better
         * path.
         */
        private int slotWonBy(int label) {
            for (int slot = labels.node(label) * sourcesPerVertex;
                    slot < (labels.node(label) + 1) * sourcesPerVertex;
                    slot++) {
                if (sources[slot] == NONE || beats(label, slot)) {
                    return slot;
                }
                if (sources[slot] == labels.tag(label)) {
                    break;
                }
            }
            return NONE;
        }

        private boolean beats(int label, int slot) {
            int order = costs.compare(labels.values(), labels.at(label), values, slot * width);
            order = order != 0 ? order : Long.compare(labels.lengthMm(label), lengthsMm[slot]);
            return order != 0 ? order < 0 : labels.tag(label) < sources[slot];
        }

        /** Inserts a label at a slot, and pushes out its source's old path, or else the vertex's worst. */
        private void store(int label, int slot) {
            int same = slotOf(labels.node(label), labels.tag(label));
            shift(slot, slot + 1, (same != NONE ? same : (labels.node(label) + 1) * sourcesPerVertex - 1) - slot);
            sources[slot] = labels.tag(label);
            // A seed ends at its source, and continues as no other vertex's path.
            firstArcs[slot] = labels.node(labels.parent(label)) == NONE ? Adjacency.NO_ARC : labels.arc(label);
            lengthsMm[slot] = labels.lengthMm(label);
            costs.copy(labels.values(), labels.at(label), values, slot * width);
        }
    }
}
