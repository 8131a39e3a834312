package org.waylight.engine.traffic;

import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;

/** The paper's Q_U: the least time known to be enough for each POI, of which only the k least are kept. */
final class UpperBoundQueue {
    private final NodeValues byPoi = new NodeValues();
    /** The greatest first. An entry that no longer equals its POI's bound is stale. */
    private final MinHeap kept = new MinHeap();

    private int k;
    private int count;
    private long kthMicros;

    UpperBoundQueue reset(int wanted, int poiSlots) {
        k = wanted;
        count = 0;
        kthMicros = TimeBounds.NEVER;
        byPoi.reset(poiSlots);
        kept.clear();
        return this;
    }

    /** k POIs are sure to be reached in this time. */
    long kthMicros() {
        return kthMicros;
    }

    void offer(int poi, long micros) {
        if (micros >= kthMicros || micros >= byPoi.get(poi)) {
            return;
        }
        count += byPoi.isSet(poi) ? 0 : 1;
        byPoi.set(poi, micros);
        kept.push(-micros, poi);
        for (boolean stale = isTopStale(); stale || count > k; stale = isTopStale()) {
            int top = kept.pop();
            if (!stale) {
                byPoi.set(top, NodeValues.UNSET);
                count--;
            }
        }
        kthMicros = count == k ? -kept.topKey() : TimeBounds.NEVER;
    }

    private boolean isTopStale() {
        return -kept.topKey() != byPoi.get(kept.top());
    }
}
