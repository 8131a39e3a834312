package org.waylight.render.route;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.BreadthFirst;
import org.waylight.engine.route.Greedy;
import org.waylight.engine.route.RouteAlgorithm;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.trace.Trace;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.trace.Replay;

/** What each algorithm for a route does, in its own terms. Each method is empty where the usual words will do. */
final class RouteSentences {
    private RouteSentences() {}

    static Optional<String> progress(Answer answer) {
        return Optional.ofNullable(
                switch (answer.query().algorithm().id()) {
                    case "astar", "td-astar" -> "Spreading from A, first along the paths that point toward B.";
                    case "bidirectional" -> "Spreading from A and from B by turns, until the two meet.";
                    case "alt" -> "Spreading from A. Each junction's h is the best bound that any landmark gives.";
                    case "ch" -> "Climbing from A and from B to ever more important junctions, by shortcuts.";
                    case "bfs" -> "Spreading from A one road at a time, however long each is.";
                    case "greedy" -> "Heading for B from whichever junction is nearest to it.";
                    default -> null;
                });
    }

    static Optional<String> onSettling(Replay replay, int step) {
        Algorithm algorithm = replay.answer().query().algorithm();
        Trace trace = replay.trace();
        Estimate estimate = new Estimate(replay, step);
        String place = PlaceNames.of(replay, step);
        String g = estimate.format(estimate.g());
        String h = estimate.format(estimate.h());
        if (algorithm instanceof BreadthFirst) {
            return Optional.of("Settled the oldest in the queue: " + place + ", "
                    + Units.count(roadsTo(replay, step), "road") + " from A.");
        }
        if (algorithm instanceof Greedy) {
            return Optional.of("Settled the least h in the queue: " + place + ", " + h + " from B in a straight line.");
        }
        if (!trace.style().groups().isEmpty()) {
            return Optional.of("Settled " + place + ", " + g + (trace.group(step) == 0 ? " from A." : " from B."));
        }
        String source = estimate.triangles().stream()
                .limit(1)
                .filter(best -> best.bound() > 0)
                .map(best -> " Landmark " + LandmarkMarkers.nameOf(best.landmark()) + " gives h: "
                        + Estimate.formula(best) + " = " + Estimate.figures(best) + ".")
                .collect(joining());
        return Optional.of("Settled the least f in the queue, " + estimate.format(estimate.f())
                        + ": g = " + g
                        + " to " + place + ", and h = " + h
                        + (RouteAlgorithm.isExact(replay.answer().query())
                                ? " more at least."
                                : ", which may be too much.")
                        + source)
                .filter(sentence -> trace.hasEstimates());
    }

    /** How many roads a step's path has. */
    static int roadsTo(Replay replay, int step) {
        Trace trace = replay.trace();
        return (int) trace.ancestry(step)
                .filter(each ->
                        !trace.legs(each, replay.answer().map().network()).isEmpty())
                .count();
    }
}
