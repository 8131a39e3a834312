package org.waylight.cli.parts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.trace.Figure;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.parts.QuestionFormats;

/**
 * Writes the parts that replies are commonly made of.
 *
 * @param withPaths whether to write the path of a result or a route
 */
public record AnswerJson(RoadMap map, Question question, boolean withPaths) {
    /** A length in metres, rounded to a millimetre. */
    public static JsonNode metres(double metres) {
        return Json.metres(Units.millimetres(metres));
    }

    /** Adds a row for each ranked place, with the {@link QuestionFormats#measures measures} that exports also give. */
    public void results(List<Result> results, ArrayNode rows) {
        QuestionFormats formats = QuestionFormats.of(question);
        for (Result result : results) {
            Poi poi = map.pois().get(result.poi());
            ObjectNode row = rows.addObject()
                    .put("poi", poi.id())
                    .put("name", poi.name())
                    .put("kind", poi.kind());
            row.setAll(formats.measures(map, result));
            path(result.path(), row);
        }
    }

    /** Sets the key "path", unless paths are to be left out. */
    public void path(List<Leg> legs, ObjectNode into) {
        if (withPaths) {
            legs(legs, into.putArray("path"));
        }
    }

    public void legs(List<Leg> legs, ArrayNode into) {
        for (Leg leg : legs) {
            ObjectNode row = into.addObject().put("road", map.network().id(leg.road()));
            row.set("from", Json.metres(leg.fromMm()));
            row.set("to", Json.metres(leg.toMm()));
        }
    }

    public void points(List<Point> points, ArrayNode into) {
        points.forEach(point -> into.add(Json.position(map.network().projection(), point)));
    }

    /** Adds the ids of POIs that are given by their indices. */
    public void poiIds(Collection<Integer> pois, ArrayNode into) {
        pois.forEach(poi -> into.add(map.pois().get(poi).id()));
    }

    void figures(List<Figure> figures, ArrayNode rows) {
        for (Figure figure : figures) {
            ObjectNode row = rows.addObject().put("kind", Words.of(figure.kind()));
            points(figure.points(), row.putArray("points"));
            legs(figure.legs(), row.putArray("legs"));
        }
    }
}
