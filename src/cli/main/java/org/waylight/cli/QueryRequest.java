package org.waylight.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.Comparison;
import org.waylight.engine.safety.TradeOffs;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.traffic.DayCurves;
import org.waylight.engine.traffic.Isochrones;
import org.waylight.engine.traffic.Traffic;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.plain.PlainParts;
import org.waylight.render.Highlight;
import org.waylight.render.Overlay;

/** A {@code query} request: checked in full when it is made, so that nothing runs or is written if a key is wrong. */
final class QueryRequest {
    private final RoadMap map;
    private final Query query;
    private final OptionalDouble snapMetres;
    private final SavedFiles saved;
    private final boolean withPaths;

    private final boolean compare;
    private final boolean withDay;
    private final boolean withIsochrones;
    private final OptionalInt tradeOffsTo;
    private final List<String> warnings = new ArrayList<>();

    QueryRequest(OpenedMap opened, Fields request, Function<Scoring.Hours, RoadMap> scoredFor) {
        Question question = Catalog.question(request.text("query"));
        map = question.usesSafety() && request.has("depart")
                ? atDeparture(opened.map(), request, scoredFor, warnings)
                : opened.map();
        compare = question.usesSafety() && request.flag("compare", false);
        withDay = question.usesTime() && request.flag("day", false);
        withIsochrones = question.usesTime() && request.flag("isochrones", false);
        tradeOffsTo = question.usesSafety() && request.has("tradeOffs")
                ? OptionalInt.of(map.pois().indexOf(request.text("tradeOffs")))
                : OptionalInt.empty();
        Algorithm algorithm = request.has("algorithm")
                ? Catalog.algorithm(question.id(), request.text("algorithm"))
                : Catalog.algorithms(question).get(0);
        PlainParts.Placed from = request.object("from", place -> {
            double maxSnap = place.number("maxSnap", request.number("maxSnap", Snap.DEFAULT_LIMIT_METRES));
            if (maxSnap < 0) {
                throw new InputException("maxSnap must be from 0 m up, not " + Units.number(maxSnap));
            }
            return opened.parts().location(map.network(), place, maxSnap);
        });
        snapMetres = from.snapMetres();
        Query built = Query.of(algorithm, from.location());
        for (Parameter parameter : Query.parametersOf(algorithm)) {
            built = request.has(parameter.id()) ? built.with(parameter.id(), request.text(parameter.id())) : built;
        }
        for (String rule : request.texts("without")) {
            built = built.withoutRule(rule);
        }
        saved = new SavedFiles(request, ".png", ".geojson");
        withPaths = request.flag("paths", true);
        query = withPaths || !saved.isEmpty() || question.usesSafety() ? built : built.withoutPaths();
    }

    ObjectNode run(Solver solver) {
        Tracer tracer = saved.needsTrace() ? Tracer.recording() : Tracer.OFF;
        Answer answer = solver.answer(map, query, tracer);
        ObjectNode reply = Json.object().put("algorithm", query.algorithm().id());
        describe(answer.results(), reply.putArray("results"));
        tradeOffsTo.ifPresent(poi -> describe(TradeOffs.of(solver, map, query, poi), reply));
        Optional<Comparison> comparison = compare ? Optional.of(Comparison.of(solver, answer)) : Optional.empty();
        comparison.ifPresent(both -> describe(both, reply.putObject("nearest")));
        if (withDay) {
            describe(DayCurves.of(solver, answer, answer.results().size()), reply.putObject("day"));
        }
        Optional<Isochrones> isochrones =
                withIsochrones ? Optional.of(new Isochrones(solver, answer, OptionalDouble.empty())) : Optional.empty();
        isochrones.ifPresent(bands -> describe(bands, reply.putArray("isochrones")));
        saved.write(
                answer,
                tracer,
                isochrones.map(Overlay::of).orElse(null),
                comparison.map(Highlight::nearest).stream().toList());
        warnings.forEach(warning -> reply.withArrayProperty("warnings").add(warning));
        snapMetres.ifPresent(metres -> reply.set("snap", Json.metres(Units.millimetres(metres))));
        if (query.algorithm().question().usesSafety()) {
            reply.put("safety", map.safety().description());
        }
        if (query.algorithm().question().usesTime()) {
            reply.put("traffic", Traffic.description(map));
        }
        reply.put("complete", answer.isComplete());
        answer.remark().ifPresent(remark -> reply.put("note", remark));
        ObjectNode stats = reply.putObject("stats")
                .put("settled", answer.settled())
                .set("micros", Json.number(answer.nanos() / 1000.0));
        answer.counters().forEach(stats::put);
        query.algorithm().rules().forEach(rule -> stats.put(rule.id(), answer.pruned(rule)));
        return reply;
    }

