package org.waylight.cli.parts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.traffic.Isochrones;
import org.waylight.engine.traffic.TravelTimeCurves;
import org.waylight.engine.zones.AlphaCurve;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.formats.io.Json;
import org.waylight.formats.plain.PlainMapWriter;

/** Puts what a search found into a reply. */
public record AnswerJson(RoadMap map, Question question, boolean withPaths) {
    public void results(List<Result> results, ArrayNode rows) {
        results.forEach(result -> result(result, rows.addObject()));
    }

    public void comparison(SafestVersusNearest both, ObjectNode into) {
        results(both.nearest(), into.putArray("results"));
        both.shared().stream().map(poi -> map.pois().get(poi).id()).forEach(into.putArray("shared")::add);
        into.set("extraLength", Json.metres(both.extraLengthMm()));
        into.set("avoided", Json.metres(both.avoidedMm()));
    }

    public void day(TravelTimeCurves day, ObjectNode into) {
        ObjectNode seconds = into.put("step", TravelTimeCurves.STEP_SECONDS).putObject("seconds");
        day.seconds().forEach((poi, curve) -> curve.stream()
                .map(Json::seconds)
                .forEach(seconds.putArray(map.pois().get(poi).id())::add));
        ArrayNode winners = into.putArray("winners");
        day.winners().forEach((from, poi) -> winners.addObject()
                .put("from", TimeOfDay.format(from))
                .put("poi", map.pois().get(poi).id()));
    }

    public void isochrones(Isochrones isochrones, ArrayNode bands) {
        for (int band = 1; band <= Isochrones.BANDS; band++) {
            bands.addObject()
                    .<ObjectNode>set("seconds", Json.number(band * isochrones.bandSeconds()))
                    .putArray("roads");
        }
        isochrones
                .pieces()
                .forEach(piece ->
                        legs(List.of(piece.leg()), bands.get(piece.band()).withArrayProperty("roads")));
    }

    public void route(ZoneRoute route, ObjectNode into) {
        into.set("cost", metres(route.cost()));
        into.set("length", metres(route.length()));
        into.set("exposed", metres(route.exposed()));
        if (!route.line().isEmpty()) {
            route.line().stream()
                    .map(point -> Json.position(map.network().projection(), point))
                    .forEach(into.putArray("line")::add);
        } else if (withPaths) {
            legs(route.path(), into.putArray("path"));
        }
    }

    public void region(SafeRegion region, Optional<Function<SafeRegion.Exit, Exits.Change>> changes, ObjectNode into) {
        legs(region.legs(), into.putArray("region"));
        ArrayNode rows = into.putArray("exits");
        for (SafeRegion.Exit exit : region.exits()) {
            ObjectNode row = PlainMapWriter.location(map.network(), exit.place(), rows.addObject())
                    .put("kind", exit.inclusive() ? "inclusive" : "exclusive");
            changes.map(at -> at.apply(exit)).ifPresent(change -> {
                change.entering().stream().map(poi -> map.pois().get(poi).id()).forEach(row.putArray("entering")::add);
                change.leaving().stream().map(poi -> map.pois().get(poi).id()).forEach(row.putArray("leaving")::add);
            });
        }
    }

    public void tripLog(TripLog tripLog, ObjectNode into) {
        into.put("seconds", tripLog.moments().size() - 1)
                .put("poll", tripLog.pollSeconds())
                .set("length", metres(tripLog.trip().metres()));
        tally(tripLog.last().exits(), into.putObject("exits"));
        tally(tripLog.last().polling(), into.putObject("polling"));
        tally(tripLog.last().slowPolling(), into.putObject("slowPolling"));
    }

    private static void tally(TripLog.Tally tally, ObjectNode into) {
        into.put("messages", tally.messages())
                .put("points", tally.points())
                .put("stale", tally.staleSeconds())
                .set("micros", Json.number(tally.serverNanos() / 1000.0));
    }

    public void alphaCurve(AlphaCurve curve, ObjectNode into) {
        ArrayNode costs = into.putArray("costs");
        curve.costs()
                .forEach((alpha, cost) ->
                        costs.addArray().add(Json.number(alpha)).add(metres(cost)));
        curve.changes().stream().map(Json::seconds).forEach(into.putArray("changes")::add);
    }

    public void legs(List<Leg> legs, ArrayNode into) {
        for (Leg leg : legs) {
            ObjectNode step =
                    into.addObject().put("road", map.network().id(leg.road())).set("from", Json.metres(leg.fromMm()));
            step.set("to", Json.metres(leg.toMm()));
        }
    }

    private static JsonNode metres(double metres) {
        return Json.metres(Units.millimetres(metres));
    }

    private void result(Result result, ObjectNode row) {
        Poi poi = map.pois().get(result.poi());
        row.put("poi", poi.id())
                .put("name", poi.name())
                .put("kind", poi.kind())
                .set("length", Json.metres(result.lengthMm()));
        if (question.usesSafety()) {
            row.set("exposure", Json.metres(map.safety().exposureMm(result.path())));
        }
        if (question.usesTime()) {
            row.set("seconds", Json.seconds(result.seconds()));
        }
        if (withPaths && !question.isMoving()) {
            legs(result.path(), row.putArray("path"));
        }
    }
}
