package org.waylight.cli.zones;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.cli.experiment.Measurement;
import org.waylight.cli.experiment.ResultTable;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.zones.SyntheticZones;
import org.waylight.engine.zones.ZoneGraphView;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.io.Words;

/**
 * The experiments in sections 7.1 and 7.2 of Aljubayrin and others: the time to build each graph and to query it, and
 * the refinement of crossings. They run on generated zones, and do not use the given map.
 */
final class ZoneCrossingExperiment {
    private static final int ZONES = 10_000;
    private static final double COVERAGE = 0.008;
    /** The most queries for each way of refining, since these are slow. */
    private static final int MOST_REFINED = 20;

    private final ExperimentSetup setup;

    ZoneCrossingExperiment(ExperimentSetup setup) {
        this.setup = setup;
    }

    void run() {
        // These builds are not reported. They let the JIT compiler do its work before anything is timed.
        RoadMap small = ground(2000, COVERAGE, SyntheticZones.Spread.UNIFORM, 0);
        Stream.of("hyperedges", "improved-naive")
                .forEach(id -> new Solver().answer(small, queries(id, 0).get(0)));
        ResultTable table = ResultTable.ofSweeps(
                setup, "sweeps", "build_ms", "edges", "edges_kept", "mean_ms", "p95_ms", "build_over_hyperedges");
        IntStream.of(1000, ZONES, 20_000, 40_000, 80_000, 160_000)
                .forEach(count ->
                        compare(table, "zones", count, ground(count, COVERAGE, SyntheticZones.Spread.UNIFORM, 0), 0));
        DoubleStream.of(0.001, 0.002, 0.008, 0.032)
                .forEach(share ->
                        compare(table, "coverage", share, ground(ZONES, share, SyntheticZones.Spread.UNIFORM, 0), 0));
        DoubleStream.of(0.2, 0.4, 0.6, 0.8)
                .forEach(alpha -> compare(
                        table, "alpha", alpha, ground(ZONES, COVERAGE, SyntheticZones.Spread.UNIFORM, 0), alpha));
        DoubleStream.of(0.5, 1)
                .forEach(share -> compare(
                        table, "polygons", share, ground(ZONES, COVERAGE, SyntheticZones.Spread.UNIFORM, share), 0));
        table.chart("build_ms", "milliseconds to build");
        table.chart("mean_ms", "milliseconds for a query");
        for (SyntheticZones.Spread spread : List.of(SyntheticZones.Spread.GAUSSIAN, SyntheticZones.Spread.ZIPFIAN)) {
            compare(table, "spread", Words.of(spread), ground(ZONES, COVERAGE, spread, 0), 0);
        }
        refinements();
    }

    private void compare(ResultTable table, String setting, Object value, RoadMap map, double alpha) {
        double hyperedgesMillis = Double.NaN;
        for (String id : List.of("hyperedges", "improved-naive", "naive")) {
            Solver solver = new Solver();
            List<Query> queries = queries(id, alpha);
            double build = Measurement.indexMillisWithin(setup, solver, map, queries.get(0));
            hyperedgesMillis = id.equals("hyperedges") ? build : hyperedgesMillis;
            Measurement measured =
                    Double.isNaN(build) ? Measurement.UNFINISHED : Measurement.of(setup, solver, map, queries);
            List<?> edges =
                    Double.isNaN(build) ? List.of(build, build) : ZoneGraphView.countEdges(solver, map, queries.get(0));
            table.add(
                    setting,
                    value,
                    id,
                    build,
                    edges.get(0),
                    edges.get(1),
                    measured.meanMillis(),
                    measured.p95Millis(),
                    build / hyperedgesMillis);
        }
    }

    /**
     * Table 3, the ways of refining the points at which a route crosses the zones' borders. Each is compared with
     * {@code boundary}, which is not from the paper.
     */
    private void refinements() {
        ResultTable table = ResultTable.ofSweeps(setup, "refinements", "mean_ms", "mean_cost_m", "over_boundary");
        for (double coverage : List.of(COVERAGE, 0.032, 0.2)) {
            RoadMap map = ground(1000, coverage, SyntheticZones.Spread.UNIFORM, 0);
            Solver solver = new Solver();
            double best = Double.NaN;
            for (String refinement : List.of("boundary", "none", "false-position", "cubic")) {
                boolean isBaseline = refinement.equals("boundary");
                Measurement measured = Measurement.of(
                        setup,
                        solver,
                        map,
                        queries(isBaseline ? refinement : "hyperedges", 0.5).stream()
                                .limit(MOST_REFINED)
                                .map(query -> isBaseline ? query : query.with(Zones.REFINE.id(), refinement))
                                .toList());
                double cost = measured.mean(answer ->
                        answer.finding(ZoneRoute.class).map(ZoneRoute::cost).orElse(Double.NaN));
                best = isBaseline ? cost : best;
                table.add("coverage", coverage, refinement, measured.meanMillis(), cost, cost / best - 1);
            }
        }
    }

    private RoadMap ground(int count, double coverage, SyntheticZones.Spread spread, double polygons) {
        return new SyntheticZones(count, coverage, spread, polygons, setup.seed()).map();
    }

    private List<Query> queries(String algorithm, double alpha) {
        Random random = new Random(setup.seed() + 1L);
        Supplier<Point> anywhere = () -> new Point(
                SyntheticZones.SIDE_METRES * random.nextDouble(), SyntheticZones.SIDE_METRES * random.nextDouble());
        return Stream.generate(() -> Query.between(
                                Catalog.algorithm(Zones.CROSSING.id(), algorithm), anywhere.get(), anywhere.get())
                        .with("alpha", alpha))
                .limit(setup.queries())
                .toList();
    }
}
