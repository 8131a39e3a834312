package org.waylight.engine.zones;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Solver;

/**
 * A map's zones in a k-d tree, and the cost of a line among them. It stands in for the quad-tree of Aljubayrin and
 * others (section 4.3), who allow any hierarchical index.
 *
 * <p>Each node splits its zones in half along the longer side of its box, and that box covers all of them. Zones are
 * numbered in the tree's order, not the map's. Building takes O(n log² n). Immutable.
 */
public final class ZoneIndex implements ImmutableIndex {
    /** The tree's root. The children of node n are 2n and 2n + 1. */
    static final int ROOT = 1;

    private static final int LEAF_SIZE = 4;

    /**
     * What a stretch of a line lies in, in a form that serves every alpha. Where zones overlap, the lowest alpha holds.
     *
     * @param ownAlpha the lowest alpha that any zone there has of its own, or 1 if none has one
     * @param takesQueryAlpha whether some zone there has no alpha of its own
     */
    record Ground(double ownAlpha, boolean takesQueryAlpha) {
        static final Ground OPEN = new Ground(1, false);

        /** The cost of a unit of length here, at a query's alpha. */
        double weight(double alpha) {
            return takesQueryAlpha ? Math.min(alpha, ownAlpha) : ownAlpha;
        }

        boolean isOpen() {
            return equals(OPEN);
        }
    }

    /** Takes a stretch of a segment, as two shares of the way along it. */
    interface StretchConsumer {
        void accept(double from, double to, Ground ground);
    }

    private record Placed(Zone zone, ZoneShape shape) {}

    private record Span(double from, double to, OptionalDouble alpha) {}

    final Projection projection;
    /** For each node of the tree: the box round its zones, the number of the first, and one past that of the last. */
    final Bounds[] boxes;

    final int[] firsts;
    final int[] ends;

    private static volatile SoftReference<ZoneIndex> lastShared = new SoftReference<>(null);
    private final List<Zone> given;
    private final Placed[] placed;

    /** The range of the alphas that zones have of their own. */
    private final DoubleSummaryStatistics ownAlphas;

    ZoneIndex(RoadMap map) {
        projection = map.network().projection();
        given = map.zones();
        placed = given.stream()
                .map(zone -> new Placed(zone, ZoneShape.of(zone, projection)))
                .toArray(Placed[]::new);
        boxes = new Bounds[4 * Integer.highestOneBit(placed.length / LEAF_SIZE + 1)];
        firsts = new int[boxes.length];
        ends = new int[boxes.length];
        split(ROOT, 0, placed.length);
        ownAlphas =
                given.stream().flatMapToDouble(zone -> zone.alpha().stream()).summaryStatistics();
    }

    /**
     * The index for drawing and picking, which any thread may ask for. It is built again only when the map's zones
     * differ from those of the last call.
     */
    public static ZoneIndex shared(RoadMap map) {
        ZoneIndex zones = lastShared.get();
        if (zones == null || !zones.catchUp(map)) {
            zones = new ZoneIndex(map);
            lastShared = new SoftReference<>(zones);
        }
        return zones;
    }

