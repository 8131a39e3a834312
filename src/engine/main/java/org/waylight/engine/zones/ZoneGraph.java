package org.waylight.engine.zones;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.StrongComponents;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Solver;

/**
 * The precomputed graph G° of Aljubayrin and others (section 4.3 and algorithm 1), on open ground. Its vertices are the
 * zones, and an edge is the gap between two.
 *
 * <p>Each {@link Method} leaves out only edges that a way through other zones beats. A filter then drops the
 * superfluous edges that remain. A graph for one alpha has every edge that a lower alpha needs (section 5.2.2), so only
 * a few are built. The naive method makes n² edges and takes O(n³) to filter them, where HyperEdges makes a few for
 * each zone if the zones are evenly spread.
 */
final class ZoneGraph implements ImmutableIndex {
    private static final double ALPHA_STEP = 0.2;
    private static final double HIGHEST_ALPHA = 0.8;

    /** A head and a gap, held once before the filter and once after it. */
    private static final long BYTES_PER_NAIVE_EDGE = 2L * (Integer.BYTES + Double.BYTES);
    /** How many zones a thread takes at a time. */
    private static final int CHUNK = 64;
    /**
     * The filter gives up on a zone after settling so many others. An edge that it then keeps costs time, never an
     * answer.
     */
    private static final int MOST_SETTLED_IN_FILTER = 100;

    /** How a zone's edges are chosen. */
    enum Method {
        /** An edge to every other zone. */
        NAIVE,
        /** An edge wherever the shortest segment between two zones runs through no third. */
        IMPROVED_NAIVE,
        /** See {@link HyperEdges}. */
        HYPEREDGES
    }

    /**
     * The edges of one zone or point. The first {@code kept} of them passed the filter, and the rest are superfluous.
     */
    static final class EdgeList {
        int[] heads = new int[8];
        double[] gaps = new double[8];
        int size;
        int kept;

        void add(int head, double gap) {
            if (size == heads.length) {
                heads = Arrays.copyOf(heads, size + size / 2);
                gaps = Arrays.copyOf(gaps, heads.length);
            }
            heads[size] = head;
            gaps[size++] = gap;
            kept = size;
        }
    }

    final ZoneIndex zones;
    final double alpha;
    final EdgeList[] edges;
    final Landmarks landmarks;

    private final Method method;
    private final int[] overlapGroups;

    private ZoneGraph(ZoneIndex zones, Method method, double alpha, Solver solver) {
        this.zones = zones;
        this.method = method;
        this.alpha = alpha;
        long bytes = method == Method.NAIVE ? BYTES_PER_NAIVE_EDGE * zones.size() * zones.size() : 0;
        if (bytes > solver.limits().indexBytes()) {
            throw new InputException(
                    "an edge for every pair of zones would take " + Units.bytes(bytes) + "; use hyperedges");
        }
        overlapGroups = findOverlapGroups();
        EdgeList[] found = new EdgeList[zones.size()];
        inChunks(solver, 0, () -> {
            HyperEdges hyperEdges = hyperEdges();
            return zone -> found[zone] = edgesOf(zones.shape(zone), zone, hyperEdges);
        });
        edges = new EdgeList[found.length];
        inChunks(solver, 0.5, () -> {
            SearchTree tree = new SearchTree();
            return zone -> edges[zone] = filtered(zone, found, tree);
        });
        landmarks = new Landmarks(zones, edges);
    }

    /** The graph that serves a query's alpha: that of the next step at or above it, or else of the highest. */
    static ZoneGraph of(Solver solver, RoadMap map, Method method, double asked) {
        // Adding 0.0 turns -0.0 into 0.0, which would otherwise be another key.
        double alpha = Math.min(HIGHEST_ALPHA, Math.ceil(asked / ALPHA_STEP - 1e-9) * ALPHA_STEP) + 0.0;
        return solver.index(
                map,
                ZoneGraph.class,
                List.of(method, alpha),
                () -> new ZoneGraph(ZoneIndex.of(solver, map), method, alpha, solver));
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return zones.catchUp(map);
    }

    HyperEdges hyperEdges() {
        return new HyperEdges(zones, alpha, overlapGroups);
    }

    /** The edges that join a query's end to the graph, found as those of a zone are. */
    EdgeList edgesOf(Point point) {
        return edgesOf(CircleShape.at(point), -1, hyperEdges());
    }

