package org.waylight.engine.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a search would see differently in two versions of a map. It is found by comparing them, so it serves for an
 * undo, or for many edits at once, as well as for one edit.
 */
public final class MapDiff {
    /** Past one change for this many vertices, building an index anew is as fast as repairing it. */
    private static final int VERTICES_PER_CHANGE = 200;

    private static final int ALWAYS_SMALL = 32;

    private final RoadMap before;
    private final RoadMap after;
    private final BitSet rebuilt = new BitSet();
    private final BitSet roads = new BitSet();
    private final int[] pois;

    /** The two must share their junctions. */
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
                    rebuilt.set(road);
                }
            }
        }
        roads.or(rebuilt);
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
        return !rebuilt.isEmpty();
    }

    /** The POIs that were added, removed or moved, or whose road changed in more than its level. */
    public int[] pois() {
        return pois.clone();
    }

    /** The vertices at the ends of those roads and on the way into those POIs, in either version. */
    public int[] vertices() {
        IntStream.Builder vertices = IntStream.builder();
        for (RoadMap map : List.of(before, after)) {
            Network network = map.network();
            roads.stream().filter(network::exists).forEach(road -> vertices.add(network.from(road))
                    .add(network.to(road)));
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
                || (!now.location().isVertex() && rebuilt.get(now.location().road()));
    }
}
