package org.waylight.engine.search;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.RoadMap;

/** Keeps the indexes that were used last, as long as they are for versions of one map. Not for two threads at once. */
final class IndexCache {
    /** Enough for all the algorithms of one question; those unused for longest go first. */
    private static final int CAPACITY = 7;

    private final Map<Object, MapIndex> indexes = new LinkedHashMap<>();

    /** All versions of a map share their junctions, so these tell one map from another. */
    private @Nullable Junctions junctions;

    /** What was put last, until anything is taken or let go of. */
    private @Nullable Newest newest;

    private record Newest(RoadMap map, Object key, MapIndex index) {}

    /** The index that was put last, if that was with this key and this very version of the map. It stays in. */
    @Nullable
    MapIndex newest(RoadMap map, Object key) {
        return newest != null && newest.map == map && key.equals(newest.key) ? newest.index : null;
    }

    /** Removes and returns the index with this key, which may be for another version of the map. */
    @Nullable
    MapIndex take(RoadMap map, Object key) {
        switchTo(map);
        newest = null;
        return indexes.remove(key);
    }

    void put(RoadMap map, Object key, MapIndex index) {
        switchTo(map);
        indexes.put(key, index);
        newest = new Newest(map, key, index);
        if (indexes.size() > CAPACITY) {
            indexes.remove(indexes.keySet().iterator().next());
        }
    }

    /** Lets go of everything, unless it is for a version of this map. */
    void switchTo(RoadMap map) {
        if (junctions != map.network().junctions()) {
            indexes.clear();
            newest = null;
            junctions = map.network().junctions();
        }
    }
}
