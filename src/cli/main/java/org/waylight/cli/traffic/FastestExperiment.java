package org.waylight.cli.traffic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.cli.experiment.Measurement;
import org.waylight.cli.experiment.ResultTable;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.traffic.Fastest;
import org.waylight.formats.io.TempPageFile;

/**
 * The experiments in section 6 of Cruz, Nascimento and Macêdo: the sweeps over density, k and size. They run first on
 * networks that are generated as the paper describes, and then on the given map.
 */
final class FastestExperiment {
    private static final int K = 20;
    private static final double DENSITY = 0.1;
    private static final int SIZE = 2000;
    private static final int NETWORKS = 10;
    private static final String BASELINE = "td-ne";

    /** The A* search as the paper prints it, whose bound looks at only the one closest POI. */
    private static final String AS_PRINTED = "td-astar lookahead 1";

    private final ExperimentSetup setup;
    private final Solver solver = TempPageFile.newSolver();
    private final Map<Integer, List<RoadMap>> generatedBySize = new HashMap<>();

    /** The mean work of one query. */
    private record Work(double micros, double settled, double pageReads) {
        static Work mean(List<Work> all) {
            return new Work(mean(all, Work::micros), mean(all, Work::settled), mean(all, Work::pageReads));
        }

        private static double mean(List<Work> all, ToDoubleFunction<Work> figure) {
            return all.stream().mapToDouble(figure).average().orElseThrow();
        }
    }

    FastestExperiment(ExperimentSetup setup) {
        this.setup = setup;
    }

    void run() {
        sweep("generated", generated(SIZE), table -> IntStream.of(1000, 2000, 4000, 10_000)
                .forEach(size -> compare(table, "vertices", size, generated(size), DENSITY, K)));
        sweep("map", List.of(setup.map()), table -> {});
    }

    private void sweep(String name, List<RoadMap> maps, Consumer<ResultTable> more) {
        ResultTable table = ResultTable.ofSweeps(
                setup, name, "mean_us", "settled", "page_reads", "share_fewer_settled", "share_fewer_reads");
        DoubleStream.of(0.01, 0.05, 0.1, 0.2).forEach(density -> compare(table, "density", density, maps, density, K));
        IntStream.of(1, 10, 20, 30).forEach(k -> compare(table, "k", k, maps, DENSITY, k));
        more.accept(table);
        table.chart("settled", "vertices settled");
        table.chart("page_reads", "pages read");
    }

    /** The generated networks of a size. Only those of the latest size are kept, since they are large. */
    private List<RoadMap> generated(int size) {
        generatedBySize.keySet().retainAll(Set.of(size));
        return generatedBySize.computeIfAbsent(size, key -> IntStream.range(0, Math.min(NETWORKS, setup.queries()))
                .mapToObj(i -> RandomTimedNetworks.random(size, new Random(31L * setup.seed() + i)))
                .toList());
    }

    /** Adds a row for each algorithm, with its means over all the maps and its savings against the first algorithm. */
    private void compare(ResultTable table, String setting, double value, List<RoadMap> maps, double density, int k) {

        Map<String, List<Work>> work = new LinkedHashMap<>();
        Random seeds = new Random(setup.seed());
        for (RoadMap bare : maps) {
            RoadMap map = setup.scattered(bare, density);
            long seed = seeds.nextLong();
            for (String variant : List.of(BASELINE, AS_PRINTED, "td-astar")) {
                List<Query> queries = queries(variant, map, k, new Random(seed))
                        .limit(setup.queries() / maps.size())
                        .toList();
                work.computeIfAbsent(variant, key -> new ArrayList<>()).add(measure(map, queries));
            }
        }
        Work baseline = Work.mean(requireNonNull(work.get(BASELINE)));
        work.forEach((variant, onEachMap) -> {
            Work mean = Work.mean(onEachMap);
            table.add(
                    setting,
                    value,
                    variant,
                    mean.micros,
                    mean.settled,
                    mean.pageReads,
                    1 - mean.settled / baseline.settled,
                    1 - mean.pageReads / baseline.pageReads);
        });
    }

    /** The time is measured with the travel times in memory. The same queries then run on disk, to count pages. */
    private Work measure(RoadMap map, List<Query> queries) {
        Measurement measured = Measurement.of(setup, solver, map, queries);
        // A POI is settled as a node of its own after its vertex, and the paper counts only the vertices.
        double vertices = measured.mean(
                answer -> (double) answer.settled() - answer.results().size());
        double pages = measured.mean(answer -> solver.answer(map, answer.query().with("storage", "disk"))
                .counters()
                .getOrDefault(Fastest.PAGE_READS, 0L));
        return new Work(1000 * measured.meanMillis(), vertices, pages);
    }

    /** An endless series of queries from random vertices at random times. */
    private static Stream<Query> queries(String variant, RoadMap map, int k, Random random) {
        boolean asPrinted = variant.equals(AS_PRINTED);
        Algorithm algorithm = Catalog.algorithm(Fastest.QUESTION.id(), asPrinted ? "td-astar" : variant);
        return Stream.generate(() -> Query.of(
                                algorithm,
                                Location.atVertex(random.nextInt(map.network().vertexCount())))
                        .with("k", k)
                        .with("depart", random.nextInt(TimeOfDay.DAY)))
                .map(query -> asPrinted ? query.with(Fastest.LOOKAHEAD.id(), 1) : query);
    }
}
