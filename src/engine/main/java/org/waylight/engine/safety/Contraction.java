package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.PseudoCode;

/**
 * Contracts one block of the {@link ContractedGraph}, as in contraction hierarchies (Geisberger, Sanders, Schultes and
 * Delling, 2008) but with two criteria, length and safety. Contracting a vertex removes it and joins its neighbours by
 * shortcuts. A shortcut is left out if a witness path round the vertex is at least as short and at least as safe.
 *
 * <p>Every Pareto-optimal pair of length and safety between the remaining vertices is preserved. A contracted vertex
 * keeps its outgoing edges, so a search can start there, but no remaining vertex leads to it. One witness search,
 * {@link #WITNESS_EDGES} edges deep, serves all the shortcuts that begin with the same edge.
 */
final class Contraction {
    /**
     * One for each round. A vertex is contracted if the edges that this adds, less those that it removes, are at most
     * so many.
     */
    private static final int[] EDGE_DIFFERENCE_LIMITS = {-4, -2, -2, 0, 0, 0, 2, 2, 4, 4};

    /** A vertex with more pairs of an incoming and an outgoing edge than this is not contracted. */
    private static final int MOST_PAIRS = 100;

    private static final int WITNESS_EDGES = 3;
    private static final int UNKNOWN = Integer.MIN_VALUE;

    /** A road in one direction, or a shortcut for several. */
    private static final class Edge {
        final Vertex tail;
        final Vertex head;
        final long lengthMm;
        final long[] cost;
        final int[] arcs;

        /** The first part of its cost that is not 0. No path through it is as safe as one whose first is later. */
        final int worstPart;

        Edge(Vertex tail, Vertex head, long lengthMm, long[] cost, int[] arcs) {
            this.tail = tail;
            this.head = head;
            this.lengthMm = lengthMm;
            this.cost = cost;
            this.arcs = arcs;
            int part = 0;
            while (part < cost.length && cost[part] == 0) {
                part++;
            }
            worstPart = part;
        }

        Edge then(Edge second) {
            long[] sum = cost.clone();
            for (int part = 0; part < sum.length; part++) {
                sum[part] += second.cost[part];
            }
            int[] both = Arrays.copyOf(arcs, arcs.length + second.arcs.length);
            System.arraycopy(second.arcs, 0, both, arcs.length, second.arcs.length);
            return new Edge(tail, second.head, lengthMm + second.lengthMm, sum, both);
        }

        boolean dominates(Edge other) {
            return tail == other.tail
                    && head == other.head
                    && lengthMm <= other.lengthMm
                    && Arrays.compare(cost, other.cost) <= 0;
        }
    }

    /** Edges of which none dominates another, in a bare array, since the first query waits for this code uncompiled. */
    private static final class Edges {
        Edge[] items = new Edge[4];
        int size;

        /** Adds an edge in place of those that it dominates, unless one dominates it, and says whether it did. */
        boolean offer(Edge edge) {
            for (int i = 0; i < size; i++) {
                if (items[i].dominates(edge)) {
                    return false;
                }
            }
            int kept = 0;
            for (int i = 0; i < size; i++) {
                if (!edge.dominates(items[i])) {
                    items[kept++] = items[i];
                }
            }
            if (kept == items.length) {
                items = Arrays.copyOf(items, 2 * kept);
            }
            items[kept] = edge;
            size = kept + 1;
            return true;
        }

        void remove(Edge edge) {
            int at = 0;
            while (items[at] != edge) {
                at++;
            }
            System.arraycopy(items, at + 1, items, at, --size - at);
        }
    }

    private static final class Vertex {
        final int index;
        final Edges out = new Edges();
        final Edges in = new Edges();
        boolean isContractible;

        /** As last computed; {@link #UNKNOWN} once a neighbour has been contracted. */
        int edgeDifference = UNKNOWN;

        /** The length of the longest shortcut to it that the current witness search has yet to match; else -1. */
        long unmatchedMm = -1;

        Vertex(int index) {
            this.index = index;
        }
    }

