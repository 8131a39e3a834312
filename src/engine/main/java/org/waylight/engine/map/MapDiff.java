package org.waylight.engine.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The differences between two versions of a map that matter to a search, from which an index repairs itself.
 *
 * <p>They are found by comparing the versions, in time linear in the roads and POIs, and not by recording edits. So an
 * undo, or many edits at once, needs no code of its own.
 */
public final class MapDiff {
    /** With more than one change for this many vertices, rebuilding an index is as fast as repairing it. */
    private static final int VERTICES_PER_CHANGE = 200;

    /** Up to this many changes are repaired on a map of any size. */
    private static final int ALWAYS_SMALL = 32;

    private final RoadMap before;
    private final RoadMap after;

    /** The roads that changed in more than their level. */
    private final BitSet reshaped = new BitSet();

    private final BitSet roads = new BitSet();
    private final int[] pois;

    /** The two versions must share their {@link Junctions}. */
    public MapDiff(RoadMap before, RoadMap after) {
        this.before = before;
        this.after = after;
        RoadColumns old = before.network().columns();
        RoadColumns now = after.network().columns();
        if (old != now) {
            for (int road = 0; road < Math.max(old.from.length, now.from.length); road++) {
                if (road >= old.from.length
                        || road >= now.from.length
                        || old.lengthMm[road] != now.lengthMm[road]
                        || old.from[road] != now.from[road]
                        || old.to[road] != now.to[road]
                        || old.oneWay[road] != now.oneWay[road]) {
                    reshaped.set(road);
                }
            }
        }
        roads.or(reshaped);
        byte[] oldLevels = before.safety().column();
        byte[] newLevels = after.safety().column();
        for (int road = 0; oldLevels != newLevels && road < Math.min(oldLevels.length, newLevels.length); road++) {
            if (oldLevels[road] != newLevels[road]) {
                roads.set(road);
            }
        }
        pois = IntStream.range(
                        0,
                        before.pois() == after.pois()
                                ? 0
                                : Math.max(before.pois().slots(), after.pois().slots()))
                .filter(this::hasMoved)
                .toArray();
    }

    /** Whether an index is worth repairing for these changes. */
    public boolean isSmall() {
        return before.safety().levels() == after.safety().levels()
                && roads.cardinality() + pois.length
                        <= Math.max(ALWAYS_SMALL, after.network().vertexCount() / VERTICES_PER_CHANGE);
    }

    /** The roads that were added or removed, or whose ends, length, direction or level changed. */
    public int[] roads() {
        return roads.stream().toArray();
    }

    /** Whether any road changed in more than its level. */
    public boolean changesNetwork() {
        return !reshaped.isEmpty();
    }

    /** The POIs that were added, removed or moved, or whose road changed in more than its level. */
    public int[] pois() {
        return pois.clone();
    }

    /** The ends of the changed roads, and the vertices from which the changed POIs are entered, in either version. */
    public int[] vertices() {
        IntStream.Builder vertices = IntStream.builder();
        for (RoadMap map : List.of(before, after)) {
            Network network = map.network();
            roads.stream().filter(network::exists).flatMap(network::verticesOf).forEach(vertices);
            Adjacency entrances = map.pois().entrances();
            Arrays.stream(pois)
                    .filter(map.pois()::exists)
                    .flatMap(entrances::neighbours)
                    .forEach(vertices);
        }
        return vertices.build().distinct().toArray();
    }

    private boolean hasMoved(int poi) {
        Poi old = before.pois().slot(poi);
        Poi now = after.pois().slot(poi);
        if (old == null || now == null) {
            return (old == null) != (now == null);
        }
        return !old.location().equals(now.location())
                || (!now.location().isVertex() && reshaped.get(now.location().road()));
    }
}
