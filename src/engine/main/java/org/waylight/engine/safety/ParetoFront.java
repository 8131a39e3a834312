package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Solver;

/**
 * The Pareto front of length and safety on the way to one POI: the paths that no other beats in both.
 *
 * <p>One {@link GoalDirectedSearch} finds them all, safest first, by lowering its limit on length to that of each path
 * that it finds.
 *
 * @param paths the shortest first, and so the safest last; empty if the POI cannot be reached
 * @param cutAtMetres present if there were too many to find, and only those shorter than this are listed
 */
public record ParetoFront(RoadMap map, int poi, Measure measure, List<Result> paths, OptionalDouble cutAtMetres) {
    /** If the whole front is too large, it is cut at these multiples of the shortest path's length, in turn. */
    private static final double[] FALLBACKS = {2, 1.5, 1.25, 1.1, 1.01};

    private static final int MOST_COMPARED = 5;

    /** A chart with more paths than this tells no more. */
    private static final int AMPLE_PATHS = 10;

    /** With more paths than this, their dots run together. */
    private static final int CROWDED_PATHS = 60;

    /** The front from the start of a safest-nearby query, by its measure. */
    public static ParetoFront of(Solver solver, RoadMap map, Query asked, int poi) {
        Measure measure = SafestNearby.measureOf(asked);
        Query query = Query.of(new Front(poi, measure.additive()), asked.from());
        Answer answer = solver.answer(map, query.with(SafestNearby.DC.id(), SafestNearby.DC.max()));
        OptionalDouble cut = OptionalDouble.empty();
        for (int i = 0; i < FALLBACKS.length && !answer.isComplete(); i++) {
            Answer shortest = solver.answer(map, Query.of(new Front(poi, Measure.DISTANCE), asked.from()));
            cut = OptionalDouble.of(Math.ceil(FALLBACKS[i]
                    * Units.metres(shortest.results().stream()
                                    .mapToLong(Result::lengthMm)
                                    .sum()
                            + 1)));
            answer = solver.answer(map, query.with(SafestNearby.DC.id(), cut.orElseThrow()));
        }
        if (!answer.isComplete()) {
            throw new InputException("there are too many trade-offs on the way to this place; choose a nearer one");
        }
        List<Result> paths = new ArrayList<>(answer.results());
        Collections.reverse(paths);
        Set<Integer> worstLevels = new HashSet<>();
        paths.removeIf(path -> measure == Measure.MINIMUM && !worstLevels.add(worstLevel(map, path.path())));
        return new ParetoFront(map, poi, measure, List.copyOf(paths), cut);
    }

    /**
     * Among the fronts of the first few results of an answer, the one whose chart tells most: it has many paths, and
     * they differ in their worst level. The answer must have a result.
     */
    public static ParetoFront mostTelling(Solver solver, Answer answer) {
        ParetoFront best =
                of(solver, answer.map(), answer.query(), answer.results().get(0).poi());
        for (Result result : answer.results()
                .subList(1, Math.min(MOST_COMPARED, answer.results().size()))) {
            // A front that had to be cut took seconds, and so would the next.
            if (best.interest() >= 2 * AMPLE_PATHS || best.cutAtMetres.isPresent()) {
                break;
            }
            ParetoFront front = of(solver, answer.map(), answer.query(), result.poi());
            best = front.interest() > best.interest() ? front : best;
        }
        return best;
    }

    private long interest() {
        long worstLevels = paths.stream()
                .map(path -> worstLevel(map, path.path()))
                .distinct()
                .count();
        return Math.min(paths.size(), AMPLE_PATHS) * Math.min(worstLevels, 2) - (paths.size() > CROWDED_PATHS ? 5 : 0);
    }

    /** The level of a path's least safe road. For the empty path it is the highest level. */
    public static int worstLevel(RoadMap map, List<Leg> path) {
        return path.stream()
                .mapToInt(leg -> map.safety().level(leg.road()))
                .min()
                .orElse(map.safety().levels());
    }

    /** The natural logarithm of a path's product of levels, which is 0 at best. */
    public static double logOfProduct(RoadMap map, List<Leg> path) {
        return path.stream()
                .mapToDouble(leg -> Math.log((double) map.safety().level(leg.road())
                                / map.safety().levels())
                        * leg.lengthMm()
                        / map.network().lengthMm(leg.road()))
                .sum();
    }

    /** The index of the safest path under a limit; -1 if none is. */
    public int safestUnder(double metres) {
        return (int) paths.stream()
                        .filter(path -> Units.metres(path.lengthMm()) < metres)
                        .count()
                - 1;
    }

    /** Reports the safest path to the POI, and then repeatedly the safest that is shorter than the last. */
    private record Front(int poi, Measure measure) implements Algorithm {
        @Override
        public Question question() {
            return SafestNearby.QUESTION;
        }

        @Override
        public String id() {
            return "trade-offs";
        }

        @Override
        public String title() {
            return "Trade-offs";
        }

        @Override
        public List<String> pseudoCode() {
            return GuidedSearch.CONSTRAINED.lines();
        }

        @Override
        public void run(Search search) {
            ContractedGraph contracted = ContractedGraph.of(search, measure, ContractedGraph.BLOCK_SIZE);
            QueryContext unconstrained =
                    GuidedSearch.contextOn(contracted, search, measure, GuidedSearch.UNCONSTRAINED);
            int target = unconstrained.graph.nodeOf(poi);
            UnconstrainedSearch tree = new UnconstrainedSearch(unconstrained, false);
            int label = GuidedSearch.nextPoi(tree, contracted);
            while (label != Labels.NONE && unconstrained.labels.node(label) != target) {
                label = GuidedSearch.nextPoi(tree, contracted);
            }
            if (label == Labels.NONE) {
                return;
            }
            Result safest = unconstrained.result(label);
            if (safest.lengthMm() < unconstrained.limitMm || measure == Measure.DISTANCE) {
                search.report(GuidedSearch.UNCONSTRAINED.number(SearchStep.REPORT), safest);
            }
            QueryContext context = GuidedSearch.contextOn(contracted, search, measure, GuidedSearch.CONSTRAINED);
            GoalDirectedSearch paths = new GoalDirectedSearch(context, contracted, node -> node == target, 1);
            paths.requireShorterThan(Math.min(context.limitMm, safest.lengthMm()));
            for (label = paths.next(); label != Labels.NONE; label = paths.next()) {
                search.report(GuidedSearch.CONSTRAINED.number(SearchStep.REPORT), context.result(label));
                paths.requireShorterThan(context.labels.lengthMm(label));
            }
        }
    }
}
