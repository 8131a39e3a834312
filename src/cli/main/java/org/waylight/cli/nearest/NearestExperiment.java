package org.waylight.cli.nearest;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.cli.experiment.Measurement;
import org.waylight.cli.experiment.RandomEdit;
import org.waylight.cli.experiment.ResultTable;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.KnnIndex;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;

/**
 * The experiments in section 7 of Wang and others: the time to build and to update each index, its size, the time to
 * each result of a query, and the sweeps over k and density.
 */
final class NearestExperiment {
    private static final int K = 20;
    private static final double DENSITY = 0.005;
    /** An index answers too quickly for a few queries to be timed, so it gets this many times as many as a search. */
    private static final int STARTS_PER_QUERY = 100;

    private static final Set<String> SEARCHES = Set.of("ine", "ier");
    private static final int REBUILDS = 3;

    private final ExperimentSetup setup;
    private final Solver solver = new Solver();
    private final RoadMap usual;
    private final List<Location> starts;

    NearestExperiment(ExperimentSetup setup) {
        this.setup = setup;
        usual = setup.map().pois().count() > 0 ? setup.map() : setup.scattered(setup.map(), DENSITY);
        starts = setup.starts(setup.queries() * STARTS_PER_QUERY);
    }

    void run() {
        indexes();
        new ProgressiveExperiment(setup, solver, usual, starts).run();
        ResultTable table = ResultTable.ofSweeps(setup, "sweeps", "mean_us", "this_over_knn_index");
        IntStream.of(10, 20, 30, 40, 60, 80, 100).forEach(k -> compare(table, "k", k, usual, k));
        DoubleStream.of(0.0001, 0.0005, 0.001, 0.005, 0.01, 0.05, 0.1, 0.5)
                .forEach(density -> compare(table, "density", density, setup.scattered(usual, density), K));
        table.chart("mean_us", "microseconds for a query");
    }

    private void indexes() {
        ResultTable table = new ResultTable(
                setup,
                "indexes",
                "algorithm",
                "construction",
                "first_build_ms",
                "rebuild_ms",
                "megabytes",
                "add_poi_ms",
                "remove_poi_ms",
                "rebuild_over_update");
        for (String construction : List.of("bidirectional", "bottom-up", "dijkstra", "ten-index")) {
            addIndex(
                    table,
                    query("knn-index", starts.get(0), K).with("construction", construction),
                    construction,
                    () -> KnnIndex.of(solver, usual, K).bytes());
        }
        for (String id : List.of("ten-index", "glad")) {
            addIndex(table, query(id, starts.get(0), K), "H2H", () -> Nearest.treeIndexBytes(solver, usual));
        }
    }

    private void addIndex(ResultTable table, Query query, String construction, LongSupplier bytes) {
        double first = Measurement.indexMillis(new Solver(), usual, query);
        double rebuild = first * REBUILDS > setup.budget().toMillis()
                ? Double.NaN
                : IntStream.range(0, REBUILDS)
                        .mapToDouble(i -> Measurement.indexMillis(new Solver(), usual, query))
                        .min()
                        .orElseThrow();
        // All constructions give the same index, so the updates are timed on one that the default has built.
        Query updated = query(query.algorithm().id(), query.from(), K);
        solver.answer(usual, updated);
        double add = RandomEdit.ADD_POI.meanRepairMillis(setup, solver, usual, updated);
        double remove = RandomEdit.REMOVE_POI.meanRepairMillis(setup, solver, usual, updated);
        table.add(
                query.algorithm().id(),
                construction,
                first,
                rebuild,
                bytes.getAsLong() / 1e6,
                add,
                remove,
                rebuild / Math.max(add, remove));
    }

    private void compare(ResultTable table, String setting, double value, RoadMap map, int k) {
        Map<String, Double> micros = new LinkedHashMap<>();
        for (Algorithm algorithm : Nearest.QUESTION.algorithms()) {
            List<Query> queries = starts.stream()
                    .limit(SEARCHES.contains(algorithm.id()) ? setup.queries() : starts.size())
                    .map(start -> query(algorithm.id(), start, k))
                    .toList();
            micros.put(
                    algorithm.id(),
                    1000 * Measurement.of(setup, solver, map, queries).meanMillis());
        }
        micros.forEach(
                (id, mean) -> table.add(setting, value, id, mean, mean / requireNonNull(micros.get("knn-index"))));
    }

    static Query query(String algorithm, Location start, int k) {
        return Query.of(Catalog.algorithm(Nearest.QUESTION.id(), algorithm), start)
                .with("k", k)
                .withoutPaths();
    }
}
