package org.waylight.bench;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.jgrapht.traverse.ClosestFirstIterator;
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
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scatter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;

/** The k nearest POIs by {@code ine} and by JGraphT: the same graph, POIs and starts, and no paths from either. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(NearestBenchmark.STARTS)
@Fork(2)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class NearestBenchmark {
    static final int STARTS = 500;

    @Param("gothenburg")
    public String file;

    @Param({"10", "50"})
    public int k;

    private final Solver solver = new Solver();
    private final Graph<Integer, DefaultWeightedEdge> graph =
            new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    private final BitSet hasPoi = new BitSet();
    private RoadMap map;
    private List<Query> queries;

    @Setup
    public void load() {
        RoadMap opened = MapOpener.open(file).map();
        Network network = opened.network();
        map = opened.withPois(Scatter.over(network, 0.01, 1));
        map.pois().list().forEach(poi -> hasPoi.set(poi.location().vertex()));
        IntStream.range(0, network.vertexCount()).forEach(graph::addVertex);
        Adjacency roads = network.outgoing();
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                graph.setEdgeWeight(graph.addEdge(vertex, roads.neighbour(move)), roads.lengthMm(move));
            }
        }
        queries = new Random(2)
                .ints(STARTS, 0, network.vertexCount())
                .mapToObj(vertex -> Query.of(Catalog.algorithm("nearest", "ine"), Location.atVertex(vertex))
                        .with("k", k)
                        .withoutPaths())
                .toList();
        if (ine() != jgrapht()) {
            throw new IllegalStateException("the two disagree");
        }
    }

    @Benchmark
    public long ine() {
        long sumMm = 0;
        for (Query query : queries) {
            for (Result result : solver.answer(map, query).results()) {
                sumMm += result.lengthMm();
            }
        }
        return sumMm;
    }

    @Benchmark
    public long jgrapht() {
        long sumMm = 0;
        for (Query query : queries) {
            ClosestFirstIterator<Integer, DefaultWeightedEdge> search =
                    new ClosestFirstIterator<>(graph, query.from().vertex());
            for (int found = 0; found < k && search.hasNext(); ) {
                Integer vertex = search.next();
                if (hasPoi.get(vertex)) {
                    found++;
                    sumMm += (long) search.getShortestPathLength(vertex);
                }
            }
        }
        return sumMm;
    }
}
