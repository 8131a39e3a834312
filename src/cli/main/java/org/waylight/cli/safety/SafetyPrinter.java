package org.waylight.cli.safety;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.stream.IntStream;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;

/** Prints the safest places with their metres on each level, and how they compare with the nearest. */
final class SafetyPrinter extends ReplyPrinter {
    SafetyPrinter(PrintWriter out, RoadMap map) {
        super(out, map);
    }

    @Override
    protected void printAnswer(JsonNode reply) {
        JsonNode nearest = reply.path("nearest");
        printResults("", reply.path("results"));
        printResults("The nearest, by their shortest paths:", nearest.path("results"));
        printResults("Every best trade-off, the shortest first:", reply.path("tradeOffs"));
        if (!nearest.path("results").isEmpty()) {
            String avoided = byLevel(nearest.path("avoided"));
            say("In both answers: " + Units.count(nearest.path("shared").size(), "place") + ". The safest paths are "
                    + distance(nearest.path("extraLength")) + " longer in all, and avoid "
                    + (avoided.isEmpty() ? "nothing" : avoided) + ".");
        }
        say("Safety: " + reply.path("safety").asText());
    }

    @Override
    protected String measureHeading(JsonNode firstResult) {
        return "Length by level (1 is least safe, " + map.safety().levels() + " safest)";
    }

    @Override
    protected String measure(JsonNode result) {
        return byLevel(result.path("exposure"));
    }

    /** Lists the levels that have any metres, as in "L1 20 m, L4 310 m". */
    static String byLevel(JsonNode metres) {
        return IntStream.range(0, metres.size())
                .filter(level -> metres.get(level).asDouble() > 0)
                .mapToObj(level -> "L" + (level + 1) + " " + distance(metres.get(level)))
                .collect(joining(", "));
    }
}
