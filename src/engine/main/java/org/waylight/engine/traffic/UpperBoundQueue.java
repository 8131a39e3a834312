package org.waylight.engine.traffic;

import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;

/**
 * The queue Q_U of TD-NE-A* (Cruz, Nascimento and Macêdo, section 4.2): for each POI, the least time in which it is
 * sure to be reached.
 *
 * <p>It keeps only the k least of those times, since pruning needs only the k-th. An offer takes logarithmic time,
 * amortised.
 */
final class UpperBoundQueue {
    private final NodeValues byPoi = new NodeValues();
    /** Keys are negated, so that the greatest time is on top. An entry that differs from its POI's time is stale. */
    private final MinHeap kept = new MinHeap();

    private int k;
    private int count;
    private long kthMicros;

    void reset(int wanted, int poiSlots) {
        k = wanted;
        count = 0;
        kthMicros = TimeBounds.NEVER;
        byPoi.reset(poiSlots);
        kept.clear();
    }

    /** The time in which k POIs are sure to be reached, or {@link TimeBounds#NEVER} while fewer are known. */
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