    private EdgeList edgesOf(ZoneShape from, int number, HyperEdges hyperEdges) {
        EdgeList list = new EdgeList();
        if (method == Method.HYPEREDGES) {
            hyperEdges.findEdges(from, number, (zone, gap, hyperbola) -> list.add(zone, gap));
            return list;
        }
        for (int zone = 0; zone < zones.size(); zone++) {
            if (zone != number && (method == Method.NAIVE || !isBlocked(from, number, zone))) {
                list.add(zone, from.gap(zones.shape(zone)));
            }
        }
        return list;
    }

    /** Whether the shortest segment between two zones runs through a third. */
    private boolean isBlocked(ZoneShape from, int number, int zone) {
        ZoneShape.Segment segment = from.shortestSegmentTo(zones.shape(zone));
        double[] inside = {0};
        return segment.length() > 0
                && zones.anyAlong(segment.from(), segment.to(), other -> {
                    if (other != number && other != zone) {
                        zones.shape(other).clip(segment.from(), segment.to(), (begin, end) -> inside[0] += end - begin);
                    }
                    return inside[0] * segment.length() > ZoneShape.ON_BORDER;
                });
    }

    /** A zone's edges, with each marked superfluous whose head can be reached for less by way of other zones. */
    private EdgeList filtered(int zone, EdgeList[] all, SearchTree tree) {
        EdgeList own = all[zone];
        double longest = Arrays.stream(own.gaps, 0, own.size).max().orElse(0);
        GapGraph graph = new GapGraph(zones, all, other -> zones.shape(other).mostToCross(alpha), longest);
        BestFirstSearch paths = graph.searchFrom(zone, tree);
        int most = method == Method.NAIVE ? all.length : MOST_SETTLED_IN_FILTER;
        int settled = 0;
        while (settled < most && paths.next() != BestFirstSearch.NONE) {
            settled++;
        }
        IntPredicate needed = i -> PlaneCosts.toUnits(paths.cost(own.heads[i])) >= own.gaps[i] - HyperEdges.ROUNDING;
        EdgeList sorted = new EdgeList();
        IntStream.range(0, own.size).filter(needed).forEach(i -> sorted.add(own.heads[i], own.gaps[i]));
        int kept = sorted.size;
        IntStream.range(0, own.size).filter(needed.negate()).forEach(i -> sorted.add(own.heads[i], own.gaps[i]));
        sorted.kept = kept;
        return sorted;
    }

    /**
     * For each zone, one that stands for all that it is chained to by overlaps (section 4.6). Only zones that are free
     * at this alpha are grouped.
     */
    private int[] findOverlapGroups() {
        IntPredicate isFree = zone -> zones.shape(zone).alpha(alpha) == 0;
        Adjacency overlaps = Adjacency.of(zones.size(), moves -> IntStream.range(0, zones.size())
                .filter(isFree)
                .forEach(zone -> zones.forEachIn(zones.shape(zone).bounds, other -> {
                    if (other > zone && isFree.test(other) && zones.shape(zone).gap(zones.shape(other)) == 0) {
                        moves.add(zone, other, 0, 0);
                        moves.add(other, zone, 0, 0);
                    }
                })));
        return StrongComponents.of(zones.size(), overlaps, overlaps, arc -> true);
    }

    /**
     * Does one of the build's two passes over all zones, on all cores. Only the calling thread reports progress, and
     * its cancellation stops the others.
     *
     * @param newWorker makes the work for one thread, with scratch space of its own
     */
    private void inChunks(Solver solver, double shareDone, Supplier<IntConsumer> newWorker) {
        Thread owner = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    IntConsumer worker = newWorker.get();
                    for (int first = next.getAndAdd(CHUNK); first < zones.size(); first = next.getAndAdd(CHUNK)) {
                        IntStream.range(first, Math.min(zones.size(), first + CHUNK))
                                .forEach(worker);
                        if (owner.equals(Thread.currentThread())) {
                            try {
                                solver.progress(shareDone + 0.5 * first / zones.size());
                            } catch (RuntimeException stopped) {
                                next.set(zones.size());
                                throw stopped;
                            }
                        }
                    }
                });
        Search.stopIfCancelled();
    }
}
