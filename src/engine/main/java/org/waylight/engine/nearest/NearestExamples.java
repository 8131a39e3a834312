package org.waylight.engine.nearest;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Scores;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Pois;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Result;

/** Starts from which a search floods many streets, and finds other places than those nearest as the crow flies. */
final class NearestExamples {
    private static final int STARTS = 60;
    private static final long BUDGET = 80_000;

    private NearestExamples() {}

    static List<Scene> of(Trials trials) {
        return trials.starts(STARTS, BUDGET).map(start -> tried(trials, start)).toList();
    }

    private static Scene tried(Trials trials, Scene start) {
        Answer answer = trials.answer(start, Nearest.byExpansion());
        List<Integer> byRoad = answer.results().stream().map(Result::poi).toList();
        Pois pois = trials.map().pois();
        List<Integer> byAir = nearestByAir(trials, start.pins().start(), byRoad);
        Scene shown = start.by(Nearest.byExpansion())
                .showing(trials.boundsOfResults(answer.results()))
                .showing(Bounds.of(byAir.stream().map(pois::point).toList()));
        boolean findsOthers = !new HashSet<>(byRoad).containsAll(byAir);
        boolean hasOtherWinner = !byAir.isEmpty() && !byAir.get(0).equals(byRoad.get(0));
        return shown.scored(Scores.ofPlaces(trials, shown, answer.results())
                * Scores.ramp((double) answer.settled(), 0, 700)
                * (findsOthers ? 1 : 0.3)
                * (hasOtherWinner ? 1 : 0.5));
    }

    /** As many places as were found by road. None can be further off than the furthest of those. */
    private static List<Integer> nearestByAir(Trials trials, Point start, List<Integer> byRoad) {
        Pois pois = trials.map().pois();
        ToDoubleFunction<Integer> distance = poi -> start.distanceTo(pois.point(poi));
        double furthest = byRoad.stream().mapToDouble(distance).max().orElse(0);
        trials.spend(pois.count() / 4);
        return pois.indices()
                .boxed()
                .filter(poi -> distance.applyAsDouble(poi) <= furthest)
                .sorted(Comparator.comparingDouble(distance))
                .limit(byRoad.size())
                .toList();
    }
}
