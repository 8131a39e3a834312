package org.waylight.engine.safety;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Scores;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Result;

/**
 * Starts, each with a d_c, from which network expansion floods many streets and its paths bend round risk. The best few
 * are then searched on, to count the trade-offs on the way to their results.
 */
final class SafestNearbyExamples {
    private static final int STARTS = 40;
    private static final int FINALISTS = 5;
    private static final long BUDGET = 90_000;

    /** A search that settles more paths than this takes too long to watch. */
    private static final int MOST_SETTLED = 8000;

    /** The values of d_c that are tried, as multiples of the distance to the k-th nearest place. */
    private static final double[] ROOM_FOR_DETOURS = {1.35, 1.8};

    private final Trials trials;

    private SafestNearbyExamples(Trials trials) {
        this.trials = trials;
    }

    static List<Scene> of(Trials trials) {
        SafestNearbyExamples examples = new SafestNearbyExamples(trials);
        List<Scene> tried = trials.starts(STARTS, BUDGET)
                .flatMap(examples::withLimits)
                .map(examples::tried)
                .toList();
        List<Scene> finalists = trials.best(FINALISTS, tried).stream()
                .map(examples::byTradeOffs)
                .toList();
        return trials.best(1, finalists).stream().map(examples::completed).toList();
    }

    private Stream<Scene> withLimits(Scene start) {
        double metres = trials.nearest(start, trials.k()).stream()
                .mapToDouble(result -> Units.metres(result.lengthMm()))
                .max()
                .orElse(0);
        List<Double> limits = Arrays.stream(ROOM_FOR_DETOURS)
                .mapToObj(room -> metres == 0 ? SafestNearby.DC.preset() : roundedUp(room * metres))
                .distinct()
                .toList();
        return trials.amountsOr(SafestNearby.DC, limits).stream().map(limit -> start.with(SafestNearby.DC, limit));
    }

    private static Double roundedUp(double metres) {
        return BigDecimal.valueOf(metres)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }

    private Scene tried(Scene candidate) {
        Flood flood = new Flood(candidate);
        if (!flood.findResults()) {
            return candidate.scored(0);
        }
        List<Result> shortest = trials.shortestWays(candidate, flood.results);
        Scene shown = candidate
                .by(new SafestExpansion())
                .showing(trials.boundsOfResults(flood.results))
                .showing(trials.boundsOfResults(shortest));
        List<Leg> safeLegs = legsOf(flood.results);
        List<Leg> shortLegs = legsOf(shortest);
        RoadMap map = trials.map();
        return shown.scored(Scores.ofPlaces(trials, shown, flood.results)
                * Scores.ramp(flood.settled, 0, 1200)
                * Scores.ramp(flood.settled, 1.5 * MOST_SETTLED, MOST_SETTLED / 2.0)
                * Scores.ramp(Risk.avoidedShare(map, safeLegs, shortLegs), 0, 0.6)
                * Scores.ramp(Scores.ownShare(safeLegs, shortLegs), 0, 0.6)
                * Scores.of(ParetoFront.worstLevel(map, safeLegs) < map.safety().levels()));
    }

    private Scene byTradeOffs(Scene candidate) {
        Flood flood = new Flood(candidate);
        flood.findResults();
        return candidate.scored(Scores.ramp(flood.mostTradeOffs(), 1, 7));
    }

    /** Where even the best flood is too large, the default algorithm finds the answer that is to be framed. */
    private Scene completed(Scene candidate) {
        if (candidate.algorithm().isPresent()) {
            return candidate;
        }
        List<Result> results = trials.answer(candidate, new GuidedSearch()).results();
        return candidate
                .showing(trials.boundsOfResults(results))
                .showing(trials.boundsOfResults(trials.shortestWays(candidate, results)));
    }

    private static List<Leg> legsOf(List<Result> results) {
        return results.stream().flatMap(result -> result.path().stream()).toList();
    }

    /** The search of {@link SafestExpansion}, with a limit on the paths that it settles. */
    private final class Flood {
        final List<Result> results = new ArrayList<>();
        int settled;

        private final QueryContext context;
        private final LabelSearch paths;

        /** For each POI, how many paths have settled at it. Each is shorter and less safe than those before. */
        private final Map<Integer, Integer> arrivals = new HashMap<>();

        Flood(Scene candidate) {
            context = QueryContext.of(trials.search(candidate), SafestExpansion.CODE);
            paths = new LabelSearch(context);
        }

        /** Returns false if the limit came before the answer. */
        boolean findResults() {
            boolean goesOn = true;
            while (goesOn && results.size() < trials.k() && settled < MOST_SETTLED) {
                goesOn = step();
            }
            return settled < MOST_SETTLED;
        }

        /** Searches on, and returns the most trade-offs that it has seen on the way to any one result. */
        int mostTradeOffs() {
            boolean goesOn = true;
            while (goesOn && settled < MOST_SETTLED) {
                goesOn = step();
            }
            return results.stream()
                    .mapToInt(result -> arrivals.getOrDefault(result.poi(), 0))
                    .max()
                    .orElse(0);
        }

        private boolean step() {
            int label = paths.next();
            if (label == Labels.NONE) {
                return false;
            }
            settled++;
            trials.spend(1);
            int node = context.labels.node(label);
            if (context.graph.isPoi(node)) {
                arrivals.merge(context.graph.poiOf(node), 1, Integer::sum);
            }
            if (paths.claimsPoi(label) && results.size() < trials.k()) {
                results.add(context.result(label));
            }
            paths.expand(label);
            return true;
        }
    }
}
