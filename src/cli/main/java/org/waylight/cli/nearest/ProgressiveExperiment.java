package org.waylight.cli.nearest;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.cli.experiment.ResultTable;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;

/**
 * Experiment 3 of Wang and others: how long a query for 60 places takes to give out its first 5, 10, and so on.
 *
 * <p>Reading the clock takes as long as several results of the KNN-Index, so a run reads it at only one of its results,
 * and every start is run once for each row. A start that reaches too few places is left out of the row. A row gives the
 * median, since one pause of the process would outweigh thousands of such times in a mean.
 */
record ProgressiveExperiment(ExperimentSetup setup, Solver solver, RoadMap map, List<Location> starts) {
    private static final int K = 60;
    private static final int STEP = 5;

    /** The rows take turns over so many parts of the starts, so that a slow spell of the machine falls on all alike. */
    private static final int PARTS = 10;

    /** Notes the time at which one of a run's results comes out. */
    private static final class Stopwatch implements Consumer<Result> {
        private int toCome;
        private long begun;
        private final LongStream.Builder nanos = LongStream.builder();

        void start(int outputs) {
            toCome = outputs;
            begun = System.nanoTime();
        }

        @Override
        public void accept(Result result) {
            if (--toCome == 0) {
                nanos.add(System.nanoTime() - begun);
            }
        }

        /** NaN if no run got so far. Call it once. */
        double medianMicros() {
            long[] sorted = nanos.build().sorted().toArray();
            return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2] / 1e3;
        }
    }

    void run() {
        ResultTable table = ResultTable.ofSweeps(setup, "progressive", "median_us");
        for (String algorithm : List.of("knn-index", "ten-index", "glad")) {
            Query query = NearestExperiment.query(algorithm, starts.get(0), K);
            // The first pass builds the index and lets the JIT compiler do its work.
            measure(query);
            Stopwatch[] watches = measure(query);
            for (int row = 0; row < watches.length; row++) {
                table.add("outputs", STEP * (row + 1), algorithm, watches[row].medianMicros());
            }
        }
        table.chart("median_us", "microseconds to that result");
    }

    /** A row takes another part than the row before it, whose lists would still be in the processor's cache. */
    private Stopwatch[] measure(Query query) {
        Stopwatch[] watches = new Stopwatch[K / STEP];
        Arrays.setAll(watches, row -> new Stopwatch());
        for (int turn = 0; turn < PARTS; turn++) {
            for (int row = 0; row < watches.length; row++) {
                for (int i = (turn + row) % PARTS; i < starts.size(); i += PARTS) {
                    Query from = query.at(starts.get(i));
                    watches[row].start(STEP * (row + 1));
                    solver.answerProgressively(map, from, watches[row]);
                }
            }
        }
        return watches;
    }
}
