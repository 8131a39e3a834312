package org.waylight.cli.zones;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.waylight.cli.parts.AnswerJson;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.Reply;
import org.waylight.engine.search.Answer;
import org.waylight.engine.zones.AlphaCurve;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.io.Json;
import org.waylight.render.zones.ShortestRouteHighlight;

/** Replies with a route via zones, and handles the keys {@code compare} and {@code alphas}. */
final class ZoneHandler extends QueryHandler {
    private final boolean compare;
    private final boolean withAlphas;

    ZoneHandler(QueryContext context) {
        super(context);
        compare = context.request().flag("compare", false);
        withAlphas = context.request().flag("alphas", false);
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        Optional<ZoneRoute> route = answer.finding(ZoneRoute.class);
        reply.json().put("found", route.isPresent());
        route.ifPresent(found -> putRoute(found, reply.json()));
        if (map().zones().isEmpty()) {
            context.warn().accept("The map has no zones, so this is the shortest route.");
        }
        if (withAlphas) {
            putCurve(
                    AlphaCurve.of(context.solver(), map(), query()),
                    reply.json().putObject("alphas"));
        }
        if (compare) {
            Zones.plainRoute(context.solver(), map(), query()).ifPresent(shortest -> {
                putRoute(shortest, reply.json().putObject("shortest"));
                reply.addHighlight(new ShortestRouteHighlight(shortest));
            });
        }
    }

    /** A route on roads has a path, and one across open ground a line. */
    private void putRoute(ZoneRoute route, ObjectNode into) {
        into.set("cost", AnswerJson.metres(route.cost()));
        into.set("length", AnswerJson.metres(route.length()));
        into.set("exposed", AnswerJson.metres(route.exposed()));
        if (route.line().isEmpty()) {
            context.json().path(route.path(), into);
        } else {
            context.json().points(route.line(), into.putArray("line"));
        }
    }

    private static void putCurve(AlphaCurve curve, ObjectNode into) {
        ArrayNode costs = into.putArray("costs");
        curve.costs()
                .forEach((alpha, cost) ->
                        costs.addArray().add(Json.number(alpha)).add(AnswerJson.metres(cost)));
        curve.changes().stream().map(Json::thousandths).forEach(into.putArray("changes")::add);
    }
}
