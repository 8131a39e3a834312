package org.waylight.engine.verify;

import java.util.Random;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;

/** Draws the random queries of Verify and the tests, for an algorithm of any question. */
public final class RandomProblems {
    private RandomProblems() {}

    /**
     * A query with random ends on one of {@link SmallMaps}. The question chooses its own settings, and may add to the
     * map. The algorithm's own parameters are drawn from their ranges, and in one query of three some of its pruning
     * rules are off.
     */
    public static Problem on(RoadMap map, Algorithm algorithm, Random random) {
        Question question = algorithm.question();
        Query bare = question.ends() == Question.Ends.TWO_ANYWHERE
                ? Query.between(algorithm, anywhere(map, random), anywhere(map, random))
                : Query.of(algorithm, SmallMaps.somewhere(random, map));
        if (question.ends() == Question.Ends.TWO_ON_ROADS) {
            bare = Query.between(algorithm, bare.from(), SmallMaps.somewhere(random, map));
        }
        Problem problem = question.randomProblem(random, new Problem(map, bare));
        for (Parameter parameter : algorithm.parameters()) {
            if (!problem.query().has(parameter) && random.nextInt(4) > 0) {
                problem = problem.with(parameter, anyValue(parameter, random));
            }
        }
        Query query = problem.query();
        if (random.nextInt(3) == 0) {
            for (PruningRule rule : algorithm.rules()) {
                query = random.nextBoolean() ? query.withoutRule(rule.id()) : query;
            }
        }
        return new Problem(problem.map(), query);
    }

    /** A point with whole coordinates, on the map or just outside it. */
    private static Point anywhere(RoadMap map, Random random) {
        Bounds area = map.network().junctions().bounds().grownBy(1);
        return new Point(
                area.minX() + random.nextInt((int) area.width() + 1),
                area.minY() + random.nextInt((int) area.height() + 1));
    }

    private static Object anyValue(Parameter parameter, Random random) {
        if (parameter instanceof Parameter.Choice choice) {
            return choice.options().get(random.nextInt(choice.options().size())).id();
        }
        Parameter.Amount amount = (Parameter.Amount) parameter;
        double value = amount.min() + random.nextDouble() * (Math.min(amount.usualMax(), amount.max()) - amount.min());
        return amount.isCount() || amount.isClock() ? Math.rint(value) : value;
    }
}
