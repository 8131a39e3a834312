package org.waylight.course.handout;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.OptionMarks;
import org.waylight.engine.map.Bounds;
import org.waylight.render.canvas.Margins;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.Highlight;
import org.waylight.render.trace.Replay;

/**
 * One step of a handout.
 *
 * @param say its text, in the markup of a lesson
 * @param frame its picture, at the position at which the step opens
 * @param area what the picture frames
 */
record Slide(String say, Optional<Exercise> exercise, Frame frame, Bounds area) {
    static final double WIDTH = 900;
    static final double HEIGHT = 620;

    Replay replay() {
        return requireNonNull(frame.replay());
    }

    Viewport view() {
        return Viewport.of(WIDTH, HEIGHT, 1).withMargins(Margins.PICTURE).framing(area);
    }

    boolean isDiagram() {
        return frame.diagram().isPresent();
    }

    /** The picture while the exercise is asked. On a map it marks the options by their numbers. */
    Frame askingFrame() {
        List<Highlight> marks = exercise.map(OptionMarks::of).orElse(List.of());
        return new Frame(frame.backdrop(), frame.replay(), frame.position(), -1, null, marks);
    }
}
