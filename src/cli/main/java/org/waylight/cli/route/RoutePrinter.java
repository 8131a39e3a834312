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
import org.waylight.formats.io.Words;
import org.waylight.render.route.Street;

/** Prints a route street by street, and then its length. The printers of other questions' routes extend it. */
public class RoutePrinter extends ReplyPrinter {
    public RoutePrinter(PrintWriter out, RoadMap map) {
        super(out, map);
    }

    @Override
    protected final void printAnswer(JsonNode reply) {
        List<Leg> path = pathOf(reply);
        if (!path.isEmpty()) {
            AlignedTable table = new AlignedTable(2);
            table.add("Turn", "Along", "Length");
            Street.along(map.network(), path)
                    .forEach(street ->
                            table.add(Words.of(street.turn()), street.title(), Units.distance(street.metres())));
            table.print(out);
            out.println();
        }
        if (reply.has("length")) {
            printSummary(reply);
        }
    }

    /** Prints what a reply that has a route says of it. */
    protected void printSummary(JsonNode reply) {
        if (reply.has("race")) {
            AlignedTable table = new AlignedTable(1, 2, 3, 4);
            table.add("Algorithm", "Place", "Junctions", "Length", "Excess");
            reply.get("race")
                    .forEach(lane -> table.add(
                            lane.path("algorithm").asText(),
                            lane.path("place").asText(),
                            Units.number(lane.path("work").asDouble()),
                            distance(lane.path("length")),
                            lane.has("excess") ? distance(lane.get("excess")) : "exact"));
            table.print(out);
            out.println();
        }
        say((reply.path("exact").asBoolean() ? "The shortest route is " : "The route is ")
                + distance(reply.get("length")) + " long.");
    }

    private List<Leg> pathOf(JsonNode route) {
        List<Leg> path = new ArrayList<>();
        route.path("path")
                .forEach(leg -> path.add(new Leg(
                        map.network().indexOf(leg.path("road").asText()),
                        (int) Units.millimetres(leg.path("from").asDouble()),
                        (int) Units.millimetres(leg.path("to").asDouble()))));
        return path;
    }
}
