package org.waylight.cli.safety;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.waylight.cli.parts.AnswerJson;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.Reply;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.ParetoFront;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.render.safety.NearestHighlight;

/**
 * Handles the keys {@code depart}, {@code compare} and {@code tradeOffs}, and says where the safety levels come from.
 */
final class SafetyHandler extends QueryHandler {
    private final RoadMap map;
    private final boolean compare;
    private final Optional<Integer> tradeOffsPoi;

    SafetyHandler(QueryContext context) {
        super(context);
        Fields request = context.request();
        map = mapFor(context);
        compare = request.flag("compare", false);
        tradeOffsPoi = request.optional("tradeOffs", request::text).map(map.pois()::indexOf);
    }

    @Override
    public RoadMap map() {
        return map;
    }

    /** The paths are always found, since each result's exposure is measured along its path. */
    @Override
    public Query query() {
        return context.query();
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        AnswerJson json = new AnswerJson(map, answer.question(), context.withPaths());
        json.results(answer.results(), reply.json().putArray("results"));
        tradeOffsPoi.ifPresent(poi -> addTradeOffs(poi, json, reply.json()));
        reply.json().put("safety", map.safety().description());
        if (compare) {
            SafestVersusNearest both = SafestVersusNearest.of(context.solver(), answer);
            ObjectNode nearest = reply.json().putObject("nearest");
            json.results(both.nearest(), nearest.putArray("results"));
            json.poiIds(both.shared(), nearest.putArray("shared"));
            nearest.set("extraLength", Json.metres(both.extraLengthMm()));
            nearest.set("avoided", Json.metres(both.avoidedMm()));
            reply.addHighlight(new NearestHighlight(both));
        }
    }

    private void addTradeOffs(int poi, AnswerJson json, ObjectNode reply) {
        ParetoFront front = ParetoFront.of(context.solver(), map, query(), poi);
        json.results(front.paths(), reply.putArray("tradeOffs"));
        front.cutAtMetres().ifPresent(metres -> {
            reply.set("tradeOffsUnder", AnswerJson.metres(metres));
            boolean isPastLimit = front.isWholeUnder(query().amount(SafestNearby.DC));
            context.warn()
                    .accept("There are too many trade-offs; only those under " + Units.distance(metres) + " are listed."
                            + (isPastLimit ? " A dc above that lists more." : ""));
        });
    }

    /** The map as it is scored by the incidents of the day or of the night, whichever a departure falls in. */
    static RoadMap mapFor(QueryContext context) {
        if (!context.request().has("depart")) {
            return context.map();
        }
        String departure = context.request().text("depart");
        Scoring.Hours hours = Scoring.Hours.at(TimeOfDay.toLocalTime(TimeOfDay.parse("depart", departure)));
        if (!context.map().incidents().haveTimes()) {
            context.warn().accept("No incident has a time of day, so the departure time changes nothing.");
            return context.map();
        }
        return context.scoredFor().apply(hours);
    }
}
