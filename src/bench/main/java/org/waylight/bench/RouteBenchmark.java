package org.waylight.bench;

import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;

/** The shortest route by each exact algorithm and by JGraphT, with its path, between the same random junctions. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@OperationsPerInvocation(RouteBenchmark.TRIPS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class RouteBenchmark {
    static final int TRIPS = 50;

    private record Trip(int from, int to) {}

    @Param("gothenburg")
    public String file;

    private final Solver solver = new Solver();
    private RoadMap map;
    private Graph<Integer, DefaultWeightedEdge> graph;
    private List<Trip> trips;

    @Setup
    public void load() {
        map = MapOpener.open(file).map();
        Network network = map.network();
        graph = PeerGraphs.of(network);
        int[] ends = new Random(2)
                .ints(0, network.roadSlots())
                .filter(network::isInMainNetwork)
                .map(network::from)
                .limit(2L * TRIPS)
                .toArray();
        trips = IntStream.range(0, TRIPS)
                .mapToObj(trip -> new Trip(ends[2 * trip], ends[2 * trip + 1]))
                .toList();
        long expected = jgrapht();
        if (dijkstra() != expected
                || astar() != expected
                || bidirectional() != expected
                || alt() != expected
                || ch() != expected) {
            throw new IllegalStateException("they disagree");
        }
    }

    @Benchmark
    public long dijkstra() {
        return routeAll(Catalog.algorithm("route", "dijkstra"));
    }

    @Benchmark
    public long astar() {
        return routeAll(Catalog.algorithm("route", "astar"));
    }

    @Benchmark
    public long bidirectional() {
        return routeAll(Catalog.algorithm("route", "bidirectional"));
    }

    @Benchmark
    public long alt() {
        return routeAll(Catalog.algorithm("route", "alt"));
    }

    @Benchmark
    public long ch() {
        return routeAll(Catalog.algorithm("route", "ch"));
    }

    @Benchmark
    public long jgrapht() {
        return trips.stream()
                .map(trip -> DijkstraShortestPath.findPathBetween(graph, trip.from, trip.to))
                .mapToLong(path -> path == null ? 0 : (long) path.getWeight())
                .sum();
    }

    private long routeAll(Algorithm algorithm) {
        return trips.stream()
                .map(trip -> Query.between(algorithm, Location.atVertex(trip.from), Location.atVertex(trip.to)))
                .flatMap(query -> Route.of(solver.answer(map, query)).stream())
                .mapToLong(Route::lengthMm)
                .sum();
    }
}
