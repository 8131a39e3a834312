package org.waylight.cli.zones;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.cli.experiment.Measurement;
import org.waylight.cli.experiment.ResultTable;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.zones.Zones;

/**
 * The experiments in section 7.3 of Aljubayrin and others: routes on roads via circular zones round random junctions,
 * with sweeps over their number, their radius and alpha.
 */
final class ZoneRouteExperiment {
    private static final int ZONES = 192;
    private static final double RADIUS_METRES = 1000;
    private final ExperimentSetup setup;
    private final ResultTable table;
    /**
     * Random junctions: first the zones' centres, of which the largest sweep has twice the usual number, and then a
     * start and a destination for each query.
     */
    private final List<Location> junctions;

    ZoneRouteExperiment(ExperimentSetup setup) {
        this.setup = setup;
        junctions = setup.starts(2 * setup.queries() + 2 * ZONES);
        table = ResultTable.ofSweeps(setup, "sweeps", "build_ms", "mean_ms", "settled", "dijkstra_over_this");
    }

    void run() {
        IntStream.of(24, 48, 96, ZONES, 384).forEach(zones -> compare("zones", zones, zones, RADIUS_METRES, 0));
        DoubleStream.of(250, 500, 1000, 2000, 4000).forEach(radius -> compare("radius", radius, ZONES, radius, 0));
        DoubleStream.of(0, 0.25, 0.5, 0.75).forEach(alpha -> compare("alpha", alpha, ZONES, RADIUS_METRES, alpha));
        table.chart("mean_ms", "milliseconds for a query");
        table.chart("build_ms", "milliseconds to build");
    }

    private void compare(String setting, double value, int zones, double radius, double alpha) {
        Network network = setup.map().network();
        RoadMap map = setup.map()
                .withZones(IntStream.range(0, zones)
                        .<Zone>mapToObj(i -> new Zone.Circle("z" + i, network.pointAt(junctions.get(i)), radius))
                        .toList());
        double baseline = Double.NaN;
        for (Algorithm algorithm : Catalog.algorithms(Zones.ROUTE)) {
            List<Query> queries = IntStream.range(0, setup.queries())
                    .mapToObj(i -> Query.between(
                                    algorithm, junctions.get(2 * (ZONES + i)), junctions.get(2 * (ZONES + i) + 1))
                            .with("alpha", alpha)
                            .withoutPaths())
                    .toList();
            Solver solver = new Solver();
            double build = Measurement.indexMillisWithin(setup, solver, map, queries.get(0));
            Measurement measured =
                    Double.isNaN(build) ? Measurement.UNFINISHED : Measurement.of(setup, solver, map, queries);
            baseline = algorithm.id().equals("dijkstra") ? measured.meanMillis() : baseline;
            table.add(
                    setting,
                    value,
                    algorithm.id(),
                    build,
                    measured.meanMillis(),
                    measured.mean(Answer::settled),
                    baseline / measured.meanMillis());
        }
    }
}
