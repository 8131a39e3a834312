package org.waylight.cli.safety;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.cli.experiment.Measurement;
import org.waylight.cli.experiment.RandomEdit;
import org.waylight.cli.experiment.ResultTable;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.safety.SafestIndex;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/**
 * The experiments in section 7 of Biswas, Hashem and Cheema: the cost of the indexes, the sweeps of figure 9, and
 * tables 4 and 5.
 */
final class SafestExperiment {
    private static final int K = 10;
    /** The paper's δ, by which d_c exceeds the distance to the k-th nearest POI. */
    private static final double DELTA = 2;

    private static final int LEVELS = 10;
    private static final double DENSITY = 0.01;
    private static final List<Double> DELTAS = List.of(1.25, 1.5, 1.75, 2.0);
    private static final int REBUILDS = 3;

    private final ExperimentSetup setup;
    private final Solver solver = new Solver();
    private final RoadMap usual;
    private final List<Location> starts;

    SafestExperiment(ExperimentSetup setup) {
        this.setup = setup;
        usual = setup.scattered(withLevels(LEVELS), DENSITY);
        starts = setup.starts(setup.queries());
    }

    void run() {
        indexes();
        sweeps();
        pruning();
        againstNearest();
    }

    private void indexes() {
        ResultTable table = new ResultTable(
                setup,
                "indexes",
                "algorithm",
                "first_build_ms",
                "rebuild_ms",
                "megabytes",
                "edit",
                "repair_ms",
                "rebuild_over_repair");
        for (SafestIndex index : SafestIndex.values()) {
            Query query = Query.of(index, starts.get(0));
            double first = Measurement.indexMillis(solver, usual, query);
            double rebuild = IntStream.range(0, REBUILDS)
                    .mapToDouble(i -> Measurement.indexMillis(new Solver(), usual, query))
                    .min()
                    .orElseThrow();
            double megabytes = solver.answer(usual, query).counters().getOrDefault(SafestIndex.BYTES, 0L) / 1e6;
            for (RandomEdit edit : RandomEdit.values()) {
                double repair = edit.meanRepairMillis(setup, solver, usual, query);
                table.add(index.id(), first, rebuild, megabytes, edit.title(), repair, rebuild / repair);
            }
        }
    }

    private void sweeps() {
        ResultTable table =
                ResultTable.ofSweeps(setup, "sweeps", "finished", "mean_ms", "p95_ms", "settled", "ine_over_this");
        IntStream.of(1, 5, 10, 25, 50).forEach(k -> compare(table, "k", k, usual, k, DELTA));
        DELTAS.forEach(delta -> compare(table, "delta", delta, usual, K, delta));
        IntStream.of(5, 10, 15)
                .forEach(levels ->
                        compare(table, "levels", levels, setup.scattered(withLevels(levels), DENSITY), K, DELTA));
        DoubleStream.of(1e-5, 1e-4, 1e-3, 1e-2, 1e-1)
                .forEach(density -> compare(table, "density", density, setup.scattered(usual, density), K, DELTA));
        table.chart("mean_ms", "milliseconds for a query");
    }

    private void compare(ResultTable table, String setting, double value, RoadMap map, int k, double delta) {
        Map<String, Measurement> measurements = new LinkedHashMap<>();
        SafestNearby.QUESTION
                .algorithms()
                .forEach(algorithm -> measurements.put(
                        algorithm.id(), Measurement.of(setup, solver, map, queries(algorithm, map, k, delta))));
        double baseline = requireNonNull(measurements.get("ine")).meanMillis();
        measurements.forEach((id, measured) -> table.add(
                setting,
                value,
                id,
                measured.finished(),
                measured.meanMillis(),
                measured.p95Millis(),
                measured.mean(Answer::settled),
                baseline / measured.meanMillis()));
    }

