package org.waylight.cli.experiment;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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

/** Section 7.3 of Aljubayrin and others: zones round random junctions, by their number, their radius and alpha. */
final class ZoneRouteStudy {
    private static final int ZONES = 192;
    private static final double RADIUS_METRES = 1000;
    private final Lab lab;
    private final Sheet sheet;
    private final List<Location> ends;

    ZoneRouteStudy(Lab lab) {
        this.lab = lab;
        ends = lab.starts(2 * lab.queries() + 2 * ZONES);
        sheet = new Sheet(
                lab, "sweeps", "setting", "value", "algorithm", "build_ms", "mean_ms", "settled", "dijkstra_over_this");
    }

    void run() {
        IntStream.of(24, 48, 96, ZONES, 384).forEach(zones -> compare("zones", zones, zones, RADIUS_METRES, 0));
        DoubleStream.of(250, 500, 1000, 2000, 4000).forEach(radius -> compare("radius", radius, ZONES, radius, 0));
        DoubleStream.of(0, 0.25, 0.5, 0.75).forEach(alpha -> compare("alpha", alpha, ZONES, RADIUS_METRES, alpha));
        sheet.chart("mean_ms", "milliseconds for a query");
        sheet.chart("build_ms", "milliseconds to build");
    }

    private void compare(String setting, double value, int zones, double radius, double alpha) {
        Network network = lab.map().network();
        RoadMap map = lab.map()
                .withZones(IntStream.range(0, zones)
                        .<Zone>mapToObj(i -> new Zone.Circle("z" + i, network.pointAt(ends.get(i)), radius))
                        .toList());
        double baseline = Double.NaN;
        for (Algorithm algorithm : Catalog.algorithms(Zones.ROUTE)) {
            List<Query> queries = IntStream.range(0, lab.queries())
                    .mapToObj(i -> Query.between(algorithm, ends.get(2 * (ZONES + i)), ends.get(2 * (ZONES + i) + 1))
                            .with("alpha", alpha)
                            .withoutPaths())
                    .toList();
            Solver solver = new Solver();
            double build = Trial.indexMillisWithin(lab, solver, map, queries.get(0));
            Trial trial = Double.isNaN(build) ? Trial.UNFINISHED : Trial.of(lab, solver, map, queries);
            baseline = algorithm.id().equals("dijkstra") ? trial.meanMillis() : baseline;
            sheet.add(
                    setting,
                    value,
                    algorithm.id(),
                    build,
                    trial.meanMillis(),
                    trial.mean(Answer::settled),
                    baseline / trial.meanMillis());
        }
    }
}
