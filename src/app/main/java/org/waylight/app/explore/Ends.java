package org.waylight.app.explore;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Camera;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.QueryModel;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Question;

/** Sets the ends of the query by other means than the mouse's left button: by name, from a menu or with keys. */
public final class Ends {
    /** How far a key moves an end, in screen units. */
    private static final double NUDGE = 48;

    /** At this scale the streets have their names. */
    private static final double CLOSE_SCALE = 1;

    private final QueryModel query;
    private final ExampleModel examples;
    private final Camera camera;

    public Ends(QueryModel query, ExampleModel examples, Camera camera) {
        this.query = query;
        this.examples = examples;
        this.camera = camera;
    }

    /** The question that a destination would be for: the one that is asked, or else the matching one for a route. */
    public Optional<Question> routeQuestion() {
        Question asked = query.question.getValue();
        return asked.ends().hasDestination()
                ? Optional.of(asked)
                : QuestionUi.of(asked).routeQuestion().or(() -> query.questions.get().stream()
                        .filter(question -> question.ends().hasDestination())
                        .findFirst());
    }

    /** Goes to a start that may be out of view, and frames the answer from there. With no start, it only looks. */
    void goFrom(Point start) {
        if (query.question.getValue().ends().hasStart()) {
            examples.refitAfter(() -> query.pin.set(start));
        } else {
            camera.centreOn(start, CLOSE_SCALE);
        }
    }

    /** Sets the destination, and asks for a route if the question has none. The start stays where it is. */
    public void goTo(Point end) {
        examples.keepStart();
        Runnable move = () -> query.endPin.set(end);
        if (query.question.getValue().ends().hasDestination()) {
            examples.refitAfter(move);
        } else {
            query.changeAndWait(move);
            examples.ask(routeQuestion().orElseThrow());
        }
    }

    void goBetween(Point start, Point end) {
        query.changeAndWait(() -> query.pin.set(start));
        goTo(end);
    }

    public void swap() {
        if (query.question.getValue().ends().hasDestination()) {
            query.swapEnds();
        }
    }

    /** Moves the start as a short drag would, by so many steps right and down the screen. */
    public void nudgeStart(int right, int down) {
        if (query.question.getValue().ends().hasStart()) {
            nudged(query.pin.get(), right, down).ifPresent(to -> query.moveStart(to, false));
        }
    }

    public void nudgeEnd(int right, int down) {
        if (query.question.getValue().ends().hasDestination()) {
            nudged(query.endPin.get(), right, down).ifPresent(to -> query.moveEnd(to, false));
        }
    }

    private Optional<Point> nudged(@Nullable Point from, int right, int down) {
        double step = NUDGE / camera.goal().scale();
        Optional<Point> to =
                Optional.ofNullable(from).map(at -> new Point(at.x() + right * step, at.y() - down * step));
        to.filter(at -> !camera.goal().bounds().contains(at.x(), at.y())).ifPresent(at -> camera.centreOn(at, 0));
        return to;
    }
}
