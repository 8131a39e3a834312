package org.waylight.cli.batch;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.cli.parts.CheckReport;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Snap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.engine.trace.SettledOrder;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.TraceDiff;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.request.QueryKeys;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.narration.Narrator;
import org.waylight.render.narration.RunInspection;
import org.waylight.render.narration.Why;
import org.waylight.render.trace.Replay;

/**
 * The keys of a query that ask about its run: {@code break}, {@code why}, {@code against}, {@code checks} and {@code
 * atStep}.
 */
final class DebugRequest {
    private static final int MOST_STEPS = 100;
    private final Optional<Breakpoint> breakpoint;
    private final Optional<BiFunction<Solver, Replay, Why>> why;
    /** The same query with the keys under "against" changed, or the one that replays the trace which they name. */
    private final Optional<Query> rival;

    private final boolean checks;

    /** The position at which the variables and the queue are wanted. */
    private final Optional<Integer> position;

    DebugRequest(OpenedMap opened, Fields request) {
        breakpoint = request.optional("break", request::text).map(Breakpoint::parse);
        why = request.optional("why", key -> request.object(key, subject -> explanationOf(subject, opened)));
        rival = request.optional(
                "against",
                key -> request.object(
                        key,
                        changes -> changes.has("trace")
                                ? ForeignTrace.readOn(changes.path("trace"), opened.map())
                                        .query()
                                : QueryKeys.read(opened.elements(), opened.map(), request.overriddenBy(changes))
                                        .query()));
        checks = request.flag("checks", false);
        position = request.optional("atStep", key -> request.whole(key, 0));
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
        return breakpoint.isPresent() || why.isPresent() || rival.isPresent() || checks || position.isPresent();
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
            if (other.answer().query().algorithm() instanceof ForeignTrace) {
                putSettledDifference(replay, other, into);
            } else {
                difference.firstPosition().ifPresent(first -> into.put("firstDifference", first));
            }
        });
        if (checks) {
            CheckReport.put(replay, reply);
        }
        position.ifPresent(at -> putState(replay, at, reply.putObject("state")));
    }

    /** Another program records other events than Waylight does, so only the paths that the two settle are compared. */
    private static void putSettledDifference(Replay own, Replay other, ObjectNode into) {
        new SettledOrder(own.answer().map().network(), own.trace(), other.trace())
                .firstDifference()
                .ifPresent(difference -> into.put(
                                "firstDifference",
                                difference.firstStep() == Tracer.NONE
                                        ? own.trace().size()
                                        : difference.firstStep() + 1)
                        .put("says", RunInspection.sentence(own, other, difference)));
    }

    private static void putState(Replay replay, int position, ObjectNode into) {
        Trace trace = replay.trace();
        if (position < 1 || position > trace.size()) {
            throw new InputException(
                    "\"atStep\" must be from 1 to " + trace.size() + ", the steps of this run, not " + position);
        }
        describe(replay, position - 1, into).put("queued", trace.queueAt(position).length);
        ObjectNode variables = into.putObject("variables");
        RunInspection.variablesAt(replay, position)
                .forEach((variable, value) -> variables.put(variable.symbol(), value.text()));
    }

    private static ObjectNode describe(Replay replay, int step, ObjectNode into) {
        return into.put("step", step + 1)
                .put("line", replay.trace().line(step))
                .put("says", Narrator.sentence(replay, step + 1));
    }

    /** The reply counts steps from 1, as the window does. */
    private static void steps(Replay replay, Stream<Integer> steps, ArrayNode into) {
        steps.limit(MOST_STEPS).forEach(step -> describe(replay, step, into.addObject()));
    }
}
