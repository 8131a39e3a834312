package org.waylight.formats.request;

import java.util.OptionalDouble;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.formats.io.Fields;

/**
 * The query that the keys of a request stand for.
 *
 * @param snapMetres how far the start was moved to get onto a road
 */
public record QueryKeys(Query query, OptionalDouble snapMetres) {
    public static QueryKeys read(MapElements parts, RoadMap map, Fields request) {
        Network network = map.network();
        Question question = Catalog.question(request.text("query"));
        Algorithm algorithm = request.has("algorithm")
                ? Catalog.algorithm(question.id(), request.text("algorithm"))
                : Catalog.algorithms(question).get(0);
        Query query;
        OptionalDouble snap = OptionalDouble.empty();
        if (question.ends() == Question.Ends.TWO_ANYWHERE) {
            query = Query.between(
                    algorithm, freePoint(parts, network, request, "from"), freePoint(parts, network, request, "to"));
        } else if (request.has("trip") && request.value("trip").has("gpx")) {
            // The track says where it starts.
            query = Query.of(algorithm, Location.atVertex(0));
        } else {
            MapElements.Placed from = placed(parts, network, request, "from");
            snap = from.snapMetres();
            query = Query.between(
                    algorithm,
                    from.location(),
                    question.ends() == Question.Ends.TWO_ON_ROADS
                            ? placed(parts, network, request, "to").location()
                            : from.location());
        }
        query = withSettings(query, request);
        if (!request.has("algorithm")) {
            query = withSettings(Catalog.byDefault(map, query), request);
        }
        for (String rule : request.texts("without")) {
            query = query.withoutRule(rule);
        }
        return new QueryKeys(query, snap);
    }

    private static Query withSettings(Query bare, Fields request) {
        Query query = bare;
        for (Parameter parameter : Query.parametersOf(bare.algorithm())) {
            query = request.has(parameter.id()) ? query.with(parameter.id(), request.text(parameter.id())) : query;
        }
        return query;
    }

    private static Point freePoint(MapElements parts, Network network, Fields request, String key) {
        return request.object(key, place -> parts.anywhere(network, place));
    }

    private static MapElements.Placed placed(MapElements parts, Network network, Fields request, String key) {
        return request.object(key, place -> {
            double maxSnap = place.number("maxSnap", request.number("maxSnap", Snap.DEFAULT_LIMIT_METRES));
            if (maxSnap < 0) {
                throw new InputException("maxSnap must be from 0 m up, not " + Units.number(maxSnap));
            }
            return parts.location(network, place, maxSnap);
        });
    }
}
