package org.waylight.cli.batch;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.waylight.cli.parts.AnswerJson;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.QuestionCli;
import org.waylight.cli.parts.Reply;
import org.waylight.cli.parts.SavedFiles;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.request.QueryKeys;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.trace.Replay;

/**
 * A {@code query} request. It reads the keys that all questions share, and leaves the others to the question's {@link
 * QueryHandler}. All keys are checked when it is made, so that nothing runs or is written if one is wrong.
 */
final class QueryRequest {
    private final Solver solver;
    private final OptionalDouble snapMetres;
    private final SavedFiles saved;
    private final DebugRequest debug;
    private final QueryHandler handler;
    private final RoadMap map;
    private final Query query;
    private final boolean isIndexBuild;
    private final List<String> warnings = new ArrayList<>();

    QueryRequest(OpenedMap opened, Fields request, Solver solver, Function<Scoring.Hours, RoadMap> scoredFor) {
        this.solver = solver;
        QueryKeys keys = QueryKeys.read(opened.elements(), opened.map(), request);
        snapMetres = keys.snapMetres();
        saved = SavedFiles.ofRun(request);
        debug = new DebugRequest(opened, request);
        handler = QuestionCli.of(keys.query().question())
                .handler(new QueryContext(
                        opened,
                        request,
                        keys.query(),
                        request.flag("paths", true),
                        !saved.isEmpty(),
                        solver,
                        scoredFor,
                        warnings::add));
        map = handler.map();
        isIndexBuild = request.flag("indexBuild", false);
        query = isIndexBuild ? indexBuildFor(keys.query()) : handler.query();
    }

    /** Runs the query, writes its files and returns the reply. If it will take long, that is said first. */
    ObjectNode run(Consumer<String> forewarn) {
        query.algorithm().warning(solver, map, query).ifPresent(forewarn);
        Tracer tracer = saved.needsTrace() || debug.needsTrace() ? Tracer.recording() : Tracer.OFF;
        Answer answer = solver.answer(map, query, tracer);
        Reply reply = new Reply();
        ObjectNode json = reply.json().put("algorithm", query.algorithm().id());
        if (!isIndexBuild) {
            handler.reply(answer, reply);
        }
        Replay replay = new Replay(answer, tracer.finish());
        debug.answer(solver, replay, json);
        saved.writeRun(replay, reply);
        if (replay.trace().isTruncated() && tracer.isOn()) {
            warnings.add("The trace is cut after " + Units.count(Tracer.DEFAULT_CAPACITY, "step")
                    + "; the answer is whole.");
        }
        warnings.forEach(warning -> json.withArrayProperty("warnings").add(warning));
        snapMetres.ifPresent(metres -> json.set("snap", AnswerJson.metres(metres)));
        json.put("complete", answer.isComplete());
        answer.remark().ifPresent(remark -> json.put("note", remark));
        putStats(answer, json.putObject("stats"));
        return json;
    }

    /** What a project would keep of this query; empty if the run was one that cannot be asked again. */
    Optional<Snapshot> snapshot() {
        return Catalog.offers(query.question()) ? Optional.of(Snapshot.of(query, map)) : Optional.empty();
    }

    private Query indexBuildFor(Query asked) {
        Algorithm.Construction construction = asked.algorithm().construction().orElseThrow(() -> {
            List<String> others = Catalog.algorithms(asked.question()).stream()
                    .filter(other -> other.construction().isPresent())
                    .map(Algorithm::id)
                    .toList();
            return new InputException(
                    "\"indexBuild\": " + asked.algorithm().id() + " has no index whose building can be traced"
                            + (others.isEmpty() ? "" : "; try " + String.join(", ", others)));
        });
        return asked.by(construction.of(solver, map, asked));
    }

    private void putStats(Answer answer, ObjectNode stats) {
        stats.put("settled", answer.settled()).set("micros", Json.number(answer.nanos() / 1000.0));
        answer.counters().forEach(stats::put);
        query.algorithm().rules().forEach(rule -> stats.put(rule.id(), answer.pruned(rule)));
    }
}
