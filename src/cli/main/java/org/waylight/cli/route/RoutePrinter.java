package org.waylight.cli.route;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.route.Street;

/** Prints a route street by street, and then its length. */
final class RoutePrinter extends ReplyPrinter {
    RoutePrinter(PrintWriter out, RoadMap map) {
        super(out, map);
    }

    @Override
    protected void printAnswer(JsonNode reply) {
        List<Leg> path = new ArrayList<>();
        reply.path("path").forEach(leg -> path.add(legOf(leg)));
        if (!path.isEmpty()) {
            AlignedTable table = new AlignedTable(1);
            table.add("Along", "Length");
            Street.along(map.network(), path)
                    .forEach(street -> table.add(street.name(), Units.distance(street.metres())));
            table.print(out);
            out.println();
        }
        if (reply.has("length")) {
            say("The shortest route is " + distance(reply.get("length")) + " long.");
        }
    }

    private Leg legOf(JsonNode leg) {
        return new Leg(
                map.network().indexOf(leg.path("road").asText()),
                (int) Units.millimetres(leg.path("from").asDouble()),
                (int) Units.millimetres(leg.path("to").asDouble()));
    }
}
