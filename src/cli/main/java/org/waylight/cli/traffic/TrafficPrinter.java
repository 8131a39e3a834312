package org.waylight.cli.traffic;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import org.waylight.cli.parts.ReplyPrinter;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.Fastest;

/** Prints the fastest places, and which of them is the soonest reached as the day goes on. */
final class TrafficPrinter extends ReplyPrinter {
    TrafficPrinter(PrintWriter out, RoadMap map) {
        super(out, map);
    }

    @Override
    protected void printAnswer(JsonNode reply) {
        printResults("", reply.path("results"));
        for (JsonNode winner : reply.at("/day/winners")) {
            say("From " + winner.path("from").asText() + " the soonest is "
                    + poiOf(winner).title() + ".");
        }
        say(reply.path("traffic").asText());
    }

    @Override
    protected String furtherWork(JsonNode stats) {
        return stats.has(Fastest.PAGE_READS)
                ? ", and read " + Units.count(stats.get(Fastest.PAGE_READS).asLong(), "page")
                : "";
    }
}
