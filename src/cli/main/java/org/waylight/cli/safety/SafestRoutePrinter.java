package org.waylight.cli.safety;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.route.RoutePrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;

/** Prints the safest route's exposure, and the other routes if they were asked for. */
final class SafestRoutePrinter extends RoutePrinter {
    SafestRoutePrinter(PrintWriter out, RoadMap map) {
        super(out, map);
    }

    @Override
    protected void printSummary(JsonNode reply) {
        if (reply.has("options")) {
            AlignedTable table = new AlignedTable(1, 2, 3);
            table.add("Route", "Time", "Length", "Extra", "Risk");
            reply.get("options")
                    .forEach(option -> table.add(
                            option.path("role").asText(),
                            Units.duration(option.path("seconds").asDouble()),
                            distance(option.path("length")),
                            distance(option.path("extraLength")),
                            option.path("risk").asText()));
            table.print(out);
            out.println();
        }
        if (reply.has("tradeOffs")) {
            AlignedTable table = new AlignedTable(0);
            table.add("Length", "Length by level");
            reply.get("tradeOffs")
                    .forEach(route ->
                            table.add(distance(route.path("length")), SafetyPrinter.byLevel(route.path("exposure"))));
            table.print(out);
            out.println();
        }
        String levels = SafetyPrinter.byLevel(reply.path("exposure"));
        say("The safest route is " + distance(reply.get("length")) + " long" + (levels.isEmpty() ? "" : ": " + levels)
                + ". The shortest is " + distance(reply.path("shortest")) + ".");
        say("Safety: " + reply.path("safety").asText());
    }
}