    private static RoadMap atDeparture(
            RoadMap map, Fields request, Function<Scoring.Hours, RoadMap> scoredFor, List<String> warnings) {
        Scoring.Hours hours =
                Scoring.Hours.at(TimeOfDay.toLocalTime(TimeOfDay.parse("depart", request.text("depart"))));
        if (!map.incidents().haveTimes()) {
            warnings.add("No incident has a time of day, so the departure time changes nothing.");
            return map;
        }
        return scoredFor.apply(hours);
    }

    private void describe(TradeOffs tradeOffs, ObjectNode reply) {
        describe(tradeOffs.paths(), reply.putArray("tradeOffs"));
        tradeOffs
                .cutAtMetres()
                .ifPresent(metres -> warnings.add(
                        "There are too many trade-offs; only those under " + Units.distance(metres) + " are listed."));
    }

    private void describe(Comparison both, ObjectNode into) {
        describe(both.nearest(), into.putArray("results"));
        both.shared().stream().map(poi -> map.pois().get(poi).id()).forEach(into.putArray("shared")::add);
        into.set("extraLength", Json.metres(both.extraLengthMm()));
        into.set("avoided", Json.metres(both.avoidedMm()));
    }

    private void describe(DayCurves day, ObjectNode into) {
        ObjectNode seconds = into.put("step", DayCurves.STEP_SECONDS).putObject("seconds");
        day.seconds().forEach((poi, curve) -> curve.stream()
                .map(Json::seconds)
                .forEach(seconds.putArray(map.pois().get(poi).id())::add));
        ArrayNode winners = into.putArray("winners");
        day.winners().forEach((from, poi) -> winners.addObject()
                .put("from", TimeOfDay.format(from))
                .put("poi", map.pois().get(poi).id()));
    }

    private void describe(Isochrones isochrones, ArrayNode bands) {
        for (int band = 1; band <= Isochrones.BANDS; band++) {
            bands.addObject()
                    .<ObjectNode>set("seconds", Json.number(band * isochrones.bandSeconds()))
                    .putArray("roads");
        }
        isochrones
                .pieces()
                .forEach(piece -> describe(
                        piece.leg(),
                        bands.get(piece.band()).withArrayProperty("roads").addObject()));
    }

    private void describe(Leg leg, ObjectNode step) {
        step.put("road", map.network().id(leg.road())).set("from", Json.metres(leg.fromMm()));
        step.set("to", Json.metres(leg.toMm()));
    }

    private void describe(List<Result> results, ArrayNode rows) {
        results.forEach(result -> describe(result, rows.addObject()));
    }

    private void describe(Result result, ObjectNode row) {
        Poi poi = map.pois().get(result.poi());
        row.put("poi", poi.id())
                .put("name", poi.name())
                .put("kind", poi.kind())
                .set("length", Json.metres(result.lengthMm()));
        if (query.algorithm().question().usesSafety()) {
            row.set("exposure", Json.metres(map.safety().exposureMm(result.path())));
        }
        if (query.algorithm().question().usesTime()) {
            row.set("seconds", Json.seconds(result.seconds()));
        }
        if (withPaths) {
            ArrayNode path = row.putArray("path");
            result.path().forEach(leg -> describe(leg, path.addObject()));
        }
    }
}
