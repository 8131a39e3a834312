package org.waylight.bench;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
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
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.KnnIndex;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.LayerFile;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;

/** The k nearest POIs by each algorithm and by JGraphT: the same graph, POIs and starts, and no paths from any. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(NearestBenchmark.STARTS)
@Fork(1)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 6, time = 1)
@SuppressWarnings("NullAway.Init") // JMH fills the fields
public class NearestBenchmark {
    static final int STARTS = 500;

    @Param("gothenburg")
    public String file;

    /** A file of POIs on distinct vertices; if empty, one vertex in a hundred gets one. */
    @Param("")
    public String pois;

    @Param("20")
    public int k;

    private final Solver solver = new Solver();

    private final BitSet hasPoi = new BitSet();
    private RoadMap map;
    private Graph<Integer, DefaultWeightedEdge> graph;
    private final Map<String, List<Query>> queries = new HashMap<>();
    private KnnIndex index;
    /**
     * The indexes go through all of these, so that they read from outside the processor's cache; searches repeat a few.
     */
    private int[] manyStarts;

    private int nextStart;

    /** Keeps the compiler from dropping the reading of the POIs. It is not compared, since ties may fall either way. */
    public long sumOfPois;

    @Setup
    public void load() {
        PoiOptions places = pois.isEmpty() ? PoiOptions.scattered(0.01) : PoiOptions.from(LayerFile.of(Path.of(pois)));
        map = MapOpener.open(OpenOptions.of(file).with(LayerOptions.NONE.withPois(places)), Progress.SILENT)
                .map();
        Network network = map.network();
        map.pois().list().forEach(poi -> hasPoi.set(poi.location().vertex()));
        graph = PeerGraphs.of(network);
        manyStarts = new Random(2).ints(200L * STARTS, 0, network.vertexCount()).toArray();
        for (Algorithm algorithm : Nearest.QUESTION.algorithms()) {
            queries.put(
                    algorithm.id(),
                    Arrays.stream(manyStarts)
                            .mapToObj(vertex -> Query.of(algorithm, Location.atVertex(vertex)))
                            .limit(algorithm.id().equals("ine") ? STARTS : manyStarts.length)
                            .map(query -> query.with("k", k).withoutPaths())
                            .toList());
        }
        index = KnnIndex.of(solver, map, k);
        long expected = jgrapht();
        for (LongSupplier other : List.<LongSupplier>of(
                this::ine, this::knnIndexLookup, this::knnIndex, this::tenIndex, this::glad, this::ier)) {
            nextStart = 0;
            if (other.getAsLong() != expected) {
                throw new IllegalStateException("they disagree");
            }
        }
    }

    @Benchmark
    public long ine() {
        return answerAll("ine");
    }

    @Benchmark
    public long knnIndex() {
        return answerAll("knn-index");
    }

    @Benchmark
    public long tenIndex() {
        return answerAll("ten-index");
    }

    @Benchmark
    public long glad() {
        return answerAll("glad");
    }

    @Benchmark
    public long ier() {
        return answerAll("ier");
    }

    /** The index alone, as the paper times it: no query object, no counters and no result objects. */
    @Benchmark
    public long knnIndexLookup() {
        int[] found = new int[k];
        long[] lengthsMm = new long[k];
        long sumMm = 0;
        for (int i = takeStarts(manyStarts.length), end = i + STARTS; i < end; i++) {
            for (int rank = index.nearest(manyStarts[i], found, lengthsMm) - 1; rank >= 0; rank--) {
                sumOfPois += found[rank];
                sumMm += lengthsMm[rank];
            }
        }
        return sumMm;
    }

    /** Reads the POI and the amount of every result, as a program that uses the stable API would. */
    private long answerAll(String algorithm) {
        List<Query> all = requireNonNull(queries.get(algorithm));
        long sumMm = 0;
        for (int i = takeStarts(all.size()), end = i + STARTS; i < end; i++) {
            for (Result result : solver.answer(map, all.get(i)).results()) {
                sumOfPois += result.poi();
                sumMm += (long) (result.amount() * 1000 + 0.5);
            }
        }
        return sumMm;
    }

    private int takeStarts(int available) {
        int first = nextStart % available;
        nextStart = first + STARTS;
        return first;
    }

    @Benchmark
    public long jgrapht() {
        long sumMm = 0;
        for (int i = 0; i < STARTS; i++) {
            ClosestFirstIterator<Integer, DefaultWeightedEdge> search =
                    new ClosestFirstIterator<>(graph, manyStarts[i]);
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
