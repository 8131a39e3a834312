package org.waylight.render;

import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;

/**
 * All that one picture shows. Equal frames give equal pictures, however they were arrived at.
 *
 * @param position how many of the replay's events have happened
 * @param selected the rank, from 0, of the result that stands out; -1 for none
 * @param pin where the user put the start, before it was snapped
 */
public record Frame(Backdrop backdrop, @Nullable Replay replay, int position, int selected, @Nullable Point pin) {
    boolean isAtEnd() {
        return replay == null || position == replay.trace().size();
    }

    /** A search that has ended makes way for roads that are coloured for a reason of their own. */
    int markCount() {
        return replay == null || (isAtEnd() && backdrop.coloursRoads()) ? 0 : replay.marksAt(position);
    }
}
