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
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/** The zones of open ground as a graph, whose edges are the gaps between them. It is built for one of a few alphas. */
final class ZoneGraph implements ImmutableIndex {
    private static final double ALPHA_STEP = 0.2;
    private static final double HIGHEST_ALPHA = 0.8;
    private static final int CHUNK = 64;
    /** The filter's searches stop here on a large map. An edge that they leave is only superfluous, never wrong. */
    private static final int MOST_SETTLED_IN_FILTER = 100;

    /** How a zone's edges are chosen. */
    enum Method {
        NAIVE,
        IMPROVED_NAIVE,
        HYPEREDGES
    }

    /** A zone's edges. The filter puts those that it keeps first. */
    static final class Row {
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

    final ZoneIndex field;
    final double alpha;
    final Row[] rows;
    final Landmarks landmarks;

    private final Method method;
    private final int[] groups;

    private ZoneGraph(ZoneIndex field, Method method, double alpha, Solver solver) {
        this.field = field;
        this.method = method;
        this.alpha = alpha;
        long bytes = method == Method.NAIVE ? 24L * field.size() * field.size() : 0;
        if (bytes > solver.limits().indexBytes()) {
            throw new InputException(
                    "an edge for every pair of zones would take " + Units.bytes(bytes) + "; use hyperedges");
        }
        groups = overlapGroups();
        Row[] found = new Row[field.size()];
        inChunks(solver, 0, () -> {
            HyperEdges hyperbolas = hyperbolas();
            return zone -> found[zone] = edgesOf(field.shape(zone), zone, hyperbolas);
        });
        rows = new Row[found.length];
        inChunks(solver, 0.5, () -> {
            Frontier labels = new Frontier();
            return zone -> rows[zone] = filtered(zone, found, labels);
        });
        landmarks = new Landmarks(field, rows);
    }

    static ZoneGraph of(Solver solver, RoadMap map, Method method, double asked) {
        double alpha = Math.min(HIGHEST_ALPHA, Math.ceil(asked / ALPHA_STEP - 1e-9) * ALPHA_STEP) + 0.0;
        return solver.index(
                map,
                ZoneGraph.class,
                List.of(method, alpha),
                () -> new ZoneGraph(ZoneIndex.of(solver, map), method, alpha, solver));
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return field.catchUp(map);
    }

    HyperEdges hyperbolas() {
        return new HyperEdges(field, alpha, groups);
    }

    /** A point is joined to the graph as a zone is. */
    Row edgesOf(Point point) {
        return edgesOf(CircleShape.at(point), -1, hyperbolas());
    }

    private Row edgesOf(ZoneShape from, int number, HyperEdges hyperbolas) {
        Row row = new Row();
        if (method == Method.HYPEREDGES) {
            hyperbolas.findEdges(from, number, (zone, gap, via) -> row.add(zone, gap));
            return row;
        }
        for (int zone = 0; zone < field.size(); zone++) {
            if (zone != number && (method == Method.NAIVE || !isBlocked(from, number, zone))) {
                row.add(zone, from.gap(field.shape(zone)));
            }
        }
        return row;
    }

    /** Whether the shortest line between two runs through a third zone. */
    private boolean isBlocked(ZoneShape from, int number, int zone) {
        ZoneShape.Bridge bridge = from.bridge(field.shape(zone));
        double[] inside = {0};
        return bridge.length() > 0
                && field.anyAlong(bridge.from(), bridge.to(), other -> {
                    if (other != number && other != zone) {
                        field.shape(other).cut(bridge.from(), bridge.to(), (begin, end) -> inside[0] += end - begin);
                    }
                    return inside[0] * bridge.length() > ZoneShape.ON_BORDER;
                });
    }

    /**
     * Drops each edge to which Dijkstra's search finds a cheaper way, with a whole diameter paid in each zone between.
     */
    private Row filtered(int zone, Row[] all, Frontier labels) {
        Row own = all[zone];
        double longest = Arrays.stream(own.gaps, 0, own.size).max().orElse(0);
        labels.reset(all.length).offer(zone, 0, Frontier.NONE, Frontier.NONE);
        int most = method == Method.NAIVE ? all.length : MOST_SETTLED_IN_FILTER;
        for (int settled = 0; settled < most && Frontier.unpack(labels.least()) < longest; settled++) {
            int next = labels.pop();
            double cost = Frontier.unpack(labels.cost(next))
                    + (next == zone ? 0 : 2 * field.shape(next).alpha(alpha) * field.shape(next).radius);
            Row row = all[next];
            for (int i = 0; i < row.size; i++) {
                if (cost + row.gaps[i] < longest) {
                    labels.offer(row.heads[i], Frontier.pack(cost + row.gaps[i]), next, i);
                }
            }
        }
        IntPredicate needed = i -> Frontier.unpack(labels.cost(own.heads[i])) >= own.gaps[i] - 1e-9;
        Row sorted = new Row();
        IntStream.range(0, own.size).filter(needed).forEach(i -> sorted.add(own.heads[i], own.gaps[i]));
        int kept = sorted.size;
        IntStream.range(0, own.size).filter(needed.negate()).forEach(i -> sorted.add(own.heads[i], own.gaps[i]));
        sorted.kept = kept;
        return sorted;
    }

    /** Only zones that are free at this alpha are grouped. */
    private int[] overlapGroups() {
        IntPredicate isFree = zone -> field.shape(zone).alpha(alpha) == 0;
        Adjacency overlaps = Adjacency.of(field.size(), moves -> IntStream.range(0, field.size())
                .filter(isFree)
                .forEach(zone -> field.forEachIn(field.shape(zone).bounds, other -> {
                    if (other > zone && isFree.test(other) && field.shape(zone).gap(field.shape(other)) == 0) {
                        moves.add(zone, other, 0, 0);
                        moves.add(other, zone, 0, 0);
                    }
                })));
        return StrongComponents.of(field.size(), overlaps, overlaps, arc -> true);
    }

    /** Does half of the building, on all cores. Each worker has scratch space of its own. */
    private void inChunks(Solver solver, double shareDone, Supplier<IntConsumer> newWorker) {
        Thread owner = Thread.currentThread();
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(core -> {
                    IntConsumer worker = newWorker.get();
                    for (int first = next.getAndAdd(CHUNK); first < field.size(); first = next.getAndAdd(CHUNK)) {
                        IntStream.range(first, Math.min(field.size(), first + CHUNK))
                                .forEach(worker);
                        if (owner.equals(Thread.currentThread())) {
                            try {
                                solver.progress(shareDone + 0.5 * first / field.size());
                            } catch (RuntimeException stopped) {
                                next.set(field.size());
                                throw stopped;
                            }
                        }
                    }
                });
        Search.stopIfCancelled();
    }
}
