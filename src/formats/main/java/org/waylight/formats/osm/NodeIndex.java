package org.waylight.formats.osm;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.search.LongMap;

/**
 * Numbers the nodes of an OSM file in the order read, and finds a node's number by its id. Nearly every file lists its
 * nodes by rising id, and then a binary search does without a hash table, which is built only if the order breaks.
 */
final class NodeIndex {
    private static final int NEIGHBOURS = 32;

    private long[] ids = new long[1024];
    private int count;
    private @Nullable LongMap numberOfId;
    /**
     * The number that was last found. The nodes of a way often have ids in a row, so its neighbours are tried first.
     */
    private int last;

    /** Gives the next number to an id. Of an id that is added twice, the later number counts. */
    void add(long id) {
        if (numberOfId == null && count > 0 && id <= ids[count - 1]) {
            numberOfId = new LongMap();
            for (int number = 0; number < count; number++) {
                numberOfId.put(ids[number], number);
            }
        }
        if (numberOfId != null) {
            numberOfId.put(id, count);
        }
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, 2 * count);
        }
        ids[count++] = id;
    }

    int count() {
        return count;
    }

    long idOf(int number) {
        return ids[number];
    }

    /** The number of an id, or -1. */
    int numberOf(long id) {
        if (numberOfId != null) {
            return (int) numberOfId.getOrDefault(id, -1);
        }
        int from = Math.max(0, last - NEIGHBOURS);
        int to = Math.min(count, last + NEIGHBOURS);
        boolean isNear = from < to && ids[from] <= id && id <= ids[to - 1];
        int found = isNear ? Arrays.binarySearch(ids, from, to, id) : Arrays.binarySearch(ids, 0, count, id);
        last = found < 0 ? last : found;
        return Math.max(-1, found);
    }
}
