package org.waylight.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Snap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.TraceDiff;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.request.QueryKeys;
import org.waylight.render.narration.Narrator;
import org.waylight.render.narration.Why;
import org.waylight.render.trace.Replay;

/** The keys of a query that ask about its run: {@code break}, {@code why} and {@code against}. */
final class DebugRequest {
    private static final int MOST_STEPS = 100;
    private final Optional<Breakpoint> breakpoint;
    private final Optional<BiFunction<Solver, Replay, Why>> why;
    /** The same query with the keys under "against" changed. */
    private final Optional<Query> rival;

    DebugRequest(OpenedMap opened, Fields request) {
        breakpoint = request.optional("break", request::text).map(Breakpoint::parse);
        why = request.optional("why", key -> request.object(key, subject -> explanationOf(subject, opened)));
        rival = request.optional(
                "against",
                key -> request.object(
                        key, changes -> QueryKeys.read(opened.elements(), opened.map(), request.overriddenBy(changes))
                                .query()));
    }

    /** The subject is a POI or a location. It is looked up now, and explained once the run is there. */
    private static BiFunction<Solver, Replay, Why> explanationOf(Fields subject, OpenedMap opened) {
        if (subject.has("poi")) {
            int poi = opened.map().pois().indexOf(subject.text("poi"));
            return (solver, replay) -> Why.ofPoi(solver, replay, poi);
        }
        Location place = opened.elements()
                .location(opened.map().network(), subject, Snap.DEFAULT_LIMIT_METRES)
                .location();
        return (solver, replay) -> Why.at(replay, place);
    }

    boolean needsTrace() {
        return breakpoint.isPresent() || why.isPresent() || rival.isPresent();
    }

    void answer(Solver solver, Replay replay, ObjectNode reply) {
        Trace trace = replay.trace();
        breakpoint.ifPresent(stop -> steps(
                replay,
                IntStream.range(0, trace.size())
                        .filter(step -> stop.condition().holds(trace, step))
                        .boxed(),
                reply.putArray("hits")));
        why.map(ask -> ask.apply(solver, replay))
                .ifPresent(found -> steps(
                        replay,
                        found.steps().stream(),
                        reply.putObject("why").put("verdict", found.verdict()).putArray("history")));
        rival.map(query -> Replay.record(solver, replay.answer().map(), query)).ifPresent(other -> {
            TraceDiff difference = TraceDiff.of(replay.answer().map().network(), trace, other.trace());
            ObjectNode into = reply.putObject("against")
                    .put("algorithm", other.answer().query().algorithm().id())
                    .put("settled", other.answer().settled())
                    .put("roadsOnlyHere", difference.onlyFirst().cardinality())
                    .put("roadsOnlyThere", difference.onlySecond().cardinality());
            difference.firstPosition().ifPresent(position -> into.put("firstDifference", position));
        });
    }

    /** The reply counts steps from 1, as the window does. */
    private static void steps(Replay replay, Stream<Integer> steps, ArrayNode into) {
        steps.limit(MOST_STEPS).forEach(step -> into.addObject()
                .put("step", step + 1)
                .put("line", replay.trace().line(step))
                .put("says", Narrator.sentence(replay, step + 1)));
    }
}