    /**
     * Table 4, the effect of each pruning rule. Rule 2 stays on beside each later rule, since hardly a query ends
     * without it.
     */
    private void pruning() {
        ResultTable table =
                new ResultTable(setup, "pruning", "algorithm", "rules", "finished", "mean_ms", "vertices", "paths");
        for (Algorithm algorithm : SafestNearby.QUESTION.algorithms()) {
            List<Integer> all =
                    algorithm.rules().stream().map(PruningRule::number).toList();
            Set<List<Integer>> choices = new LinkedHashSet<>(List.of(List.of(1), List.of(1, 2)));
            all.stream().filter(rule -> rule > 2).forEach(rule -> choices.add(List.of(1, 2, rule)));
            choices.add(all);
            for (List<Integer> on : choices) {
                List<Query> queries = new ArrayList<>(queries(algorithm, usual, K, DELTA));
                algorithm.rules().stream()
                        .filter(rule -> !on.contains(rule.number()))
                        .forEach(rule -> queries.replaceAll(query -> query.withoutRule(rule.id())));
                Measurement measured = Measurement.of(setup, solver, usual, queries);
                table.add(
                        algorithm.id(),
                        on.stream().map(String::valueOf).collect(joining(" ")),
                        measured.finished(),
                        measured.meanMillis(),
                        measured.mean(this::verticesSettled),
                        measured.mean(Answer::settled));
            }
        }
    }

    /** Counts the distinct vertices in a recorded run, since a search may settle several paths at one vertex. */
    private double verticesSettled(Answer answer) {
        Tracer tracer = Tracer.recording();
        solver.answer(usual, answer.query(), tracer);
        Trace trace = tracer.finish();
        return trace.isTruncated()
                ? Double.NaN
                : IntStream.range(0, trace.size())
                        .filter(step -> trace.kind(step) == EventKind.SETTLE)
                        .mapToObj(step -> usual.network().normalised(trace.place(step)))
                        .filter(Location::isVertex)
                        .collect(Collectors.toSet())
                        .size();
    }

    /**
     * Table 5, the safest places against the nearest. Safety scores span many powers of ten, so their ratio is given as
     * the median over the queries.
     */
    private void againstNearest() {
        ResultTable table = new ResultTable(
                setup,
                "against-nearest",
                "delta",
                "shared_pois",
                "safest_among_nearest",
                "score_ratio",
                "nearest_m",
                "safest_m",
                "length_ratio");
        for (double delta : DELTAS) {
            List<SafestVersusNearest> all = queries(
                            SafestNearby.QUESTION.algorithms().get(0), usual, K, delta)
                    .stream()
                    .map(query -> SafestVersusNearest.of(solver, solver.answer(usual, query)))
                    .filter(both -> !both.nearest().isEmpty())
                    .toList();

            double nearest = mean(all, both -> meanMetres(both.nearest()));
            double safest = mean(all, both -> meanMetres(both.safest().results()));
            double scores = all.stream()
                    .mapToDouble(both -> meanScore(both.safest().results(), both) / meanScore(both.nearest(), both))
                    .sorted()
                    .skip(all.size() / 2)
                    .findFirst()
                    .orElse(Double.NaN);
            table.add(
                    delta,
                    mean(all, both -> both.shared().size()),
                    mean(
                            all,
                            both -> both.shared()
                                            .contains(both.safest()
                                                    .results()
                                                    .get(0)
                                                    .poi())
                                    ? 1
                                    : 0),
                    scores,
                    nearest,
                    safest,
                    safest / nearest);
        }
    }

    private static double mean(List<SafestVersusNearest> all, ToDoubleFunction<SafestVersusNearest> figure) {
        return all.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    private static double meanMetres(List<Result> results) {
        return results.stream()
                .mapToDouble(result -> Units.metres(result.lengthMm()))
                .average()
                .orElseThrow();
    }

    private double meanScore(List<Result> results, SafestVersusNearest both) {
        double limit = both.safest().query().amount(SafestNearby.DC);
        return results.stream()
                .flatMap(result -> SafestNearby.score(usual.safety().exposureMm(result.path()), limit).stream())
                .mapToDouble(BigDecimal::doubleValue)
                .average()
                .orElse(Double.NaN);
    }

    /**
     * A query from each start. Its limit d_c is δ times the distance to the k-th nearest POI, or to the furthest if
     * fewer can be reached.
     */
    private List<Query> queries(Algorithm algorithm, RoadMap map, int k, double delta) {
        return starts.stream()
                .map(start ->
                        Query.of(algorithm, start).with("k", k).with("dc", delta * metresToKthNearest(map, start, k)))
                .toList();
    }

    private double metresToKthNearest(RoadMap map, Location start, int k) {
        Query nearest = Query.of(Nearest.byExpansion(), start).with("k", k).withoutPaths();
        long furthestMm = solver.answer(map, nearest).results().stream()
                .mapToLong(Result::lengthMm)
                .max()
                .orElse(0);
        return Units.metres(Math.max(1, furthestMm));
    }

    private RoadMap withLevels(int levels) {
        return Scorer.score(setup.map(), setup.map().safety().scoring().withLevels(levels));
    }
}
