package org.waylight.engine.route;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Figure;

/**
 * The kind of answer that is one {@link Route}, which must be a real path between the query's ends. Two are equally
 * good if they are equally long, unless a question ranks them otherwise.
 */
public class RouteKind implements AnswerKind<Route> {
    /** Whether a question is answered by a route. */
    public static boolean answers(Question question) {
        return question.answerKind() instanceof RouteKind;
    }

    @Override
    public final Optional<Route> read(Answer answer) {
        return Route.of(answer);
    }

    @Override
    public double[] invariants(Answer answer, Route found) {
        return new double[] {found.metres()};
    }

    @Override
    public String describe(Answer answer, Route found) {
        return "a route of " + Units.distance(found.metres());
    }

    @Override
    public final List<Figure> figures(Answer answer, Route found) {
        return List.of(Figure.onRoads(Figure.Kind.PATH, found.path()));
    }

    @Override
    public Optional<String> flaw(Answer answer, Route found) {
        Query query = answer.query();
        return Paths.flaw(answer.map().network(), query.from(), query.to(), found.path(), found.lengthMm());
    }

    /** A run that says it is not exact may give any real route, but must measure its miss by a shortest one. */
    @Override
    public final boolean agrees(Answer answer, Answer reference) {
        return Shortest.of(answer)
                .map(best -> flaw(answer, best.route()).isEmpty()
                        && AnswerKind.super.agrees(answer.with(best.route()), reference))
                .orElseGet(() -> AnswerKind.super.agrees(answer, reference));
    }
}
