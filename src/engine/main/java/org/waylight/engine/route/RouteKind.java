package org.waylight.engine.route;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Query;
import org.waylight.engine.trace.Figure;

/** The kind of answer that is one {@link Route}. Two are equally good if they are equally long. */
record RouteKind() implements AnswerKind<Route> {
    @Override
    public Optional<Route> read(Answer answer) {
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
    public List<Figure> figures(Answer answer, Route found) {
        return List.of(Figure.onRoads(Figure.Kind.PATH, found.path()));
    }

    @Override
    public Optional<String> flaw(Answer answer, Route found) {
        Query query = answer.query();
        return Paths.flaw(answer.map().network(), query.from(), query.to(), found.path(), found.lengthMm());
    }
}
