package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;

/** The k safest nearby POIs beside the k nearest ones and their shortest paths, as compared in section 7.2. */
public record SafestVersusNearest(Answer safest, List<Result> nearest) {
    public static SafestVersusNearest of(Solver solver, Answer safest) {
        int count = safest.results().size();
        Query query = Query.of(Nearest.byExpansion(), safest.query().from());
        return new SafestVersusNearest(
                safest,
                count == 0
                        ? List.of()
                        : solver.answer(safest.map(), query.with(Question.K.id(), count))
                                .results());
    }

    /** The POIs in both answers. */
    public List<Integer> shared() {
        Set<Integer> near = nearest.stream().map(Result::poi).collect(Collectors.toSet());
        return safest.results().stream().map(Result::poi).filter(near::contains).toList();
    }

    /** The length of all the safest paths together on each level, from level 1. */
    public long[] safestExposureMm() {
        return exposureMm(safest.results());
    }

    public long[] nearestExposureMm() {
        return exposureMm(nearest);
    }

    /** How much longer the safest paths are in all. */
    public long extraLengthMm() {
        return Arrays.stream(safestExposureMm()).sum()
                - Arrays.stream(nearestExposureMm()).sum();
    }

    /**
     * For each level, how much less of it the safest paths use than the shortest. It is negative where they use more.
     */
    public long[] avoidedMm() {
        long[] avoided = nearestExposureMm();
        long[] taken = safestExposureMm();
        Arrays.setAll(avoided, level -> avoided[level] - taken[level]);
        return avoided;
    }

    private long[] exposureMm(List<Result> results) {
        return safest.map()
                .safety()
                .exposureMm(results.stream()
                        .flatMap(result -> result.path().stream())
                        .toList());
    }
}
