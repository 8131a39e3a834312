package org.waylight.formats.route;

import org.waylight.engine.route.Route;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.io.Json;
import org.waylight.formats.parts.QuestionFormats;

/** Exports a route as its destination and one line with its length. */
public final class RouteFormats implements QuestionFormats {
    @Override
    public boolean serves(Question question) {
        return question.equals(ShortestRoute.QUESTION);
    }

    @Override
    public void addFindings(Answer answer, OutputLayer layer) {
        layer.addPoint(answer.query().points(answer.map()).get(1)).put("role", "destination");
        Route.of(answer).filter(route -> !route.path().isEmpty()).ifPresent(route -> layer.addPath(route.path())
                .put("role", "route")
                .set("length", Json.metres(route.lengthMm())));
    }
}
