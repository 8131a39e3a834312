package org.waylight.cli.exits;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.waylight.cli.experiment.ExperimentSetup;
import org.waylight.cli.experiment.ResultTable;
import org.waylight.engine.Catalog;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.exits.TripCosts;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;

/**
 * The experiments in section 6 of Yung, Yiu and Lo: the effect of each lemma and of each ordering (tables 8 and 9), and
 * the sweeps over speed, range and density, with the four measures of figures 9 to 11. Every setting drives one random
 * trip, which lasts a thousand seconds for each query that the setup asks for.
 */
final class ExitsExperiment {
    /** POIs for each vertex. The paper has 121,446 POIs on 175,000 vertices. */
    private static final double DENSITY = 0.69;
    /**
     * Maps differ too much in scale to take over the paper's range of 10 km. The range is instead the one that holds
     * this many POIs, from the median start.
     */
    private static final int USUAL_RESULTS = 20;
    /** The speed as a share of the range. The paper's client covers 13.9 m of its 10 km in a second. */
    private static final double RANGES_PER_SECOND = 13.9 / 10_000;

    private static final int RANGE_SAMPLES = 51;
    private static final int MOST_REPEATS = 3;
    private static final long REPEAT_NANOS = 1_000_000_000;
    private static final LongSupplier CPU_CLOCK = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;

    private final ExperimentSetup setup;
    private final Solver solver = new Solver();
    private final RoadMap usual;
    private final Location start;
    private final double range;

    ExitsExperiment(ExperimentSetup setup) {
        this.setup = setup;
        usual = setup.scattered(setup.map(), DENSITY);
        start = setup.starts(1).get(0);
        double[] ranges = setup.starts(RANGE_SAMPLES).stream()
                .mapToDouble(this::rangeOfUsualResults)
                .sorted()
                .toArray();
        range = Math.rint(ranges[RANGE_SAMPLES / 2]);
    }

    private double rangeOfUsualResults(Location from) {
        Query query = Query.of(Nearest.byExpansion(), from).with("k", USUAL_RESULTS);
        return solver.answer(usual, query).results().stream()
                .mapToDouble(Result::amount)
                .max()
                .orElse(1);
    }

    void run() {
        Query advanced = query("advanced", range);
        // These runs are not reported. They let the JIT compiler do its work before anything is timed.
        drive(usual, query("basic", range), 1);
        drive(usual, advanced, 1);
        drive(usual, query("growing", range), 1);
        pruning(advanced);
        orderings(advanced);
        sweeps();
    }

    private void pruning(Query advanced) {
        ResultTable pruning =
                new ResultTable(setup, "pruning", "lemmas", "rule5", "rule6", "rule7", "settled", "server_ms");
        for (String on : List.of("5 6 7", "6 7", "5 6", "5 7", "7", "6", "5", "none")) {
            Query query = advanced;
            for (String lemma : List.of("5", "6", "7")) {
                query = on.contains(lemma) ? query : query.withoutRule("rule" + lemma);
            }
            addWork(pruning, on, query);
        }
    }

    private void orderings(Query advanced) {
        ResultTable orders =
                new ResultTable(setup, "orderings", "order", "rule5", "rule6", "rule7", "settled", "server_ms");
        Exits.ORDER
                .options()
                .forEach(order -> addWork(orders, order.id(), advanced.with(Exits.ORDER.id(), order.id())));
    }

    private void sweeps() {
        ResultTable table = ResultTable.ofSweeps(
                setup,
                "sweeps",
                "messages",
                "points",
                "server_ms",
                "client_ms",
                "polling_messages_over_this",
                "basic_ms_over_this");
        DoubleStream.of(0.2, 0.5, 1, 2)
                .forEach(pace -> compare(table, "speed_kmh", 3.6 * speed(pace), usual, range, pace));
        DoubleStream.of(0.25, 0.5, 1, 2)
                .forEach(factor -> compare(table, "range_m", factor * range, usual, factor * range, 1));
        DoubleStream.of(0.05, 0.2, DENSITY, 1)
                .forEach(density -> compare(table, "density", density, setup.scattered(usual, density), range, 1));
        table.chart("messages", "messages");
        table.chart("points", "points sent");
        table.chart("server_ms", "milliseconds on the server");
        table.chart("client_ms", "milliseconds on the client");
    }

    /** Adds a row with how often each lemma pruned, and the work that was left. */
    private void addWork(ResultTable table, String name, Query query) {
        TripCosts costs = drive(usual, query, 1);
        List<Long> pruned = costs.pruned();
        table.add(name, pruned.get(0), pruned.get(1), pruned.get(2), costs.settled(), costs.serverNanos() / 1e6);
    }

    /** Adds a row for each algorithm, and one for a client that asks every second. */
    private void compare(ResultTable table, String setting, double value, RoadMap map, double metres, double pace) {
        Trip trip = trip(map, pace);
        TripCosts basic = drive(map, query("basic", metres), pace);
        TripCosts polling = bestOf(() -> TripCosts.byPolling(solver, map, query("basic", metres), trip, CPU_CLOCK));
        for (Map.Entry<String, TripCosts> way : List.of(
                Map.entry("advanced", drive(map, query("advanced", metres), pace)),
                Map.entry("basic", basic),
                Map.entry("growing", drive(map, query("growing", metres), pace)),
                Map.entry("polling", polling))) {
            TripCosts costs = way.getValue();
            table.add(
                    setting,
                    value,
                    way.getKey(),
                    costs.messages(),
                    costs.points(),
                    costs.serverNanos() / 1e6,
                    costs.clientNanos() / 1e6,
                    (double) polling.messages() / costs.messages(),
                    (double) basic.serverNanos() / costs.serverNanos());
        }
    }

    private TripCosts drive(RoadMap map, Query query, double pace) {
        Trip trip = trip(map, pace);
        return bestOf(() -> TripCosts.byExits(solver, map, query, trip, CPU_CLOCK));
    }

    private Trip trip(RoadMap map, double pace) {
        double seconds = Math.min(Trip.MOST_SECONDS, 1000.0 * setup.queries());
        return Trip.random(solver, map, start, setup.seed(), seconds, speed(pace));
    }

    /** A short run is repeated and the fastest kept, since code that is not yet compiled would swamp it. */
    private static TripCosts bestOf(Supplier<TripCosts> run) {
        List<TripCosts> runs = new ArrayList<>();
        for (long begun = CPU_CLOCK.getAsLong();
                runs.size() < MOST_REPEATS && CPU_CLOCK.getAsLong() - begun < REPEAT_NANOS; ) {
            runs.add(run.get());
        }
        return Collections.min(runs, Comparator.comparingLong(TripCosts::serverNanos));
    }

    /** The speed in metres a second, for a pace that is 1 at the paper's speed. */
    private double speed(double pace) {
        return Math.max(0.001, pace * range * RANGES_PER_SECOND);
    }

    private Query query(String algorithm, double metres) {
        return Query.of(Catalog.algorithm(Exits.QUESTION.id(), algorithm), start)
                .with(Exits.R.id(), metres);
    }
}
