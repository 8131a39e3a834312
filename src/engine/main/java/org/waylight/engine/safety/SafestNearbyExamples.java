package org.waylight.engine.safety;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Scores;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Result;

/**
 * Starts, each with a d_c, from which network expansion floods many streets and its paths bend round risk. There are
 * three rounds, each dearer than the last and for fewer starts: the shortest ways to the nearest places, the safest
 * ways, and a longer search that counts the trade-offs on the way to each result.
 */
final class SafestNearbyExamples {
    private static final int STARTS = 90;
    private static final long BUDGET = 120_000;
    private static final long FLOOD_BUDGET = 35_000;
    private static final int FINALISTS = 12;
    private static final long FINAL_BUDGET = 15_000;

    /** A search that settles more paths than this takes too long to watch. */
    private static final int MOST_SETTLED = 6000;

    /** The values of d_c that are tried, as multiples of the distance to the k-th nearest place. */
    private static final double[] ROOM_FOR_DETOURS = {1.4, 1.8, 2.4};

    /** Once a search settles so many paths, no greater d_c is tried from its start. */
    private static final int AMPLE_SETTLED = 1200;

    /** A flood that reaches so many junctions within the view, or a fifth of a small map's, fills it. */
    private static final int AMPLE_JUNCTIONS = 550;

    /**
     * A path that swings this share of the view's width away from the shortest is plainly a detour. A wider swing
     * counts no more, so that it cannot make up for other paths that hardly bend.
     */
    private static final double AMPLE_SWING = 0.15;

    private final Trials trials;

    private SafestNearbyExamples(Trials trials) {
        this.trials = trials;
    }

    static List<Scene> of(Trials trials) {
        SafestNearbyExamples examples = new SafestNearbyExamples(trials);
        List<Scene> starts =
                trials.starts(STARTS, BUDGET).map(examples::byNearest).toList();
        List<Scene> tried = trials.within(FLOOD_BUDGET, trials.best(STARTS, starts).stream())
                .flatMap(start -> examples.withLimits(start.untried()).stream())
                .toList();
        List<Scene> finalists = trials.within(FINAL_BUDGET, trials.best(FINALISTS, tried).stream())
                .map(examples::byTradeOffs)
                .toList();
        return trials.best(1, finalists).stream().map(examples::completed).toList();
    }

    /**
     * A start is promising if its nearest places are well apart, and the ways to them are risky. Risk is taken per
     * metre, since its total would favour far places, whose floods use up the budget.
     */
    private Scene byNearest(Scene start) {
        List<Result> nearest = trials.nearest(start, trials.k());
        Scene shown = start.showing(trials.boundsOfResults(nearest));
        return shown.scored(
                Scores.ofPlaces(trials, shown, nearest) * Math.sqrt(Risk.perMillimetre(trials.map(), legsOf(nearest))));
    }

    private List<Scene> withLimits(Scene start) {
        double metres = trials.nearest(start, trials.k()).stream()
                .mapToDouble(result -> Units.metres(result.lengthMm()))
                .max()
                .orElse(0);
        List<Double> limits = Arrays.stream(ROOM_FOR_DETOURS)
                .mapToObj(room -> metres == 0 ? SafestNearby.DC.preset() : roundedUp(room * metres))
                .distinct()
                .toList();
        List<Scene> tried = new ArrayList<>();
        for (double limit : trials.amountsOr(SafestNearby.DC, limits)) {
            Scene candidate = start.with(SafestNearby.DC, limit);
            Flood flood = new Flood(candidate);
            tried.add(flood.findResults() ? scored(candidate, flood) : candidate.scored(0));
            if (flood.settled >= AMPLE_SETTLED) {
                break;
            }
        }
        return tried;
    }

    private static Double roundedUp(double metres) {
        return BigDecimal.valueOf(metres)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }

    private Scene scored(Scene candidate, Flood flood) {
        List<Result> shortest = trials.shortestWays(candidate, flood.results);
        Scene shown = candidate
                .by(new SafestExpansion())
                .showing(trials.boundsOfResults(flood.results))
                .showing(trials.boundsOfResults(shortest));
        List<Leg> safeLegs = legsOf(flood.results);
        List<Leg> shortLegs = legsOf(shortest);
        double bend = 0;
        for (int i = 0; i < Math.min(Trials.USUAL_K, shortest.size()); i++) {
            double swing = Scores.separation(
                    trials, shown, flood.results.get(i).path(), shortest.get(i).path());
            bend += Math.min(AMPLE_SWING, swing) / Trials.USUAL_K;
        }
        RoadMap map = trials.map();
        double ample = Math.min(AMPLE_JUNCTIONS, map.network().junctions().count() / 5.0);

        int worstLevel = ParetoFront.worstLevel(map, safeLegs);
        return shown.scored(Scores.ofPlaces(trials, shown, flood.results)
                * Scores.ramp(flood.junctionsIn(trials.frameOf(shown)), 0, ample)
                * Scores.ramp(flood.settled, 0, 3 * ample)
                * Scores.ramp(flood.settled, 2 * MOST_SETTLED, MOST_SETTLED / 2.0)
                * Scores.ramp(Risk.avoidedShare(map, safeLegs, shortLegs), 0, 0.6)
                * Risk.scoreOfCoverage(map, safeLegs)
                * Scores.ramp(bend, 0, AMPLE_SWING)
                * Scores.of(worstLevel < map.safety().levels())
                * (worstLevel > ParetoFront.worstLevel(map, shortLegs) ? 1 : 0.7));
    }

    private Scene byTradeOffs(Scene candidate) {
        Flood flood = new Flood(candidate);
        flood.findResults();
        return candidate.scored(Scores.ramp(flood.mostTradeOffs(), 0, 7));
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
        private final BitSet reached = new BitSet();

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

        int junctionsIn(Bounds view) {
            Junctions junctions = trials.map().network().junctions();
            int count = 0;
            for (int vertex = reached.nextSetBit(0); vertex >= 0; vertex = reached.nextSetBit(vertex + 1)) {
                Point point = junctions.point(vertex);
                count += view.contains(point.x(), point.y()) ? 1 : 0;
            }
            return count;
        }

        private boolean step() {
            int label = paths.next();
            if (label == Labels.NONE) {
                return false;
            }
            settled++;
            trials.spend(1);
            int node = context.labels.node(label);
            if (context.graph.isVertex(node)) {
                reached.set(node);
            } else if (context.graph.isPoi(node)) {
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
