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
 * @param hasControls whether its text may ask the learner to change the search, which only the window can do
 * @param frame its picture, at the position at which the step opens
 * @param area what the picture frames
 */
record Slide(String say, boolean hasControls, Optional<Exercise> exercise, Frame frame, Bounds area) {
    static final double WIDTH = 780;
    static final double HEIGHT = 600;

    /** Its text as HTML. */
    String text() {
        return Html.paragraph("say", say)
                + Html.paragraph("remark", hasControls ? "To change this search, open the lesson in Waylight." : "");
    }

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
