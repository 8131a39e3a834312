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
 * One algorithm's answers to a list of queries. Its figures are NaN if time ran out before the last. A query that
 * stopped at its limit counts with the work it had done by then.
 *
 * @param answers fewer than the queries if time ran out
 */
public record Measurement(int queries, List<Answer> answers) {
    public static final Measurement UNFINISHED = new Measurement(1, List.of());
    private static final long WARM_UP_NANOS = 700_000_000;

    /** Warms the compiler up on the same queries first. */
    public static Measurement of(ExperimentSetup setup, Solver solver, RoadMap map, List<Query> queries) {
        long warmUpNanos = Math.min(WARM_UP_NANOS, setup.budget().toNanos() / 10);
        solver.answer(map, queries.get(0));
        long begun = System.nanoTime();
        for (int i = 0; System.nanoTime() - begun < warmUpNanos && i < 50 * queries.size(); i++) {
            solver.answer(map, queries.get(i % queries.size()));
        }
        List<Answer> answers = new ArrayList<>();
        for (long spent = 0;
                answers.size() < queries.size() && spent < setup.budget().toNanos();
                spent += answers.get(answers.size() - 1).nanos()) {
            answers.add(solver.answer(map, queries.get(answers.size())));
        }
        return new Measurement(queries.size(), answers);
    }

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

    /** The time that 95% of the queries kept within. */
    public double slowMillis() {
        return answers.size() < queries
                ? Double.NaN
                : answers.stream()
                        .mapToDouble(answer -> answer.nanos() / 1e6)
                        .sorted()
                        .toArray()[(int) Math.ceil(0.95 * queries) - 1];
    }

    /**
     * As {@link #indexMillis}, but NaN if the index is too large, or its progress shows that it would overrun the
     * budget.
     */
    public static double indexMillisWithin(ExperimentSetup setup, Solver solver, RoadMap map, Query query) {
        long begun = System.nanoTime();
        solver.onProgress(share -> {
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

    /** The time that a query spent on building or repairing an index. */
    public static double indexMillis(Solver solver, RoadMap map, Query query) {
        long before = System.nanoTime();
        Answer answer = solver.answer(map, query);
        return (System.nanoTime() - before - answer.nanos()) / 1e6;
    }
}
