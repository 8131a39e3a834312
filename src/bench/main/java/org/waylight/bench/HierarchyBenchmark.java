package org.waylight.bench;

import static java.util.Objects.requireNonNull;

import com.graphhopper.routing.ch.CHRoutingAlgorithmFactory;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValueImpl;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.SpeedWeighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.util.PMap;
import java.util.Random;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Hierarchy;
import org.waylight.engine.route.HierarchySearch;
import org.waylight.engine.route.Route;
import org.waylight.engine.route.ShortestRoute;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;

/**
 * Contraction hierarchies beside GraphHopper's, on the same roads and by length, and the vertices that each algorithm
 * for the shortest route settles. The two sides take turns, so that a busy host slows both.
 */
public final class HierarchyBenchmark {
    private static final int BUILDS = 3;
    private static final int TRIPS = 5000;
    private static final int ROUNDS = 9;
    private static final int COUNTED_TRIPS = 500;

    private final RoadMap map;
    private final int[] ends;
    private final BaseGraph peerGraph;
    private final SpeedWeighting peerWeighting;
    private int peerBuilds;
    private Solver solver = new Solver();
    private @Nullable CHRoutingAlgorithmFactory peer;

    private HierarchyBenchmark(RoadMap map) {
        this.map = map;
        Network network = map.network();
        ends = new Random(2)
                .ints(0, network.roadSlots())
                .filter(network::isInMainNetwork)
                .map(network::from)
                .limit(2L * TRIPS)
                .toArray();
        // At 1 m/s GraphHopper's weight is the length, and a speed of 0 bars a direction.
        DecimalEncodedValue speed = new DecimalEncodedValueImpl("speed", 2, 1, true);
        peerGraph = new BaseGraph.Builder(EncodingManager.start().add(speed).build()).create();
        network.roads().filter(road -> network.from(road) != network.to(road)).forEach(road -> peerGraph
                .edge(network.from(road), network.to(road))
                .setDistance(Units.metres(network.lengthMm(road)))
                .set(speed, 1, network.isOneWay(road) ? 0 : 1));
        peerGraph.freeze();
        peerWeighting = new SpeedWeighting(speed);
    }

    /** Takes a map with no turn restrictions. */
    public static void main(String[] arguments) {
        HierarchyBenchmark benchmark =
                new HierarchyBenchmark(MapOpener.open(arguments[0]).map());
        benchmark.timeBuilds();
        benchmark.timeQueries();
        benchmark.countSettled();
    }

    private void timeBuilds() {
        double[] millis = Timing.medianMillisByTurns(
                BUILDS,
                () -> {
                    solver = new Solver();
                    Hierarchy.of(solver, map);
                },
                this::preparePeer);
        Timing.report("Preparing, Waylight", millis[0], "ms");
        Timing.report("Preparing, GraphHopper", millis[1], "ms");
        Timing.report("Ratio", millis[1] / millis[0], "times");
    }

    private void preparePeer() {
        // A graph takes each name only once.
        CHConfig config = CHConfig.nodeBased("length" + peerBuilds++, peerWeighting);
        PrepareContractionHierarchies.Result prepared =
                PrepareContractionHierarchies.fromGraph(peerGraph, config).doWork();
        peer = new CHRoutingAlgorithmFactory(RoutingCHGraphImpl.fromGraph(peerGraph, prepared.getCHStorage(), config));
    }

    private void timeQueries() {
        long expectedMm = ours(true);
        Function<LongSupplier, Runnable> checked = routes -> () -> {
            // GraphHopper rounds a shortcut's weight, so it may miss the shortest route by a few millimetres.
            if (Math.abs(routes.getAsLong() - expectedMm) > TRIPS) {
                throw new IllegalStateException("they disagree");
            }
        };
        double[] millis = Timing.medianMillisByTurns(
                ROUNDS, checked.apply(() -> ours(true)), checked.apply(this::theirs), checked.apply(() -> ours(false)));
        Timing.report("A route with its path, Waylight", 1000 * millis[0] / TRIPS, "us");
        Timing.report("A route with its path, GraphHopper", 1000 * millis[1] / TRIPS, "us");
        Timing.report("Ratio", millis[1] / millis[0], "times");
        Timing.report("Its length alone, Waylight", 1000 * millis[2] / TRIPS, "us");
    }

    /** A vertex that is stalled has left the queue too, so it is counted. */
    private void countSettled() {
        for (Algorithm algorithm : Catalog.algorithms(ShortestRoute.QUESTION)) {
            double mean = IntStream.range(0, COUNTED_TRIPS)
                    .mapToObj(trip -> solver.answer(map, query(algorithm, trip)))
                    .mapToLong(answer -> answer.settled() + answer.pruned(HierarchySearch.STALLED))
                    .average()
                    .orElseThrow();
            Timing.report("Settled by " + algorithm.id(), mean, "vertices");
        }
    }

    private long ours(boolean withPaths) {
        Algorithm hierarchies = Catalog.algorithm("route", "ch");
        long totalMm = 0;
        for (int trip = 0; trip < TRIPS; trip++) {
            Query query = query(hierarchies, trip);
            totalMm += Route.of(solver.answer(map, withPaths ? query : query.withoutPaths()))
                    .orElseThrow()
                    .lengthMm();
        }
        return totalMm;
    }

    private long theirs() {
        PMap options = new PMap();
        long totalMm = 0;
        for (int trip = 0; trip < TRIPS; trip++) {
            totalMm += Units.millimetres(requireNonNull(peer)
                    .createAlgo(options)
                    .calcPath(ends[2 * trip], ends[2 * trip + 1])
                    .getDistance());
        }
        return totalMm;
    }

    private Query query(Algorithm algorithm, int trip) {
        return Query.between(algorithm, Location.atVertex(ends[2 * trip]), Location.atVertex(ends[2 * trip + 1]));
    }
}
