package org.waylight.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.OptionalDouble;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.plain.PlainParts;

/** A {@code query} request: checked in full when it is made, so that nothing runs or is written if a key is wrong. */
final class QueryRequest {
    private final RoadMap map;
    private final Query query;
    private final OptionalDouble snapMetres;
    private final SavedFiles saved;
    private final boolean withPaths;

    QueryRequest(OpenedMap opened, Fields request) {
        map = opened.map();
        Question question = Catalog.question(request.text("query"));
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
        saved = new SavedFiles(request);
        withPaths = request.flag("paths", true);
        query = withPaths || !saved.isEmpty() || question.usesSafety() ? built : built.withoutPaths();
    }

    ObjectNode run(Solver solver) {
        Tracer tracer = saved.needsTrace() ? Tracer.recording() : Tracer.OFF;
        Answer answer = solver.answer(map, query, tracer);
        saved.write(answer, tracer);
        ObjectNode reply = Json.object().put("algorithm", query.algorithm().id());
        ArrayNode results = reply.putArray("results");
        answer.results().forEach(result -> describe(result, results.addObject()));
        snapMetres.ifPresent(metres -> reply.set("snap", Json.metres(Units.millimetres(metres))));
        reply.put("complete", answer.isComplete());
        answer.remark().ifPresent(remark -> reply.put("note", remark));
        ObjectNode stats =
                reply.putObject("stats").put("settled", answer.settled()).put("micros", answer.nanos() / 1000);
        query.algorithm().rules().forEach(rule -> stats.put(rule.id(), answer.pruned(rule)));
        return reply;
    }

    private void describe(Result result, ObjectNode row) {
        Poi poi = map.pois().get(result.poi());
        row.put("poi", poi.id())
                .put("name", poi.name())
                .put("kind", poi.kind())
                .set("length", Json.metres(result.lengthMm()));
        if (query.algorithm().question().usesSafety()) {
            Arrays.stream(map.safety().exposureMm(result.path()))
                    .mapToObj(Json::metres)
                    .forEach(row.putArray("exposure")::add);
        }
        if (withPaths) {
            ArrayNode path = row.putArray("path");
            for (Leg leg : result.path()) {
                ObjectNode step = path.addObject().put("road", map.network().id(leg.road()));
                step.set("from", Json.metres(leg.fromMm()));
                step.set("to", Json.metres(leg.toMm()));
            }
        }
    }
}
