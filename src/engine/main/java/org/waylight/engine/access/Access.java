package org.waylight.engine.access;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.nearest.KnnIndex;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Limits;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.traffic.Fastest;

/** The question "how far is every street from its nearest place?" and the algorithms that answer it. */
public final class Access extends Question implements ExampleSource {
    /** Each street is measured to its k-th nearest place. */
    static final Parameter.Amount RANK = new Parameter.Amount(K.id(), "Places to reach", "k", "", 1, K.max(), 10, 1.0);

    public static final Parameter.Amount MIN_LEVEL = new Parameter.Amount(
            "minLevel", "Lowest safety level", "", "", 1, Safety.MAX_LEVELS, Safety.MAX_LEVELS, 1.0);

    public static final String DISTANCE = "distance";
    public static final String TIME = "time";

    public static final Parameter.Choice BY = new Parameter.Choice(
            "by",
            "Measure of access",
            List.of(new Parameter.Choice.Option(DISTANCE, "Distance"), new Parameter.Choice.Option(TIME, "Time")));

    /** The limit by distance. It changes no street's value, but only how the values are counted and coloured. */
    public static final Parameter.Amount WITHIN =
            new Parameter.Amount("within", "Within", "", "m", 0.1, 1_000_000, 3000, 800.0);

    /** The same by time. */
    public static final Parameter.Amount MINUTES =
            new Parameter.Amount("minutes", "Within", "", "min", 0.01, 1440, 30, 10.0);

    /** With fewer entries in all the junctions' lists, a search takes no longer than building a KNN-Index would. */
    private static final int LEAST_ENTRIES_FOR_INDEX = 500_000;

    private static final int LEAST_RANK_FOR_INDEX = 3;

    public static final Access QUESTION = new Access();

    public Access() {
        super(
                "access",
                "Access",
                "How far is every street from a place?",
                Ends.NONE,
                Objective.LENGTH,
                List.of(RANK, MIN_LEVEL, BY, WITHIN, MINUTES, Fastest.DEPART));
    }

    /** Whether a query measures time. Unless it says, it does so if it gives minutes or a time of day. */
    public static boolean isTimed(Query query) {
        return query.has(BY) ? query.choice(BY).equals(TIME) : query.has(MINUTES) || query.has(Fastest.DEPART);
    }

    @Override
    public Query explicit(Query query) {
        return query.with(BY.id(), isTimed(query) ? TIME : DISTANCE);
    }

    /** Another limit only counts and colours the same values anew. */
    @Override
    public Optional<Answer> restated(Answer earlier, Query query) {
        return AccessMap.of(earlier)
                .filter(access -> query.differsOnlyIn(List.of(WITHIN, MINUTES), earlier.query())
                        && isTimed(query) == isTimed(earlier.query()))
                .map(access -> earlier.restated(query, new AccessMap(query, access.field(), access.demand())));
    }

    @Override
    public Objective objectiveOf(Query query) {
        return isTimed(query) ? Objective.TIME : Objective.LENGTH;
    }

    @Override
    public AnswerKind<?> answerKind() {
        return JunctionCosts.KIND;
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(new MultiSourceSearch(), new IndexLookup());
    }

    /** For the k-th place the search takes over k times as long as for the nearest, and the index hardly longer. */
    @Override
    public Algorithm defaultAmong(List<Algorithm> offered, RoadMap map, Query query) {
        int k = (int) query.amount(RANK);
        boolean paysForIndex = !isTimed(query)
                && query.amount(MIN_LEVEL) == 1
                && k >= LEAST_RANK_FOR_INDEX
                && (long) k * map.network().vertexCount() >= LEAST_ENTRIES_FOR_INDEX
                && KnnIndex.fits(Limits.DEFAULT, map, k);
        return offered.stream()
                .filter(algorithm -> paysForIndex && algorithm instanceof IndexLookup)
                .findFirst()
                .orElseGet(() -> super.defaultAmong(offered, map, query));
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return AccessExamples.of(trials);
    }

    /** A trace runs outward from the places, so each of its legs costs what the opposite direction does. */
    @Override
    public Optional<Weighting> weighting(RoadMap map, Query query) {
        RoadCosts costs = new RoadCosts(new Solver(), map, query.with(MIN_LEVEL.id(), 1));
        return Optional.of(costs.weighting((arc, lengthMm) -> costs.cost(arc ^ 1, lengthMm)));
    }

    @Override
    public Algorithm reference() {
        return new AccessReference();
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        int levels = bare.map().safety().levels();
        return bare.with(RANK, 1 + random.nextInt(3))
                .with(MIN_LEVEL, random.nextBoolean() ? 1 : 1 + random.nextInt(levels))
                .with(BY, random.nextInt(4) == 0 ? TIME : DISTANCE)
                .with(Fastest.DEPART, random.nextInt(TimeOfDay.DAY));
    }
}