    /** The kinds of step, which also name the lines of {@link BlockBuild}'s pseudo-code. */
    enum Step implements PseudoCode.Name {
        CONTRACT,
        SHORTCUT
    }

    /** Is told each step, so that it can be traced. */
    interface Observer {
        Observer SILENT = (step, from, to, lengthMm) -> {};

        void onStep(Step step, int fromVertex, int toVertex, long lengthMm);
    }

    private final Observer observer;
    private final int width;
    private final Vertex[] members;

    /** The edges of the path that a witness search is on. */
    private final Edge[] witness = new Edge[WITNESS_EDGES];

    /** For each edge that leaves the vertex being tried, whether the shortcut that ends in it has no witness yet. */
    private final boolean[] lacksWitness = new boolean[MOST_PAIRS];

    /** The greatest length and the earliest worst part among those shortcuts, which bound the witness search. */
    private long longestMm;

    private int worstPart;

    /** A vertex is never contracted if a road joins it to another block, or if a POI is entered from it. */
    Contraction(RoadMap map, Costs costs, int[] block, Observer observer) {
        this.observer = observer;
        width = costs.width;
        members = new Vertex[block.length];
        Map<Integer, Vertex> byIndex = new HashMap<>(2 * block.length);
        for (int i = 0; i < block.length; i++) {
            members[i] = new Vertex(block[i]);
            byIndex.put(block[i], members[i]);
        }
        for (Vertex vertex : members) {
            addRoadsOf(vertex, map, costs, byIndex);
        }
    }

    /** Contracts the block, writes each of its vertices' outgoing edges into the array, and returns the array. */
    @Nullable
    ShortcutList[] writeTo(@Nullable ShortcutList[] rows) {
        for (int limit : EDGE_DIFFERENCE_LIMITS) {
            for (Vertex vertex : members) {
                if (vertex.isContractible && vertex.edgeDifference <= limit) {
                    tryToContract(vertex, limit);
                }
            }
        }
        for (Vertex vertex : members) {
            rows[vertex.index] = rowOf(vertex.out);
        }
        return rows;
    }

    private void addRoadsOf(Vertex vertex, RoadMap map, Costs costs, Map<Integer, Vertex> byIndex) {
        Adjacency roads = map.network().outgoing();
        Adjacency incoming = map.network().incoming();
        vertex.isContractible = map.pois().approaches().count(vertex.index) == 0;
        for (int move = incoming.begin(vertex.index); move < incoming.end(vertex.index); move++) {
            vertex.isContractible &= byIndex.containsKey(incoming.neighbour(move));
        }
        for (int move = roads.begin(vertex.index); move < roads.end(vertex.index); move++) {
            Vertex head = byIndex.get(roads.neighbour(move));
            vertex.isContractible &= head != null;
            if (head != vertex) {
                long[] cost = new long[width];
                costs.add(cost, 0, roads.arc(move), roads.lengthMm(move));
                Vertex end = head != null ? head : new Vertex(roads.neighbour(move));
                add(new Edge(vertex, end, roads.lengthMm(move), cost, new int[] {roads.arc(move)}));
            }
        }
    }

    private ShortcutList rowOf(Edges edges) {
        ShortcutList row = ShortcutList.ofSize(edges.size, width);
        for (int shortcut = 0; shortcut < edges.size; shortcut++) {
            Edge edge = edges.items[shortcut];
            row.set(shortcut, edge.head.index, edge.lengthMm, edge.cost, edge.arcs);
        }
        return row;
    }

    private void tryToContract(Vertex vertex, int limit) {
        if (Math.max(1, vertex.in.size) * vertex.out.size > MOST_PAIRS) {
            return;
        }
        Edges shortcuts = shortcutsPast(vertex);
        vertex.edgeDifference = shortcuts.size - vertex.in.size - vertex.out.size;
        if (vertex.edgeDifference > limit || !fitInAMove(shortcuts)) {
            return;
        }
        vertex.isContractible = false;
        for (int i = 0; i < vertex.in.size; i++) {
            Edge edge = vertex.in.items[i];
            edge.tail.out.remove(edge);
            edge.tail.edgeDifference = UNKNOWN;
        }
        for (int i = 0; i < vertex.out.size; i++) {
            Edge edge = vertex.out.items[i];
            edge.head.in.remove(edge);
            edge.head.edgeDifference = UNKNOWN;
        }
        observer.onStep(Step.CONTRACT, vertex.index, vertex.index, 0);
        for (int i = 0; i < shortcuts.size; i++) {
            Edge shortcut = shortcuts.items[i];
            add(shortcut);
            observer.onStep(Step.SHORTCUT, shortcut.tail.index, shortcut.head.index, shortcut.lengthMm);
        }
    }

