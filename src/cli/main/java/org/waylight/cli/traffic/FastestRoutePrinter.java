package org.waylight.cli.traffic;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import org.waylight.cli.route.RoutePrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;

/** Prints the fastest route's time, and when in the day another route takes over. */
final class FastestRoutePrinter extends RoutePrinter {
    FastestRoutePrinter(PrintWriter out, RoadMap map) {
        super(out, map);
    }

    @Override
    protected void printSummary(JsonNode reply) {
        say("The fastest route takes " + Units.duration(reply.path("seconds").asDouble()) + ", and is "
                + distance(reply.get("length")) + " long.");
        for (JsonNode change : reply.at("/day/changes")) {
            JsonNode route = reply.at("/day/routes").get(change.path("route").asInt());
            say("From " + change.path("from").asText() + " it goes via "
                    + route.path("via").asText() + ", " + distance(route.path("length")) + ".");
        }
        say(reply.path("traffic").asText());
    }
}
