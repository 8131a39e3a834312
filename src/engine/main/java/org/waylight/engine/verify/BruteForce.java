package org.waylight.engine.verify;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;

/**
 * The base of a question's {@link Question#reference reference algorithm}. A reference is written to be obviously
 * right and not to be quick. It leaves no trace, and is offered to no user.
 */
public abstract class BruteForce implements Algorithm {
    @Override
    public final String id() {
        return "brute-force";
    }

    @Override
    public final String title() {
        return "Brute force";
    }

    @Override
    public final List<String> pseudoCode() {
        return List.of("try every candidate, and keep the best");
    }

    /** One result for every {@link SimplePaths simple path} from the query's start to every POI. */
    protected static Stream<Result> everyPathToEveryPoi(Search search) {
        RoadMap map = search.map();
        return map.pois()
                .indices()
                .boxed()
                .flatMap(poi ->
                        SimplePaths.between(
                                        map.network(),
                                        search.query().from(),
                                        map.pois().get(poi).location())
                                .stream()
                                .map(path -> new Result(poi, Paths.lengthMm(path), path)));
    }

    /** Keeps the best candidate of each POI, and reports the best k of those. */
    protected static void reportBest(Search search, Stream<Result> candidates, Comparator<Result> bestFirst) {
        Map<Integer, Result> bestOfPoi = new TreeMap<>();
        candidates.forEach(candidate -> bestOfPoi.merge(candidate.poi(), candidate, BinaryOperator.minBy(bestFirst)));
        bestOfPoi.values().stream()
                .sorted(bestFirst)
                .limit(search.wanted())
                .forEachOrdered(result -> search.report(1, result));
    }
}
