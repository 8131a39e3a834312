package org.waylight.engine.safety;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.InputException;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Check;

/** The question "what is the safest way from A to B that is not too long?" and the algorithms that answer it. */
public final class SafestRoute extends Question implements ExampleSource {
    /** Which of {@link #DETOUR} and d_c limits the route. A query that does not say takes d_c if that is given. */
    public static final Parameter.Choice BOUND = new Parameter.Choice(
            "bound",
            "Limit by",
            List.of(
                    new Parameter.Choice.Option("detour", "Detour"),
                    new Parameter.Choice.Option("length", "Length, d_c")));

    /** By how many percent a route may be longer than the shortest. */
    public static final Parameter.Amount DETOUR =
            new Parameter.Amount("detour", "Longest detour", "", "%", 0, 10_000, 100, 30.0);

    public static final SafestRoute QUESTION = new SafestRoute();

    public SafestRoute() {
        super(
                "safest-route",
                "Safest route",
                "What is the safest way from A to B?",
                Ends.TWO_ON_ROADS,
                SafestNearby.QUESTION.objective(),
                List.of(BOUND, DETOUR, SafestNearby.DC, SafestNearby.MEASURE));
    }

    @Override
    public AnswerKind<Route> answerKind() {
        return new SafestRouteReference.Kind();
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(new GuidedRouteSearch(), new SafestRouteExpansion());
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return SafestRouteExamples.of(trials);
    }

    @Override
    public Set<Check> checks() {
        return SafetyVariables.CHECKS;
    }

    @Override
    public Algorithm reference() {
        return new SafestRouteReference();
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        List<String> measures = List.of("exposure", "exposure", "minimum", "product");
        Problem measured = bare.with(SafestNearby.MEASURE, measures.get(random.nextInt(measures.size())));
        return random.nextBoolean()
                ? measured.with(SafestNearby.DC, 1 + random.nextInt(40))
                : measured.with(DETOUR, 25 * random.nextInt(9));
    }

    @Override
    public Query explicit(Query query) {
        return query.with(BOUND.id(), isLimitedByLength(query) ? "length" : "detour");
    }

    static boolean isLimitedByLength(Query query) {
        if (!query.has(BOUND) && query.has(DETOUR) && query.has(SafestNearby.DC)) {
            throw new InputException("safest-route takes dc or detour, not both");
        }
        return query.has(BOUND) ? query.choice(BOUND).equals("length") : query.has(SafestNearby.DC);
    }

    /** The least length that is too long. A route may be as long as the detour allows, but must be shorter than d_c. */
    static long limitMm(Query query, long shortestMm) {
        if (isLimitedByLength(query)) {
            return SafestNearby.limitMm(query);
        }
        BigDecimal share = BigDecimal.valueOf(query.amount(DETOUR)).movePointLeft(2);
        return shortestMm + share.multiply(BigDecimal.valueOf(shortestMm)).longValue() + 1;
    }
}
