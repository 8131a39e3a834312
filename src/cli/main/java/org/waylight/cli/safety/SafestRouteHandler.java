package org.waylight.cli.safety;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.Reply;
import org.waylight.cli.route.RouteHandler;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.Allowance;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.safety.RouteTradeOffs;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Words;
import org.waylight.formats.safety.SafestRouteFormats;

/** Handles the keys {@code depart}, {@code options} and {@code chart}, and says where the safety levels come from. */
final class SafestRouteHandler extends RouteHandler {
    private final RoadMap map;
    private final boolean withOptions;
    private final boolean withChart;

    SafestRouteHandler(QueryContext context) {
        super(context, new SafestRouteFormats());
        map = SafetyHandler.mapFor(context);
        withOptions = context.request().flag("options", false);
        withChart = context.request().flag("chart", false);
    }

    @Override
    public RoadMap map() {
        return map;
    }

    @Override
    public Query query() {
        Query query = SafestRoute.QUESTION.explicit(context.query());
        return withOptions ? query : query.withoutAlternatives();
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        super.reply(answer, reply);
        ObjectNode json = reply.json();
        answer.finding(Allowance.class)
                .ifPresent(allowance -> json.set("shortest", Json.metres(allowance.shortestMm())));
        if (withOptions) {
            ArrayNode rows = json.putArray("options");
            RouteOptions.of(answer).ifPresent(options -> {
                json.put("riskyLevels", options.risk().riskyLevels());
                options.routes().forEach(route -> putOption(options, route, rows.addObject()));
            });
        }
        if (withChart) {
            ArrayNode rows = json.putArray("tradeOffs");
            RouteTradeOffs.of(context.solver(), answer).routes().forEach(route -> put(route, rows.addObject()));
        }
        json.put("safety", map.safety().description());
    }

    private void putOption(RouteOptions options, Route route, ObjectNode row) {
        row.put("role", Words.of(options.roleOf(route))).put("found", true);
        row.set("extraLength", Json.metres(options.extraMm(route)));
        row.set("avoided", Json.number(Math.rint(1000 * options.avoidedShare(route)) / 1000));
        put(route, row.put("risk", options.riskInWords(route)));
    }
}
