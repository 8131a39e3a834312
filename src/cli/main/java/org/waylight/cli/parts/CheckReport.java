package org.waylight.cli.parts;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.waylight.engine.trace.Check;
import org.waylight.engine.verify.TraceChecker;
import org.waylight.render.narration.RunInspection;
import org.waylight.render.trace.Replay;

/** The outcome of the debugger's checks, as the key {@code checks} of a reply and as lines of text. */
public final class CheckReport {
    private CheckReport() {}

    /** Checks a run and adds the outcome to a reply. Returns whether all of its algorithm's checks hold. */
    public static boolean put(Replay replay, ObjectNode reply) {
        List<TraceChecker.Violation> violations = RunInspection.violations(replay);
        ArrayNode list = reply.putArray("checks");
        violations.forEach(violation -> add(violation.check(), false, list)
                .put("step", violation.step() + 1)
                .put("line", replay.trace().line(violation.step()))
                .put("says", violation.sentence()));
        replay.answer().query().algorithm().checks().stream()
                .filter(check -> violations.stream().noneMatch(violation -> violation.check() == check))
                .sorted()
                .forEach(check -> add(check, true, list));
        return violations.isEmpty();
    }

    /** A line for each check in a reply. */
    public static Stream<String> lines(JsonNode reply) {
        return StreamSupport.stream(reply.path("checks").spliterator(), false)
                .map(check -> check.path("title").asText()
                        + (check.path("holds").asBoolean()
                                ? ": holds."
                                : ": broken at step " + check.path("step") + ". "
                                        + check.path("says").asText()));
    }

    private static ObjectNode add(Check check, boolean holds, ArrayNode list) {
        return list.addObject()
                .put("check", check.id())
                .put("title", check.title())
                .put("holds", holds);
    }
}
