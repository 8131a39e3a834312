package org.waylight.cli.parts;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;

/** Prints the reply to a query as tables and sentences. This class suits the reply of a plain {@link QueryHandler}. */
public class ReplyPrinter {
    protected final PrintWriter out;
    protected final RoadMap map;

    public ReplyPrinter(PrintWriter out, RoadMap map) {
        this.out = out;
        this.map = map;
    }

    /** Prints the answer, and then what the reply says about the run. */
    public void print(JsonNode reply) {
        printAnswer(reply);
        if (reply.has("note")) {
            say(reply.get("note").asText());
        }
        if (reply.has("snap")) {
            say("The start is " + distance(reply.get("snap")) + " from the road.");
        }
        printDebugging(reply);
        JsonNode stats = reply.path("stats");
        say(reply.path("algorithm").asText() + " settled "
                + Units.count(stats.path("settled").asLong(), "path") + " in "
                + Units.number(stats.path("micros").asDouble() / 1000) + " ms" + furtherWork(stats) + ".");
    }

    /** Prints the keys that the question's handler wrote. */
    protected void printAnswer(JsonNode reply) {
        printResults("", reply.path("results"));
        boolean tableSaysAll =
                !reply.path("results").isEmpty() && reply.path("figures").isEmpty();
        if (reply.has("description") && !tableSaysAll) {
            say("Found " + reply.get("description").asText() + ".");
        }
    }

    /** A clause, with its leading comma, on any work of the search besides settling paths. */
    protected String furtherWork(JsonNode stats) {
        return "";
    }

    /** The heading of the last column in a table of results, which by default holds the travel time, if any. */
    protected String measureHeading(JsonNode firstResult) {
        return firstResult.has("seconds") ? "Time" : "";
    }

    /** A result's cell in that column. */
    protected String measure(JsonNode result) {
        return result.has("seconds") ? Units.duration(result.get("seconds").asDouble()) : "";
    }

    /** Prints ranked places as a table, under a heading unless that is empty. With no places it prints nothing. */
    protected final void printResults(String heading, JsonNode results) {
        if (results.isEmpty()) {
            return;
        }
        AlignedTable table = new AlignedTable(0, 3);
        table.add("#", "Place", "Id", "Length", measureHeading(results.get(0)));
        int rank = 0;
        for (JsonNode result : results) {
            Poi poi = poiOf(result);
            table.add(
                    Integer.toString(++rank), poi.title(), poi.id(), distance(result.path("length")), measure(result));
        }
        if (!heading.isEmpty()) {
            say(heading);
        }
        table.print(out);
        out.println();
    }

    /** Prints a line, which may hold names from the user's files. */
    protected final void say(String line) {
        out.println(AlignedTable.withoutControls(line));
    }

    /** The POI that an object names under the key "poi". */
    protected final Poi poiOf(JsonNode row) {
        return map.pois().get(map.pois().indexOf(row.path("poi").asText()));
    }

    protected static String distance(JsonNode metres) {
        return Units.distance(metres.asDouble());
    }

    private void printDebugging(JsonNode reply) {
        for (JsonNode steps : List.of(reply.path("hits"), reply.at("/why/history"))) {
            steps.forEach(step ->
                    say("Step " + step.path("step") + ": " + step.path("says").asText()));
        }
        if (reply.has("why")) {
            say(reply.at("/why/verdict").asText());
        }
        JsonNode rival = reply.path("against");
        if (!rival.isMissingNode()) {
            say(rival.path("algorithm").asText() + " settled "
                    + Units.count(rival.path("settled").asLong(), "path")
                    + (rival.has("firstDifference")
                            ? ", and first differs at step " + rival.get("firstDifference") + "."
                            : ", and never differs."));
            if (rival.has("says")) {
                say(rival.path("says").asText());
            }
        }
        JsonNode state = reply.path("state");
        if (!state.isMissingNode()) {
            say("Step " + state.path("step") + ", on line " + state.path("line") + ": "
                    + state.path("says").asText());
            state.path("variables")
                    .properties()
                    .forEach(variable -> say("  " + variable.getKey() + " = "
                            + (variable.getValue().asText().isEmpty()
                                    ? "–"
                                    : variable.getValue().asText())));
        }
        CheckReport.lines(reply).forEach(this::say);
    }
}
