package org.waylight.cli.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;

/**
 * One algorithm's answers to a list of queries, and figures about them. The figures are NaN if the budget ran out
 * before the last query. A query that stopped at its limit counts with the work that it had done by then.
 *
 * @param queries how many were to be answered
 * @param answers fewer than that if the budget ran out
 */
public record Measurement(int queries, List<Answer> answers) {
    /** Stands for an algorithm that was not run, since its index could not be built within the budget. */
    public static final Measurement UNFINISHED = new Measurement(1, List.of());

    private static final long WARM_UP_NANOS = 700_000_000;

    /**
     * Answers the queries within the budget. They are run beforehand, untimed, so that the JIT compiler has done its
     * work.
     */
    public static Measurement of(ExperimentSetup setup, Solver solver, RoadMap map, List<Query> queries) {
        long warmUpNanos = Math.min(WARM_UP_NANOS, setup.budget().toNanos() / 10);
        solver.answer(map, queries.get(0));
        long begun = System.nanoTime();
        for (int i = 0; System.nanoTime() - begun < warmUpNanos && i < 50 * queries.size(); i++) {
            solver.answer(map, queries.get(i % queries.size()));
        }
        List<Answer> answers = new ArrayList<>();
        long spentNanos = 0;
        while (answers.size() < queries.size() && spentNanos < setup.budget().toNanos()) {
            Answer answer = solver.answer(map, queries.get(answers.size()));
            answers.add(answer);
            spentNanos += answer.nanos();
        }
        return new Measurement(queries.size(), answers);
    }

    /** How many queries ended without reaching a limit. */
    public long finished() {
        return answers.stream().filter(Answer::isComplete).count();
    }

    public double mean(ToDoubleFunction<Answer> figure) {
        return answers.size() < queries
                ? Double.NaN
                : answers.stream().mapToDouble(figure).average().orElseThrow();
    }

    public double meanMillis() {
        return mean(answer -> answer.nanos() / 1e6);
    }

    /** The 95th percentile of the times, by nearest rank. */
    public double p95Millis() {
        return answers.size() < queries
                ? Double.NaN
                : answers.stream()
                        .mapToDouble(answer -> answer.nanos() / 1e6)
                        .sorted()
                        .toArray()[(int) Math.ceil(0.95 * queries) - 1];
    }

    /**
     * Like {@link #indexMillis}, but NaN if the index is refused as too large, or if its progress shows that it would
     * overrun the budget.
     */
    public static double indexMillisWithin(ExperimentSetup setup, Solver solver, RoadMap map, Query query) {
        long begun = System.nanoTime();
        solver.onProgress(share -> {
            // A build may use a tenth of the budget, and beyond that twice its share, before it is given up.
            if (System.nanoTime() - begun > setup.budget().toNanos() * Math.min(1, 0.1 + 2 * share)) {
                throw new InputException("over the budget");
            }
        });
        try {
            return indexMillis(solver, map, query);
        } catch (InputException tooMuch) {
            return Double.NaN;
        }
    }

    /**
     * The time that a query spends on building or repairing an index, which is all of its time that is not the search's
     * own.
     */
    public static double indexMillis(Solver solver, RoadMap map, Query query) {
        long before = System.nanoTime();
        Answer answer = solver.answer(map, query);
        return (System.nanoTime() - before - answer.nanos()) / 1e6;
    }
}
