package org.waylight.cli.parts;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.Fastest;

/** Prints the reply to a query as tables and sentences. */
public record ReplyPrinter(PrintWriter out, RoadMap map, Question question) {
    public void print(JsonNode reply) {
        table("", reply.path("results"));
        if (reply.has("trip")) {
            trip(reply.get("trip"));
            return;
        }
        reply.path("exits")
                .forEach(exit ->
                        out.println(AlignedTable.harmless(exit.path("kind").asText() + " exit at "
                                + (exit.has("vertex")
                                        ? exit.get("vertex").asText()
                                        : exit.path("road").asText() + "@"
                                                + exit.path("offset").asText()))));
        route("The route", reply);
        route("The shortest", reply.path("shortest"));
        if (reply.has("alphas")) {
            List<String> changes = new ArrayList<>();
            reply.at("/alphas/changes").forEach(alpha -> changes.add(alpha.asText()));
            out.println(
                    changes.isEmpty()
                            ? "It is the same at every alpha."
                            : "It changes at alpha " + String.join(", ", changes) + ".");
        }
        JsonNode nearest = reply.path("nearest");
        table("The nearest, by their shortest paths:", nearest.path("results"));
        table("Every best trade-off, the shortest first:", reply.path("tradeOffs"));
        if (reply.has("note")) {
            out.println(reply.get("note").asText());
        }
        if (!nearest.path("results").isEmpty()) {
            out.println("In both answers: " + Units.count(nearest.path("shared").size(), "place")
                    + ". The safest paths are "
                    + Units.distance(nearest.path("extraLength").asDouble()) + " longer in all, and avoid "
                    + (byLevel(nearest.path("avoided")).isEmpty() ? "nothing" : byLevel(nearest.path("avoided")))
                    + ".");
        }
        if (question.usesSafety()) {
            out.println("Safety: " + reply.path("safety").asText());
        }
        reply.at("/day/winners")
                .forEach(winner -> out.println("From " + winner.path("from").asText() + " the soonest is "
                        + AlignedTable.harmless(map.pois()
                                .get(map.pois().indexOf(winner.path("poi").asText()))
                                .title()) + "."));
        if (question.usesTime()) {
            out.println(reply.path("traffic").asText());
        }
        if (reply.has("snap")) {
            out.println("The start is " + Units.distance(reply.get("snap").asDouble()) + " from the road.");
        }
        Stream.of(reply.path("hits"), reply.at("/why/history"))
                .forEach(steps -> steps.forEach(step -> out.println("Step " + step.path("step") + ": "
                        + AlignedTable.harmless(step.path("says").asText()))));
        if (reply.has("why")) {
            out.println(reply.at("/why/verdict").asText());
        }
        if (reply.has("against")) {
            out.println(reply.at("/against/algorithm").asText() + " settled "
                    + Units.count(reply.at("/against/settled").asLong(), "path") + ", and first differs at step "
                    + reply.at("/against/firstDifference").asText("none") + ".");
        }
        JsonNode stats = reply.path("stats");
        out.println(reply.path("algorithm").asText() + " settled "
                + Units.count(stats.path("settled").asLong(), "path") + " in "
                + Units.number(stats.path("micros").asDouble() / 1000) + " ms"
                + (stats.has(Fastest.PAGE_READS)
                        ? ", and read "
                                + Units.count(stats.path(Fastest.PAGE_READS).asLong(), "page")
                        : "")
                + ".");
    }

    private void trip(JsonNode trip) {
        out.println("A trip of " + Units.distance(trip.path("length").asDouble()) + " in "
                + Units.duration(trip.path("seconds").asDouble()) + ":");
        AlignedTable table = new AlignedTable(1, 2, 3, 4);
        table.add("", "Messages", "Points sent", "Server ms", "Seconds stale");
        BiConsumer<String, JsonNode> row = (name, tally) -> table.add(
                name,
                Units.number(tally.path("messages").asDouble()),
                Units.number(tally.path("points").asDouble()),
                Units.number(Math.rint(tally.path("micros").asDouble() / 100) / 10),
                tally.path("stale").asText());
        row.accept("By exits", trip.path("exits"));
        row.accept("Polling each second", trip.path("polling"));
        row.accept("Polling every " + trip.path("poll").asText() + " s", trip.path("slowPolling"));
        table.print(out);
    }

    private void route(String name, JsonNode route) {
        if (route.has("cost")) {
            out.println(name + " costs " + Units.distance(route.path("cost").asDouble()) + ". It is "
                    + Units.distance(route.path("length").asDouble()) + " long, with "
                    + Units.distance(route.path("exposed").asDouble()) + " outside the zones.");
        }
    }

    private void table(String heading, JsonNode rows) {
        if (rows.isEmpty()) {
            return;
        }
        AlignedTable table = new AlignedTable(0, 3);
        table.add(
                "#",
                "Place",
                "Id",
                "Length",
                question.usesSafety()
                        ? "Metres by level (1 is least safe, " + map.safety().levels() + " safest)"
                        : question.usesTime() ? "Time" : "");
        int rank = 0;
        for (JsonNode row : rows) {
            Poi poi = map.pois().get(map.pois().indexOf(row.path("poi").asText()));
            table.add(
                    Integer.toString(++rank),
                    poi.title(),
                    poi.id(),
                    Units.distance(row.path("length").asDouble()),
                    row.has("seconds")
                            ? Units.duration(row.path("seconds").asDouble())
                            : byLevel(row.path("exposure")));
        }
        if (!heading.isEmpty()) {
            out.println(heading);
        }
        table.print(out);
        out.println();
    }

    private static String byLevel(JsonNode metres) {
        return IntStream.range(0, metres.size())
                .filter(level -> metres.get(level).asDouble() > 0)
                .mapToObj(level -> "L" + (level + 1) + " "
                        + Units.distance(metres.get(level).asDouble()))
                .collect(joining(", "));
    }
}
