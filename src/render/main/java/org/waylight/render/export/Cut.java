package org.waylight.render.export;

import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;

/**
 * The part of a run that a film shows, and how long the film lasts. The steps pass at an even rate, and the last is
 * then held for a moment, which counts toward the length. A still picture shows the last step.
 *
 * @param first the position on the timeline at which the film begins
 * @param last the position at which it ends
 */
public record Cut(int first, int last, double seconds) {
    public static final int FRAMES_A_SECOND = 30;
    public static final double USUAL_SECONDS = 6;
    private static final double MOST_SECONDS = 300;
    private static final double MOST_SECONDS_HELD = 2;
    private static final double MOST_SHARE_HELD = 0.2;

    /** A position that is shown for one or more frames in a row. */
    record Shot(int position, int frames) {}

    public Cut {
        requireLength(seconds);
    }

    /** A single position, for a still picture. */
    public static Cut at(int position) {
        return new Cut(position, position, USUAL_SECONDS);
    }

    /** Returns the length if a film may have it, and otherwise throws an {@link InputException}. */
    public static double requireLength(double seconds) {
        if (seconds >= 1 && seconds <= MOST_SECONDS) {
            return seconds;
        }
        throw new InputException("a film must last from 1 to " + Units.number(MOST_SECONDS) + " seconds");
    }

    /** The shots in their order. Their frames add up to the length. */
    List<Shot> shots() {
        int frames = (int) Math.round(seconds * FRAMES_A_SECOND);
        int moving =
                frames - (int) Math.round(Math.min(MOST_SECONDS_HELD, MOST_SHARE_HELD * seconds) * FRAMES_A_SECOND);
        List<Shot> shots = new ArrayList<>();
        int shotBegan = 0;
        for (int frame = 1; frame <= frames; frame++) {
            int position = positionAt(shotBegan, moving);
            if (frame == frames || positionAt(frame, moving) != position) {
                shots.add(new Shot(position, frame - shotBegan));
                shotBegan = frame;
            }
        }
        return shots;
    }

    private int positionAt(int frame, int moving) {
        return first + (int) ((long) (last - first) * Math.min(frame, moving) / moving);
    }
}
