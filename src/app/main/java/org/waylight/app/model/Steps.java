package org.waylight.app.model;

import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;

/** Tells a view when to refresh what it shows of the current step. */
public final class Steps {
    /** While a search plays, text changes no faster than it can be read. */
    private static final long TEXT_REFRESH_NANOS = 200_000_000;

    private Steps() {}

    /** Calls back now, and whenever the replay or the position in it changes. */
    public static void follow(QueryModel query, Playback playback, Runnable refresh) {
        long[] lastNanos = {0};
        ChangeListener<@Nullable Object> listener = (property, before, after) -> {
            if (!playback.playing.get()
                    || System.nanoTime() / TEXT_REFRESH_NANOS != lastNanos[0] / TEXT_REFRESH_NANOS) {
                lastNanos[0] = System.nanoTime();
                refresh.run();
            }
        };
        playback.position.addListener(listener);
        playback.overtime.addListener(listener);
        playback.playing.addListener(listener);
        query.replay.addListener((property, before, after) -> refresh.run());
        refresh.run();
    }
}
