package org.waylight.cli.zones;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;

/** Prints what a route via zones costs, beside the shortest route, and the alphas at which it changes. */
final class ZonePrinter extends ReplyPrinter {
    ZonePrinter(PrintWriter out, RoadMap map) {
        super(out, map);
    }

    @Override
    protected void printAnswer(JsonNode reply) {
        printRoute("The route", reply);
        printRoute("The shortest", reply.path("shortest"));
        if (reply.has("alphas")) {
            List<String> changes = new ArrayList<>();
            reply.at("/alphas/changes").forEach(alpha -> changes.add(alpha.asText()));
            say(
                    changes.isEmpty()
                            ? "It is the same at every alpha."
                            : "It changes at alpha " + String.join(", ", changes) + ".");
        }
    }

    private void printRoute(String name, JsonNode route) {
        if (route.has("cost")) {
            say(name + " costs " + distance(route.path("cost")) + ". It is " + distance(route.path("length"))
                    + " long, with " + distance(route.path("exposed")) + " outside the zones.");
        }
    }
}
