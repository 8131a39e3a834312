package org.waylight.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;

/**
 * The 20 nearest places by the KNN-Index, as a program sees them that uses only the stable API. The same program runs
 * on the jars of each checkout by turns.
 */
public final class LookupBenchmark {
    private static final int ROUNDS = 3;

    private LookupBenchmark() {}

    /** Takes a plain map with places, its number of vertices, and checkouts whose command line is built. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> checkouts = List.of(arguments).subList(2, arguments.length);
        double[][] nanos = new double[checkouts.size()][ROUNDS];
        Set<String> sums = new HashSet<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (int checkout = 0; checkout < checkouts.size(); checkout++) {
                String[] words =
                        run(checkouts.get(checkout), arguments[0], arguments[1]).split(" ", -1);
                nanos[checkout][round] = Double.parseDouble(words[0]);
                sums.add(words[1]);
            }
        }
        if (sums.size() > 1) {
            throw new IllegalStateException("the checkouts disagree on the distances");
        }
        for (int checkout = 0; checkout < checkouts.size(); checkout++) {
            Timing.report(checkouts.get(checkout), Timing.percentile(nanos[checkout], 0.5), "ns a query");
        }
    }

    private static String run(String checkout, String map, String vertices) throws IOException, InterruptedException {
        String classPath = Files.readString(Path.of(checkout, "src/cli/target/classpath.txt"))
                + File.pathSeparator
                + Timing.homeOf(Program.class);
        List<String> options = List.of("-XX:+UseParallelGC", "-XX:+AlwaysPreTouch", "-cp", classPath);
        Process program = new ProcessBuilder(Timing.coldCommand(options, Program.class, map, vertices))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = program.inputReader().readLine();
        if (program.waitFor() != 0) {
            throw new IllegalStateException("the program failed on the jars of " + checkout);
        }
        return line;
    }

    /** Prints the median time of a query, with the reading of all its results, and a sum of their distances. */
    public static final class Program {
        /** So many starts read the index from outside the processor's cache. */
        private static final int STARTS = 100_000;

        private static final int PASSES = 41;

        private Program() {}

        public static void main(String[] arguments) {
            RoadMap map = MapOpener.open(arguments[0]).map();
            Algorithm algorithm = Catalog.algorithm("nearest", "knn-index");
            Query[] queries = new Random(2)
                    .ints(STARTS, 0, Integer.parseInt(arguments[1]))
                    .mapToObj(vertex -> Query.of(algorithm, Location.atVertex(vertex))
                            .with("k", 20)
                            .withoutPaths())
                    .toArray(Query[]::new);
            Solver solver = new Solver();
            long[] sums = new long[2];
            double millis = Timing.medianMillis(PASSES, () -> {
                for (Query query : queries) {
                    read(solver.answer(map, query), sums);
                }
            });
            System.out.println(millis * 1e6 / STARTS + " " + sums[0] + " " + sums[1]);
        }

        /** The places are added up too, so that the compiler cannot drop their reading. */
        private static void read(Answer answer, long[] sums) {
            for (Result result : answer.results()) {
                sums[0] += (long) (1000 * result.amount() + 0.5);
                sums[1] += result.poi();
            }
        }
    }
}
