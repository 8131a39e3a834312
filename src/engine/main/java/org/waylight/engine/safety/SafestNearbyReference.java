package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.RankedPlaces;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;
import org.waylight.engine.verify.SimplePaths;

/**
 * The k safest nearby neighbours by their definition (Biswas, Hashem and Cheema, definition 3): it rates every simple
 * path under d_c to every POI. It works each measure out from the whole path, and so does not rely on lemma 2.
 */
final class SafestNearbyReference extends BruteForce {
    /** Places are compared by the {@link #risk} of their paths, which must be valid and free of loops. */
    static final RankedPlaces ANSWER_KIND = new RankedPlaces(
            (answer, result) -> risk(answer.map(), SafestNearby.measureOf(answer.query()), result.path()),
            SafestNearbyReference::flaw);

    /** Scales a product so that {@link AnswerKind#TOLERANCE} applies at its ninth decimal. */
    private static final double PRODUCT_SCALE = 1e5;

    @Override
    public Question question() {
        return SafestNearby.QUESTION;
    }

    @Override
    public void run(Search search) {
        Measure measure = SafestNearby.measureOf(search.query());
        reportBest(
                search,
                everyPathToEveryPoi(search).filter(result -> isValid(search.query(), result)),
                Comparator.comparing(result -> risk(search.map(), measure, result.path()), Arrays::compare));
    }

    /** The numbers that a measure ranks a path by. They are compared from the left, and lower is safer. */
    static double[] risk(RoadMap map, Measure measure, List<Leg> path) {
        Safety safety = map.safety();
        return switch (measure) {
            case EXPOSURE ->
                Arrays.stream(safety.exposureMm(path)).asDoubleStream().toArray();
            case MINIMUM -> new double[] {-worstLevel(safety, path)};
            case PRODUCT -> new double[] {-PRODUCT_SCALE * product(map, path)};
            case DISTANCE -> new double[] {Paths.lengthMm(path)};
        };
    }

    /** The empty path is safer than any road. */
    private static int worstLevel(Safety safety, List<Leg> path) {
        return path.stream().mapToInt(leg -> safety.level(leg.road())).min().orElse(safety.levels() + 1);
    }

    private static double product(RoadMap map, List<Leg> path) {
        double product = 1;
        for (Leg leg : path) {
            double shareOfRoad = (double) leg.lengthMm() / map.network().lengthMm(leg.road());
            product *= Math.pow(
                    (double) map.safety().level(leg.road()) / map.safety().levels(), shareOfRoad);
        }
        return product;
    }

    private static boolean isValid(Query query, Result result) {
        return Units.metres(result.lengthMm()) < query.amount(SafestNearby.DC);
    }

    /** A loop on safe roads need not change a path's risk, so it has to be looked for. */
    private static Optional<String> flaw(Answer answer, Result result) {
        if (!isValid(answer.query(), result)) {
            return Optional.of("the path is not shorter than d_c");
        }
        return SimplePaths.hasLoop(answer.map().network(), answer.query().from(), result.path())
                ? Optional.of("the path has a loop")
                : Optional.empty();
    }
}
