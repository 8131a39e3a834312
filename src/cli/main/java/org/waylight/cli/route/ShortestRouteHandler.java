package org.waylight.cli.route;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.Reply;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.route.AStar;
import org.waylight.engine.route.ContractionReplay;
import org.waylight.engine.route.District;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.RouteAlgorithm;
import org.waylight.engine.route.Shortest;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.route.RouteFormats;
import org.waylight.render.route.Race;
import org.waylight.render.route.RouteWords;

/** Says by how much a search that is not exact missed, and handles the keys {@code race} and {@code contract}. */
final class ShortestRouteHandler extends RouteHandler {
    private final List<Query> rivals;
    private final Optional<Query> contraction;

    ShortestRouteHandler(QueryContext context) {
        super(context, new RouteFormats());
        Fields request = context.request();
        Map<String, String> weight =
                request.has(AStar.WEIGHT.id()) ? Map.of(AStar.WEIGHT.id(), request.text(AStar.WEIGHT.id())) : Map.of();
        rivals = request.texts("race").stream()
                .distinct()
                .map(id -> context.query()
                        .by(Catalog.algorithm(ShortestRoute.QUESTION.id(), id))
                        .withAll(weight, List.of()))
                .toList();
        contraction = request.optional(District.SIZE.id(), request::text)
                .map(size -> District.around(
                        context.solver(),
                        map(),
                        context.query(),
                        District.SIZE.parse(size).intValue()))
                .map(district -> Query.of(
                        new ContractionReplay(district), context.query().from()));
        if (!weight.isEmpty()
                && Stream.concat(Stream.of(context.query()), rivals.stream())
                        .noneMatch(query -> query.algorithm() instanceof AStar)) {
            context.warn().accept("Only the algorithm astar takes a weight, so it changes nothing here.");
        }
        if (contraction.isPresent() && !rivals.isEmpty()) {
            throw new InputException("route takes race or contract, not both");
        }
    }

    @Override
    public Query query() {
        return contraction.orElseGet(super::query);
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        if (contraction.isPresent()) {
            return;
        }
        super.reply(answer, reply);
        putMiss(answer, reply.json());
        if (!rivals.isEmpty()) {
            Race race = new Race(context.solver(), map(), rivals);
            ArrayNode lanes = reply.json().putArray("race");
            race.lanes().forEach(lane -> putLane(race, lane, lanes.addObject()));
            reply.showInstead(race.clock(), race.bounds(), race::framesBeside);
        }
    }

    private static void putLane(Race race, Race.Lane lane, ObjectNode row) {
        Query query = lane.answer().query();
        row.put("algorithm", query.algorithm().id())
                .put("place", race.placeOf(lane))
                .put("work", lane.work())
                .put("exact", RouteAlgorithm.isExact(query));
        Route.of(lane.answer()).ifPresent(route -> row.set("length", Json.metres(route.lengthMm())));
        putMiss(lane.answer(), row);
    }

    private static void putMiss(Answer answer, ObjectNode into) {
        Shortest.of(answer).ifPresent(best -> into.set("excess", Json.metres(RouteWords.excessMm(answer))));
    }
}
