package org.waylight.formats.route;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.formats.features.OutputLayer;
import org.waylight.formats.parts.QuestionFormats;

/** Exports any question's route as its destination and one line with its measures. */
public class RouteFormats implements QuestionFormats {
    @Override
    public boolean serves(Question question) {
        return question.equals(ShortestRoute.QUESTION);
    }

    @Override
    public void addFindings(Answer answer, OutputLayer layer) {
        layer.addPoint(answer.query().points(answer.map()).get(1)).put("role", "destination");
        Route.of(answer).filter(route -> !route.path().isEmpty()).ifPresent(route -> layer.addPath(route.path())
                .put("role", "route")
                .setAll(measures(answer.map(), route)));
    }

    /** The figures by which a route is judged, which are those of the way to a place at its end. */
    public final ObjectNode measures(RoadMap map, Route route) {
        return measures(map, new Result(0, route.lengthMm(), route.path(), route.seconds()));
    }
}
