package org.waylight.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.waylight.cli.parts.AnswerJson;
import org.waylight.cli.parts.SavedFiles;
import org.waylight.engine.Catalog;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.exits.TripSimulation;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.ParetoFront;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.traffic.Isochrones;
import org.waylight.engine.traffic.Traffic;
import org.waylight.engine.traffic.TravelTimeCurves;
import org.waylight.engine.zones.AlphaCurve;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.exits.TripKeys;
import org.waylight.formats.exits.Trips;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.request.QueryKeys;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.safety.NearestHighlight;
import org.waylight.render.scene.Highlight;
import org.waylight.render.trace.Replay;
import org.waylight.render.traffic.IsochroneOverlay;
import org.waylight.render.zones.ShortestRouteHighlight;

/** A {@code query} request: checked in full when it is made, so that nothing runs or is written if a key is wrong. */
final class QueryRequest {
    private final RoadMap map;
    private final Question question;
    private final Query query;
    private final OptionalDouble snapMetres;
    private final SavedFiles saved;
    private final AnswerJson json;
    private final DebugRequest debug;
    private final boolean compare;
    private final boolean withDay;
    private final boolean withIsochrones;
    private final boolean withAlphas;
    private final boolean withChanges;
    private final OptionalInt tradeOffsTo;
    private final List<String> warnings = new ArrayList<>();

    QueryRequest(OpenedMap opened, Fields request, Solver solver, Function<Scoring.Hours, RoadMap> scoredFor) {
        question = Catalog.question(request.text("query"));
        map = question.usesSafety() && request.has("depart")
                ? atDeparture(opened.map(), request, scoredFor, warnings)
                : opened.map();
        compare = (question.usesSafety() || question.usesZones()) && request.flag("compare", false);
        withDay = question.usesTime() && request.flag("day", false);
        withIsochrones = question.usesTime() && request.flag("isochrones", false);
        withAlphas = question.usesZones() && request.flag("alphas", false);
        tradeOffsTo = question.usesSafety() && request.has("tradeOffs")
                ? OptionalInt.of(map.pois().indexOf(request.text("tradeOffs")))
                : OptionalInt.empty();
        QueryKeys keys = QueryKeys.read(opened.parts(), map, request);
        snapMetres = keys.snapMetres();
        saved = new SavedFiles(request, SavedFiles.OF_A_RUN);
        debug = new DebugRequest(opened, request);
        json = new AnswerJson(map, question, request.flag("paths", true));
        withChanges = question.isMoving() && request.flag("changes", false);
        if (question.isMoving() && request.has("trip")) {
            TripSimulation drive = request.object(
                    "trip",
                    trip -> Trips.plan(
                            solver,
                            map,
                            keys.query(),
                            TripKeys.read(trip, opened.parts(), map.network()),
                            warnings::add));
            query = Query.of(drive, drive.trip().start());
        } else {
            query = json.withPaths() || !saved.isEmpty() || question.usesSafety()
                    ? keys.query()
                    : keys.query().withoutPaths();
        }
    }

    /** A warning that the answer will take long is handed over before the work begins. */
    ObjectNode run(Solver solver, Consumer<String> forewarn) {
        query.algorithm().warning(solver, map, query).ifPresent(forewarn);
        Tracer tracer = saved.needsTrace() || debug.needsTrace() ? Tracer.recording() : Tracer.OFF;
        Answer answer = solver.answer(map, query, tracer);
        ObjectNode reply = Json.object().put("algorithm", query.algorithm().id());
        List<Highlight> highlights =
                question.usesZones() ? route(solver, answer, reply) : places(solver, answer, reply);
        Optional<Isochrones> isochrones =
                withIsochrones ? Optional.of(new Isochrones(solver, answer, OptionalDouble.empty())) : Optional.empty();
        isochrones.ifPresent(bands -> json.isochrones(bands, reply.putArray("isochrones")));
        Replay replay = new Replay(answer, tracer.finish());
        debug.answer(solver, replay, reply);
        saved.write(replay, isochrones.map(IsochroneOverlay::new).orElse(null), highlights);
        if (replay.trace().isTruncated() && tracer.isOn()) {
            warnings.add("The trace is cut after " + Units.count(Tracer.DEFAULT_CAPACITY, "step")
                    + "; the answer is whole.");
        }
        warnings.forEach(warning -> reply.withArrayProperty("warnings").add(warning));
        snapMetres.ifPresent(metres -> reply.set("snap", Json.metres(Units.millimetres(metres))));
        reply.put("complete", answer.isComplete());
        answer.remark().ifPresent(remark -> reply.put("note", remark));
        ObjectNode stats = reply.putObject("stats")
                .put("settled", answer.settled())
                .set("micros", Json.number(answer.nanos() / 1000.0));
        answer.counters().forEach(stats::put);
        query.algorithm().rules().forEach(rule -> stats.put(rule.id(), answer.pruned(rule)));
        return reply;
    }

    Optional<Snapshot> snapshot() {
        return Optional.of(query)
                .filter(asked -> !asked.algorithm().question().isConstruction())
                .map(asked -> Snapshot.of(asked, map));
    }

    private List<Highlight> places(Solver solver, Answer answer, ObjectNode reply) {
        json.results(answer.results(), reply.putArray("results"));
        answer.finding(SafeRegion.class)
                .ifPresent(region -> json.region(
                        region,
                        withChanges ? Optional.of(exit -> Exits.changeAt(solver, answer, exit)) : Optional.empty(),
                        reply));
        answer.finding(TripLog.class).ifPresent(tripLog -> json.tripLog(tripLog, reply.putObject("trip")));
        if (question.isMoving() && map.network().roads().anyMatch(map.network()::isOneWay)) {
            warnings.add("One-way rules are ignored here.");
        }
        tradeOffsTo.ifPresent(poi -> {
            ParetoFront tradeOffs = ParetoFront.of(solver, map, query, poi);
            json.results(tradeOffs.paths(), reply.putArray("tradeOffs"));
            tradeOffs
                    .cutAtMetres()
                    .ifPresent(metres -> warnings.add("There are too many trade-offs; only those under "
                            + Units.distance(metres) + " are listed."));
        });
        if (withDay) {
            json.day(TravelTimeCurves.of(solver, answer, answer.results().size()), reply.putObject("day"));
        }
        if (question.usesSafety()) {
            reply.put("safety", map.safety().description());
        }
        if (question.usesTime()) {
            reply.put("traffic", Traffic.description(map));
        }
        Optional<SafestVersusNearest> comparison =
                compare ? Optional.of(SafestVersusNearest.of(solver, answer)) : Optional.empty();
        comparison.ifPresent(both -> json.comparison(both, reply.putObject("nearest")));
        return comparison.<Highlight>map(NearestHighlight::new).stream().toList();
    }

    private List<Highlight> route(Solver solver, Answer answer, ObjectNode reply) {
        reply.put("found", answer.finding(ZoneRoute.class).isPresent());
        answer.finding(ZoneRoute.class).ifPresent(route -> json.route(route, reply));
        if (map.zones().isEmpty()) {
            warnings.add("The map has no zones, so this is the shortest route.");
        }
        if (withAlphas) {
            json.alphaCurve(AlphaCurve.of(solver, map, query), reply.putObject("alphas"));
        }
        Optional<ZoneRoute> plain = compare ? Zones.plainRoute(solver, map, query) : Optional.empty();
        plain.ifPresent(route -> json.route(route, reply.putObject("shortest")));
        return plain.<Highlight>map(ShortestRouteHighlight::new).stream().toList();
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
}