    static ZoneIndex of(Solver solver, RoadMap map) {
        return solver.index(map, ZoneIndex.class, "", () -> new ZoneIndex(map));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // versions of a map share the list until a zone is edited
    public boolean catchUp(RoadMap map) {
        return map.zones() == given;
    }

    int size() {
        return placed.length;
    }

    public Zone zone(int number) {
        return placed[number].zone;
    }

    public ZoneShape shape(int number) {
        return placed[number].shape;
    }

    /** Names each zone whose box meets an area. */
    public void forEachIn(Bounds area, IntConsumer action) {
        visit(ROOT, area, action);
    }

    /** The smallest zone that holds a point. */
    public OptionalInt zoneAt(Point point) {
        IntStream.Builder near = IntStream.builder();
        forEachIn(Bounds.around(point, ZoneShape.ON_BORDER), near);
        return near.build()
                .filter(number -> shape(number).contains(point))
                .reduce((one, other) -> shape(other).radius < shape(one).radius ? other : one);
    }

    /** A zone whose border passes through a point, or null if there is none. */
    @Nullable
    ZoneShape borderAt(Point point) {
        List<ZoneShape> found = new ArrayList<>();
        forEachIn(Bounds.around(point, ZoneShape.ON_BORDER), number -> {
            if (shape(number).nearestOnBorder(point).distanceTo(point) <= ZoneShape.ON_BORDER) {
                found.add(shape(number));
            }
        });
        return found.isEmpty() ? null : found.get(0);
    }

    boolean isLeaf(int node) {
        return ends[node] - firsts[node] <= LEAF_SIZE;
    }

    /** The least and the greatest alpha of any zone, where one with none of its own takes the query's. */
    DoubleSummaryStatistics alphas(double asked) {
        DoubleSummaryStatistics alphas = new DoubleSummaryStatistics();
        alphas.combine(ownAlphas);
        if (ownAlphas.getCount() < size()) {
            alphas.accept(asked);
        }
        return alphas;
    }

    /** Whether the test holds for a zone whose box the segment meets; it stops at the first. */
    boolean anyAlong(Point from, Point to, IntPredicate test) {
        return anyAlong(ROOT, from, to, test);
    }

    /** Cuts a segment wherever it crosses a border, and names the stretches in order. */
    void cut(Point from, Point to, StretchConsumer stretches) {
        List<Span> spans = new ArrayList<>();
        anyAlong(from, to, number -> {
            ZoneShape shape = shape(number);
            if (!from.equals(to)) {
                shape.clip(from, to, (begin, end) -> spans.add(new Span(begin, end, shape.ownAlpha)));
            } else if (shape.contains(from)) {
                // A road that is drawn as a point, such as a loop with no shape, lies wholly where that point does.
                spans.add(new Span(0, 1, shape.ownAlpha));
            }
            return false;
        });
        for (double begin = 0; begin < 1; ) {
            double end = 1;
            Ground ground = Ground.OPEN;
            for (Span span : spans) {
                if (span.to > begin) {
                    end = Math.min(end, span.from > begin ? span.from : span.to);
                    ground = span.from > begin
                            ? ground
                            : new Ground(
                                    Math.min(ground.ownAlpha, span.alpha.orElse(1)),
                                    ground.takesQueryAlpha || span.alpha.isEmpty());
                }
            }
            stretches.accept(begin, end, ground);
            begin = end;
        }
    }

    /** The true cost of a segment, in units of the map's plane. */
    double cost(Point from, Point to, double alpha) {
        double[] weight = {0};
        cut(from, to, (begin, end, ground) -> weight[0] += (end - begin) * ground.weight(alpha));
        return weight[0] * from.distanceTo(to);
    }

    double cost(List<Point> line, double alpha) {
        double cost = 0;
        for (int i = 1; i < line.size(); i++) {
            cost += cost(line.get(i - 1), line.get(i), alpha);
        }
        return cost;
    }

    private void split(int node, int first, int end) {
        firsts[node] = first;
        ends[node] = end;
        Bounds box =
                Arrays.stream(placed, first, end).map(each -> each.shape.bounds).reduce(Bounds.EMPTY, Bounds::with);
        boxes[node] = box;
        if (!isLeaf(node)) {
            boolean isWide = box.width() > box.height();
            Arrays.sort(
                    placed,
                    first,
                    end,
                    Comparator.comparingDouble(each -> isWide ? each.shape.centre.x() : each.shape.centre.y()));
            split(2 * node, first, (first + end) >>> 1);
            split(2 * node + 1, (first + end) >>> 1, end);
        }
    }

    private void visit(int node, Bounds area, IntConsumer action) {
        if (!area.overlaps(boxes[node])) {
            return;
        }
        if (!isLeaf(node)) {
            visit(2 * node, area, action);
            visit(2 * node + 1, area, action);
            return;
        }
        for (int number = firsts[node]; number < ends[node]; number++) {
            if (area.overlaps(shape(number).bounds)) {
                action.accept(number);
            }
        }
    }

    private boolean anyAlong(int node, Point from, Point to, IntPredicate test) {
        if (!meets(boxes[node], from, to)) {
            return false;
        }
        if (!isLeaf(node)) {
            return anyAlong(2 * node, from, to, test) || anyAlong(2 * node + 1, from, to, test);
        }
        for (int number = firsts[node]; number < ends[node]; number++) {
            if (meets(shape(number).bounds, from, to) && test.test(number)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a segment meets a box, by the separating axis test. */
    private static boolean meets(Bounds box, Point from, Point to) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double offX = (box.minX() + box.maxX() - from.x() - to.x()) / 2;
        double offY = (box.minY() + box.maxY() - from.y() - to.y()) / 2;
        double halfWidth = box.width() / 2 + ZoneShape.ON_BORDER;
        double halfHeight = box.height() / 2 + ZoneShape.ON_BORDER;
        return Math.abs(offX) <= halfWidth + Math.abs(dx) / 2
                && Math.abs(offY) <= halfHeight + Math.abs(dy) / 2
                && Math.abs(offX * dy - offY * dx) <= halfWidth * Math.abs(dy) + halfHeight * Math.abs(dx);
    }

    /** Whether no zone has a cost, given the alpha of those that have none of their own. */
    boolean areFree(double alpha) {
        return size() == 0 || alphas(alpha).getMax() == 0;
    }
}