    /** A shortcut may become a move of a {@link Corridor}, whose length is an int. */
    private static boolean fitInAMove(Edges shortcuts) {
        for (int i = 0; i < shortcuts.size; i++) {
            if (shortcuts.items[i].lengthMm > Integer.MAX_VALUE) {
                return false;
            }
        }
        return true;
    }

    private Edges shortcutsPast(Vertex vertex) {
        Edges shortcuts = new Edges();
        Edges out = vertex.out;
        for (int i = 0; i < vertex.in.size; i++) {
            Edge first = vertex.in.items[i];
            for (int j = 0; j < out.size; j++) {
                lacksWitness[j] = out.items[j].head != first.tail;
            }
            boundSearch(first);
            seekWitnesses(first, first.tail, 0, 0);
            for (int j = 0; j < out.size; j++) {
                out.items[j].head.unmatchedMm = -1;
                if (lacksWitness[j]) {
                    shortcuts.offer(first.then(out.items[j]));
                }
            }
        }
        return shortcuts;
    }

    private void boundSearch(Edge first) {
        longestMm = -1;
        worstPart = first.worstPart;
        Edges out = first.head.out;
        for (int j = 0; j < out.size; j++) {
            if (lacksWitness[j]) {
                Vertex head = out.items[j].head;
                head.unmatchedMm = Math.max(head.unmatchedMm, first.lengthMm + out.items[j].lengthMm);
                longestMm = Math.max(longestMm, head.unmatchedMm);
                worstPart = Math.min(worstPart, out.items[j].worstPart);
            }
        }
    }

    /**
     * A depth-first search for paths that avoid the head of an edge, and dominate the shortcuts that begin with that
     * edge. Missing one costs only an extra shortcut.
     */
    private void seekWitnesses(Edge first, Vertex from, long soFarMm, int depth) {
        Edge[] edges = from.out.items;
        for (int i = 0, size = from.out.size; i < size; i++) {
            Edge edge = edges[i];
            long lengthMm = soFarMm + edge.lengthMm;
            if (lengthMm > longestMm
                    || edge.worstPart < worstPart
                    || edge.head == first.head
                    || edge.head == first.tail) {
                continue;
            }
            witness[depth] = edge;
            if (lengthMm <= edge.head.unmatchedMm) {
                useWitness(first, lengthMm, depth);
            }
            if (depth + 1 < WITNESS_EDGES) {
                seekWitnesses(first, edge.head, lengthMm, depth + 1);
            }
        }
    }

    private void useWitness(Edge first, long lengthMm, int lastDepth) {
        Edges out = first.head.out;
        for (int j = 0; j < out.size; j++) {
            Edge second = out.items[j];
            if (lacksWitness[j]
                    && second.head == witness[lastDepth].head
                    && lengthMm <= first.lengthMm + second.lengthMm
                    && isWitnessAsSafe(first, second, lastDepth)) {
                lacksWitness[j] = false;
                second.head.unmatchedMm = -1;
                boundSearch(first);
            }
        }
    }

    private boolean isWitnessAsSafe(Edge first, Edge second, int lastDepth) {
        for (int part = 0; part < width; part++) {
            long over = -first.cost[part] - second.cost[part];
            for (int depth = 0; depth <= lastDepth; depth++) {
                over += witness[depth].cost[part];
            }
            if (over != 0) {
                return over < 0;
            }
        }
        return true;
    }

    private static void add(Edge edge) {
        if (edge.tail.out.offer(edge)) {
            edge.head.in.offer(edge);
        }
    }
}
