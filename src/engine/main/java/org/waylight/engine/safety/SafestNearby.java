package org.waylight.engine.safety;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.trace.Check;

/** The question "which places can I reach most safely?" and the algorithms that answer it. */
public final class SafestNearby extends Question implements ExampleSource {
    /** The distance constraint. A valid path is strictly shorter. */
    public static final Parameter.Amount DC =
            new Parameter.Amount("dc", "Longest trip", "d_c", "m", 0.001, 1e12, 5000, 1200.0);

    public static final Parameter.Choice MEASURE = new Parameter.Choice(
            "measure",
            "Safest means",
            List.of(
                    new Parameter.Choice.Option("exposure", "Least exposure"),
                    new Parameter.Choice.Option("minimum", "Best worst road"),
                    new Parameter.Choice.Option("product", "Best product of levels")));

    /** The greatest height of the Ct-tree. The map's number of levels may make it lower. */
    public static final Parameter.Amount HEIGHT = new Parameter.Amount(
            "height",
            "Tree height, at most",
            "h",
            "",
            1,
            Safety.MAX_LEVELS - 1,
            Safety.MAX_LEVELS - 1,
            Safety.MAX_LEVELS - 1.0);

    public static final SafestNearby QUESTION = new SafestNearby();

    static final PruningRule TOO_LONG = new PruningRule(1, "too long", "this path is not shorter than d_c");
    static final PruningRule DOMINATED =
            new PruningRule(2, "dominated", "a path at least as safe and as short already reached this point");

    static final PruningRule COMPONENT_OUT_OF_RANGE = new PruningRule(
            3,
            "component out of range",
            "no place and no other border of this component is within what is left of d_c");
    static final PruningRule COMPONENT_EXHAUSTED = new PruningRule(
            4,
            "component used up",
            "this component's places are all found, and no other border is within what is left of d_c");
    static final PruningRule UNCROSSABLE_CELL = new PruningRule(
            5, "cell too wide", "this cell holds no wanted place, and cannot be crossed within what is left of d_c");
    static final PruningRule CELL_POI_TOO_FAR = new PruningRule(
            6, "cell's place too far", "neither this cell's place nor another border is within what is left of d_c");
    static final PruningRule WORSE_THAN_KTH =
            new PruningRule(7, "beaten by k others", "k places are already known with paths at least as safe");
    static final PruningRule OUT_OF_REACH =
            new PruningRule(8, "out of reach", "even the shortest way to this point is not under d_c");
    static final PruningRule NO_TARGET_AHEAD =
            new PruningRule(9, "no place ahead", "no place that is still wanted is within what is left of d_c");

    public SafestNearby() {
        super(
                "safest-nearby",
                "Safest nearby",
                "Which places can I reach most safely?",
                Ends.ONE_ON_ROADS,
                new Objective("safest", "length", Units::distance),
                List.of(K, DC, MEASURE));
    }

    @Override
    public AnswerKind<List<Result>> answerKind() {
        return SafestNearbyReference.ANSWER_KIND;
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(
                new GuidedSearch(), new SafestExpansion(), new RtreeSearch(), new CtTreeSearch(), new SnvdSearch());
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return SafestNearbyExamples.of(trials);
    }

    @Override
    public Set<Check> checks() {
        return SafetyVariables.CHECKS;
    }

    @Override
    public Algorithm reference() {
        return new SafestNearbyReference();
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        Algorithm algorithm = bare.query().algorithm();
        // The Ct-tree needs the paper's property 3, which the product lacks.
        List<String> measures = algorithm instanceof CtTreeSearch || algorithm instanceof PrintedRule3
                ? List.of("exposure", "exposure", "minimum")
                : List.of("exposure", "exposure", "minimum", "product");
        return bare.with(K, 1 + random.nextInt(6))
                .with(DC, 1 + random.nextInt(32))
                .with(MEASURE, measures.get(random.nextInt(measures.size())));
    }

    @Override
    public List<Algorithm> faultyAlgorithms() {
        return List.of(new PrintedRule3());
    }

    public static Measure measureOf(Query query) {
        return measureOf(query.choice(MEASURE));
    }

    /** Takes one of the options of {@link #MEASURE}. */
    public static Measure measureOf(String option) {
        return Measure.valueOf(option.toUpperCase(Locale.ROOT));
    }

    /**
     * The paper's path safety score, 1 / Σ d_c^(levels - s) · metres on level s; empty for the empty path. It is for
     * display only: no search compares scores.
     */
    public static Optional<BigDecimal> score(long[] exposureMm, double limitMetres) {
        BigDecimal sum = BigDecimal.ZERO;
        for (long lengthMm : exposureMm) {
            sum = sum.multiply(BigDecimal.valueOf(limitMetres)).add(BigDecimal.valueOf(lengthMm, 3));
        }
        return sum.signum() == 0 ? Optional.empty() : Optional.of(BigDecimal.ONE.divide(sum, MathContext.DECIMAL64));
    }

    /** The least whole number of millimetres that is not below d_c, so that {@code <} means the same for both. */
    static long limitMm(Query query) {
        double metres = query.amount(DC);
        long nearestMm = Units.millimetres(metres);
        return Units.metres(nearestMm) < metres ? nearestMm + 1 : nearestMm;
    }
}
