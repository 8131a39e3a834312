package org.waylight.cli.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.waylight.engine.Catalog;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.exits.TripSimulation;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;

/**
 * Section 6 of Yung, Yiu and Lo: tables 8 and 9, and the sweeps over speed, range and density. Each query of the lab
 * stands for a thousand seconds of one random trip.
 */
final class ExitsStudy {
    /** The paper has 121,446 POIs on 175,000 vertices. */
    private static final double DENSITY = 0.69;
    /** Its range of 10 km is taken over as a number of results, since maps differ so much in scale. */
    private static final int USUAL_RESULTS = 20;
    /** It moves 13.9 m of those 10 km in a second. */
    private static final double RANGES_PER_SECOND = 13.9 / 10_000;

    private static final int MOST_REPEATS = 3;
    private static final long REPEAT_NANOS = 1_000_000_000;

    private final Lab lab;
    private final Solver solver = new Solver();
    private final RoadMap usual;
    private final Location start;
    private final double range;

    ExitsStudy(Lab lab) {
        this.lab = lab;
        usual = lab.scattered(lab.map(), DENSITY);
        start = lab.starts(1).get(0);
        range =
                Math.rint(lab.starts(51).stream()
                        .mapToDouble(from -> solver
                                .answer(
                                        usual,
                                        Query.of(Nearest.byExpansion(), from).with("k", USUAL_RESULTS))
                                .results()
                                .stream()
                                .mapToDouble(Result::amount)
                                .max()
                                .orElse(1))
                        .sorted()
                        .toArray()[25]);
    }

    void run() {
        Query advanced = query("advanced", range);
        drive(usual, query("basic", range), 1);
        drive(usual, advanced, 1);
        Sheet pruning = new Sheet(lab, "pruning", "lemmas", "rule5", "rule6", "rule7", "settled", "server_ms");
        for (String on : List.of("5 6 7", "6 7", "5 6", "5 7", "7", "6", "5", "none")) {
            addWork(
                    pruning,
                    on,
                    Stream.of("5", "6", "7")
                            .filter(rule -> !on.contains(rule))
                            .reduce(
                                    advanced,
                                    (query, rule) -> query.withoutRule("rule" + rule),
                                    (one, other) -> other));
        }
        Sheet orders = new Sheet(lab, "orderings", "order", "rule5", "rule6", "rule7", "settled", "server_ms");
        Exits.ORDER
                .options()
                .forEach(order -> addWork(orders, order.id(), advanced.with(Exits.ORDER.id(), order.id())));
        Sheet sheet = new Sheet(
                lab,
                "sweeps",
                "setting",
                "value",
                "algorithm",
                "messages",
                "points",
                "server_ms",
                "polling_messages_over_this",
                "basic_ms_over_this");
        DoubleStream.of(0.2, 0.5, 1, 2)
                .forEach(pace -> compare(sheet, "speed_kmh", 3.6 * speed(pace), usual, range, pace));
        DoubleStream.of(0.25, 0.5, 1, 2)
                .forEach(factor -> compare(sheet, "range_m", factor * range, usual, factor * range, 1));
        DoubleStream.of(0.05, 0.2, DENSITY, 1)
                .forEach(density -> compare(sheet, "density", density, lab.scattered(usual, density), range, 1));
        sheet.chart("messages", "messages");
        sheet.chart("server_ms", "milliseconds on the server");
    }

    private void addWork(Sheet sheet, String name, Query query) {
        TripLog tripLog = drive(usual, query, 1);
        Function<String, Long> work = key -> tripLog.work().getOrDefault(key, 0L);
        sheet.add(
                name,
                work.apply("rule5"),
                work.apply("rule6"),
                work.apply("rule7"),
                work.apply("settled"),
                tripLog.last().exits().serverNanos() / 1e6);
    }

    private void compare(Sheet sheet, String setting, double value, RoadMap map, double metres, double pace) {
        TripLog.Tally basic = drive(map, query("basic", metres), pace).last().exits();
        TripLog.Moment advanced = drive(map, query("advanced", metres), pace).last();
        for (Map.Entry<String, TripLog.Tally> way : List.of(
                Map.entry("advanced", advanced.exits()),
                Map.entry("basic", basic),
                Map.entry("polling", advanced.polling()))) {
            TripLog.Tally tally = way.getValue();
            sheet.add(
                    setting,
                    value,
                    way.getKey(),
                    tally.messages(),
                    tally.points(),
                    tally.serverNanos() / 1e6,
                    (double) advanced.polling().messages() / tally.messages(),
                    (double) basic.serverNanos() / tally.serverNanos());
        }
    }

    private TripLog drive(RoadMap map, Query query, double pace) {
        Trip trip = Trip.random(
                solver, map, start, lab.seed(), Math.min(Trip.MOST_SECONDS, 1000.0 * lab.queries()), speed(pace));
        // A short run is repeated and its best time kept, since one pause of the collector would swamp it.
        List<TripLog> runs = new ArrayList<>();
        for (long begun = System.nanoTime(); runs.size() < MOST_REPEATS && System.nanoTime() - begun < REPEAT_NANOS; ) {
            runs.add(solver.answer(map, Query.of(new TripSimulation(query, trip, 1), start))
                    .finding(TripLog.class)
                    .orElseThrow());
        }
        return Collections.min(
                runs, Comparator.comparingLong(run -> run.last().exits().serverNanos()));
    }

    private double speed(double pace) {
        return Math.max(0.001, pace * range * RANGES_PER_SECOND);
    }

    private Query query(String algorithm, double metres) {
        return Query.of(Catalog.algorithm(Exits.QUESTION.id(), algorithm), start)
                .with(Exits.R.id(), metres);
    }
}
