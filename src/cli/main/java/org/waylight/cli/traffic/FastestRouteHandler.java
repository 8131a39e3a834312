package org.waylight.cli.traffic;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.Reply;
import org.waylight.cli.route.RouteHandler;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.Answer;
import org.waylight.engine.traffic.RouteDay;
import org.waylight.engine.traffic.Traffic;
import org.waylight.engine.traffic.TravelTimeCurves;
import org.waylight.formats.io.Json;
import org.waylight.formats.traffic.FastestRouteFormats;
import org.waylight.render.traffic.DayRoutesHighlight;

/** Handles the key {@code day}, and says where the travel times come from. */
final class FastestRouteHandler extends RouteHandler {
    private final boolean withDay;

    FastestRouteHandler(QueryContext context) {
        super(context, new FastestRouteFormats());
        withDay = context.request().flag("day", false);
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        super.reply(answer, reply);
        if (withDay) {
            RouteDay.of(context.solver(), answer).ifPresent(day -> {
                putDay(day, reply.json().putObject("day"));
                reply.addHighlight(new DayRoutesHighlight(day));
            });
        }
        reply.json().put("traffic", Traffic.description(map()));
    }

    private void putDay(RouteDay day, ObjectNode into) {
        day.seconds().stream()
                .map(Json::seconds)
                .forEach(into.put("step", TravelTimeCurves.STEP_SECONDS).putArray("seconds")::add);
        ArrayNode changes = into.putArray("changes");
        day.changes()
                .forEach((from, path) ->
                        changes.addObject().put("from", TimeOfDay.format(from)).put("route", path));
        day.adjustments().stream().map(TimeOfDay::format).forEach(into.putArray("adjustments")::add);
        ArrayNode routes = into.putArray("routes");
        for (int path = 0; path < day.routes().size(); path++) {
            put(day.routes().get(path), routes.addObject().put("via", DayRoutesHighlight.viaOf(day, path)));
        }
    }
}
