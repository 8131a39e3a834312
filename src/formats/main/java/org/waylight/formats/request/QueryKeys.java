package org.waylight.formats.request;

import java.util.Map;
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
import org.waylight.formats.parts.QuestionFormats;

/**
 * The query that a request stands for, read from the keys that all questions share and from their parameters.
 *
 * @param snapMetres how far the start was moved to get onto a road; empty if it was not given as a free point
 */
public record QueryKeys(Query query, OptionalDouble snapMetres) {
    /** The keys of files that take the place of "from" and of "to". The query then has stand-ins for those ends. */
    public static final String STARTS = "starts";

    public static final String DESTINATIONS = "destinations";

    /** The key "maxSnap", or a value in its absence. */
    public static double maxSnap(Fields keys, double otherwise) {
        double metres = keys.number("maxSnap", otherwise);
        if (metres < 0) {
            throw new InputException("maxSnap must be from 0 m up, not " + Units.number(metres));
        }
        return metres;
    }

    public static QueryKeys read(MapElements elements, RoadMap map, Fields request) {
        Question question = Catalog.question(request.text("query"));
        Algorithm algorithm = request.has("algorithm")
                ? Catalog.algorithm(question.id(), request.text("algorithm"))
                : Catalog.algorithms(question).get(0);
        QueryKeys ends = withEnds(algorithm, elements, map.network(), request);
        Query query = withSettings(ends.query, request);
        if (!request.has("algorithm")) {
            // The default depends on the settings and the rules, and may then have settings of its own.
            query = withSettings(Catalog.byDefault(map, query.withAll(Map.of(), request.texts("without"))), request);
        }
        for (String rule : request.texts("without")) {
            query = query.withoutRule(rule);
        }
        return new QueryKeys(query, ends.snapMetres);
    }

    private static QueryKeys withEnds(Algorithm algorithm, MapElements elements, Network network, Fields request) {
        Question question = algorithm.question();
        if (!question.ends().hasStart()) {
            return new QueryKeys(Query.ofWholeMap(algorithm), OptionalDouble.empty());
        }
        if (question.ends().hasDestination()
                && request.has(DESTINATIONS)
                && !request.has(STARTS)
                && !request.has("to")) {
            throw new InputException("a file of destinations needs \"starts\", a file of the points to start from");
        }
        if (question.ends() == Question.Ends.TWO_ANYWHERE) {
            Query query = Query.between(
                    algorithm,
                    freePoint(elements, network, request, "from"),
                    freePoint(elements, network, request, "to"));
            return new QueryKeys(query, OptionalDouble.empty());
        }
        MapElements.Placed from = QuestionFormats.of(question)
                .impliedStart(request)
                .map(start -> new MapElements.Placed(start, OptionalDouble.empty()))
                .orElseGet(() -> placed(elements, network, request, "from"));
        Location to = question.ends().hasDestination()
                ? placed(elements, network, request, "to").location()
                : from.location();
        return new QueryKeys(Query.between(algorithm, from.location(), to), from.snapMetres());
    }

    private static Query withSettings(Query bare, Fields request) {
        Query query = bare;
        for (Parameter parameter : Query.parametersOf(bare.algorithm())) {
            query = request.has(parameter.id()) ? query.with(parameter.id(), request.text(parameter.id())) : query;
        }
        return query;
    }

    private static Point freePoint(MapElements elements, Network network, Fields request, String key) {
        return isFromFile(request, key)
                ? network.junctions().point(0)
                : request.object(key, place -> elements.anywhere(network, place));
    }

    private static MapElements.Placed placed(MapElements elements, Network network, Fields request, String key) {
        if (isFromFile(request, key)) {
            return new MapElements.Placed(Location.atVertex(0), OptionalDouble.empty());
        }
        return request.object(
                key,
                place ->
                        elements.location(network, place, maxSnap(place, maxSnap(request, Snap.DEFAULT_LIMIT_METRES))));
    }

    private static boolean isFromFile(Fields request, String end) {
        return request.has(STARTS) && (end.equals("from") || request.has(DESTINATIONS));
    }
}
