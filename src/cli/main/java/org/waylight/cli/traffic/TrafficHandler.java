package org.waylight.cli.traffic;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.Reply;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.Answer;
import org.waylight.engine.traffic.Isochrones;
import org.waylight.engine.traffic.Traffic;
import org.waylight.engine.traffic.TravelTimeCurves;
import org.waylight.formats.io.Json;
import org.waylight.render.traffic.IsochroneOverlay;

/** Handles the keys {@code day} and {@code isochrones}, and says where the travel times come from. */
final class TrafficHandler extends QueryHandler {
    private final boolean withDay;
    private final boolean withIsochrones;

    TrafficHandler(QueryContext context) {
        super(context);
        withDay = context.request().flag("day", false);
        withIsochrones = context.request().flag("isochrones", false);
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        context.json().results(answer.results(), reply.json().putArray("results"));
        if (withDay) {
            putDay(
                    TravelTimeCurves.of(
                            context.solver(), answer, answer.results().size()),
                    reply.json().putObject("day"));
        }
        reply.json().put("traffic", Traffic.description(map()));
        if (withIsochrones) {
            Isochrones isochrones = new Isochrones(context.solver(), answer, OptionalDouble.empty());
            putBands(isochrones, reply.json().putArray("isochrones"));
            reply.setOverlay(new IsochroneOverlay(isochrones));
        }
    }

    /** Writes each result's travel time through the day, and the times from which another place is the soonest. */
    private void putDay(TravelTimeCurves day, ObjectNode into) {
        Pois pois = map().pois();
        ObjectNode seconds = into.put("step", TravelTimeCurves.STEP_SECONDS).putObject("seconds");
        day.seconds().forEach((poi, curve) -> curve.stream()
                .map(Json::seconds)
                .forEach(seconds.putArray(pois.get(poi).id())::add));
        ArrayNode winners = into.putArray("winners");
        day.winners().forEach((from, poi) -> winners.addObject()
                .put("from", TimeOfDay.format(from))
                .put("poi", pois.get(poi).id()));
    }

    private void putBands(Isochrones isochrones, ArrayNode bands) {
        List<ArrayNode> roadsOfBand = new ArrayList<>();
        for (int band = 1; band <= Isochrones.BANDS; band++) {
            ObjectNode row = bands.addObject().set("seconds", Json.number(band * isochrones.bandSeconds()));
            roadsOfBand.add(row.putArray("roads"));
        }
        isochrones.pieces().forEach(piece -> context.json().legs(List.of(piece.leg()), roadsOfBand.get(piece.band())));
    }
}
