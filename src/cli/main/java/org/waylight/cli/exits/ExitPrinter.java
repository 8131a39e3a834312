package org.waylight.cli.exits;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import org.waylight.cli.parts.AlignedTable;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;

/** Prints the places and the exits of a safe region, or the table of what a trip cost each kind of client. */
final class ExitPrinter extends ReplyPrinter {
    ExitPrinter(PrintWriter out, RoadMap map) {
        super(out, map);
    }

    /** A trip is many searches, so the lines about one run are left out. */
    @Override
    public void print(JsonNode reply) {
        if (reply.has("trip")) {
            printResults("", reply.path("results"));
            printTrip(reply.get("trip"));
        } else {
            super.print(reply);
        }
    }

    @Override
    protected void printAnswer(JsonNode reply) {
        printResults("", reply.path("results"));
        for (JsonNode exit : reply.path("exits")) {
            String place = exit.has("vertex")
                    ? exit.get("vertex").asText()
                    : exit.path("road").asText() + "@" + exit.path("offset").asText();
            say(exit.path("kind").asText() + " exit at " + place);
        }
    }

    private void printTrip(JsonNode trip) {
        say("A trip of " + distance(trip.path("length")) + " in "
                + Units.duration(trip.path("seconds").asDouble()) + ":");
        AlignedTable table = new AlignedTable(1, 2, 3, 4);
        table.add("", "Messages", "Points sent", "Server ms", "Seconds stale");
        addClient(table, "By exits", trip.path("exits"));
        addClient(table, "Polling each second", trip.path("polling"));
        addClient(table, "Polling every " + trip.path("poll").asText() + " s", trip.path("slowPolling"));
        table.print(out);
    }

    private static void addClient(AlignedTable table, String name, JsonNode tally) {
        table.add(
                name,
                Units.number(tally.path("messages").asDouble()),
                Units.number(tally.path("points").asDouble()),
                Units.number(Math.rint(tally.path("micros").asDouble() / 100) / 10),
                tally.path("stale").asText());
    }
}
