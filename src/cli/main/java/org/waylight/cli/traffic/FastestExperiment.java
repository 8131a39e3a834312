package org.waylight.cli.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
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

/** Section 6 of Cruz, Nascimento and Macêdo: on networks made as theirs are, and then on the map that is given. */
final class FastestExperiment {
    private static final int K = 20;
    private static final double DENSITY = 0.1;
    private static final int SIZE = 2000;
    private static final int NETWORKS = 10;
    private static final String AS_PRINTED = "td-astar lookahead 1";

    private final ExperimentSetup setup;
    private final Solver solver = TempPageFile.newSolver();
    private final Map<Integer, List<RoadMap>> madeBySize = new HashMap<>();

    FastestExperiment(ExperimentSetup setup) {
        this.setup = setup;
    }

    void run() {
        sweep("generated", made(SIZE), table -> IntStream.of(1000, 2000, 4000, 10_000)
                .forEach(size -> compare(table, "vertices", size, made(size), DENSITY, K)));
        sweep("map", List.of(setup.map()), table -> {});
    }

    private void sweep(String name, List<RoadMap> maps, Consumer<ResultTable> more) {
        ResultTable table = new ResultTable(
                setup,
                name,
                "setting",
                "value",
                "algorithm",
                "mean_us",
                "settled",
                "page_reads",
                "share_fewer_settled",
                "share_fewer_reads");
        DoubleStream.of(0.01, 0.05, 0.1, 0.2).forEach(density -> compare(table, "density", density, maps, density, K));
        IntStream.of(1, 10, 20, 30).forEach(k -> compare(table, "k", k, maps, DENSITY, k));
        more.accept(table);
        table.chart("settled", "vertices settled");
        table.chart("page_reads", "pages read");
    }

    private List<RoadMap> made(int size) {
        madeBySize.keySet().retainAll(Set.of(size));
        return madeBySize.computeIfAbsent(size, key -> IntStream.range(0, Math.min(NETWORKS, setup.queries()))
                .mapToObj(i -> RandomTimedNetworks.random(size, new Random(31L * setup.seed() + i)))
                .toList());
    }

    /** The time is that of reading from memory; the same queries are then run on disk, to count pages. */
    private void compare(ResultTable table, String setting, double value, List<RoadMap> maps, double density, int k) {
        List<String> ids = List.of("td-ne", AS_PRINTED, "td-astar");
        double[][] means = new double[ids.size()][3];
        Random random = new Random(setup.seed());
        for (RoadMap bare : maps) {
            RoadMap map = setup.scattered(bare, density);
            long seed = random.nextLong();
            for (int i = 0; i < ids.size(); i++) {
                boolean asPrinted = ids.get(i).equals(AS_PRINTED);
                Algorithm algorithm = Catalog.algorithm(Fastest.QUESTION.id(), asPrinted ? "td-astar" : ids.get(i));
                Random same = new Random(seed);
                List<Query> queries = Stream.generate(() -> Query.of(
                                        algorithm,
                                        Location.atVertex(
                                                same.nextInt(map.network().vertexCount())))
                                .with("k", k)
                                .with("depart", same.nextInt(TimeOfDay.DAY)))
                        .map(query -> asPrinted ? query.with(Fastest.LOOKAHEAD.id(), 1) : query)
                        .limit(setup.queries() / maps.size())
                        .toList();
                Measurement measured = Measurement.of(setup, solver, map, queries);
                means[i][0] += 1000 * measured.meanMillis() / maps.size();
                // A POI on a vertex is settled after it, as a node of its own.
                means[i][1] += measured.mean(answer ->
                                (double) answer.settled() - answer.results().size())
                        / maps.size();
                means[i][2] += measured.mean(
                                answer -> solver.answer(map, answer.query().with("storage", "disk"))
                                        .counters()
                                        .getOrDefault(Fastest.PAGE_READS, 0L))
                        / maps.size();
            }
        }
        for (int i = 0; i < ids.size(); i++) {
            table.add(
                    setting,
                    value,
                    ids.get(i),
                    means[i][0],
                    means[i][1],
                    means[i][2],
                    1 - means[i][1] / means[0][1],
                    1 - means[i][2] / means[0][2]);
        }
    }
}
