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

/** Sections 7.1 and 7.2 of Aljubayrin and others, on zones that are generated; the open map plays no part. */
final class ZoneCrossingExperiment {
    private static final int ZONES = 10_000;
    private static final double COVERAGE = 0.008;
    private static final int MOST_REFINED = 20;
    private final ExperimentSetup setup;

    ZoneCrossingExperiment(ExperimentSetup setup) {
        this.setup = setup;
    }

    void run() {
        // Once beforehand, so that no build is timed while it is still being compiled.
        RoadMap small = ground(2000, COVERAGE, SyntheticZones.Spread.UNIFORM, 0);
        Stream.of("hyperedges", "improved-naive")
                .forEach(id -> new Solver().answer(small, queries(id, 0).get(0)));
        ResultTable table = new ResultTable(
                setup,
                "sweeps",
                "setting",
                "value",
                "algorithm",
                "build_ms",
                "edges",
                "edges_kept",
                "mean_ms",
                "p95_ms",
                "build_over_hyperedges");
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
        double ours = Double.NaN;
        for (String id : List.of("hyperedges", "improved-naive", "naive")) {
            Solver solver = new Solver();
            List<Query> queries = queries(id, alpha);
            double build = Measurement.indexMillisWithin(setup, solver, map, queries.get(0));
            ours = id.equals("hyperedges") ? build : ours;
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
                    measured.slowMillis(),
                    build / ours);
        }
    }

    /** Table 3, with our own search as the yardstick. */
    private void refinements() {
        ResultTable table = new ResultTable(
                setup, "refinements", "setting", "value", "algorithm", "mean_ms", "mean_cost_m", "over_boundary");
        for (double coverage : List.of(COVERAGE, 0.032, 0.2)) {
            RoadMap map = ground(1000, coverage, SyntheticZones.Spread.UNIFORM, 0);
            Solver solver = new Solver();
            double best = Double.NaN;
            for (String way : List.of("boundary", "none", "false-position", "cubic")) {
                boolean isOurs = way.equals("boundary");
                Measurement measured = Measurement.of(
                        setup,
                        solver,
                        map,
                        queries(isOurs ? way : "hyperedges", 0.5).stream()
                                .limit(MOST_REFINED)
                                .map(query -> isOurs ? query : query.with(Zones.REFINE.id(), way))
                                .toList());
                double cost = measured.mean(answer ->
                        answer.finding(ZoneRoute.class).map(ZoneRoute::cost).orElse(Double.NaN));
                best = isOurs ? cost : best;
                table.add("coverage", coverage, way, measured.meanMillis(), cost, cost / best - 1);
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
