package org.waylight.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;

/** What recording costs: each algorithm's traced searches over its plain ones, timed by turns in one run. */
public final class TraceBenchmark {
    private static final int QUERIES = 40;
    private static final int ROUNDS = 15;

    /** An algorithm whose queries take longer than this in all is timed on fewer of them. */
    private static final double MOST_MILLIS = 400;

    private TraceBenchmark() {}

    /** Takes a city's map, and then any number of words of which an algorithm's "question:id" must hold one. */
    public static void main(String[] arguments) {
        RoadMap roads = MapOpener.open(
                        OpenOptions.of(arguments[0]).with(LayerOptions.NONE.withPois(PoiOptions.scattered(0.01))),
                        Progress.SILENT)
                .map();
        Network network = roads.network();
        List<Point> ends = new Random(1)
                .ints(0, network.roadSlots())
                .filter(network::isInMainNetwork)
                .limit(4L * QUERIES)
                .mapToObj(road -> network.pointAt(Location.onRoad(road, 0)))
                .toList();
        RoadMap map = roads.withZones(IntStream.range(2 * QUERIES, ends.size())
                .<Zone>mapToObj(end -> new Zone.Circle("z" + end, ends.get(end), 200))
                .toList());
        List<String> wanted = List.of(arguments).subList(1, arguments.length);
        for (Algorithm algorithm : Catalog.all()) {
            String name = algorithm.question().id() + ":" + algorithm.id();
            if (wanted.isEmpty() || wanted.stream().anyMatch(name::contains)) {
                time(
                        name,
                        map,
                        IntStream.range(0, QUERIES)
                                .mapToObj(query -> queryOf(algorithm, network, ends, query))
                                .toList());
            }
        }
    }

    /** The safest route by plain expansion would not end across a city, so every route is cut down to 2 km. */
    private static Query queryOf(Algorithm algorithm, Network network, List<Point> ends, int number) {
        Point from = ends.get(number);
        Point to = ends.stream()
                .min(Comparator.comparingDouble(end -> Math.abs(end.distanceTo(from) - 2000)))
                .orElseThrow();
        Map<String, Object> values =
                algorithm.question().ends().hasDestination() ? Map.of("alpha", 0) : Map.of("k", 20, "dc", 3000);
        return Query.placed(algorithm, algorithm.question().ends(), network, from, to)
                .withAll(values, List.of())
                .withoutAlternatives();
    }

    private static void time(String name, RoadMap map, List<Query> all) {
        Solver solver = new Solver();
        solver.answer(map, all.get(0));
        List<Query> queries = new ArrayList<>();
        for (double spent = 0; queries.size() < all.size() && spent < MOST_MILLIS; ) {
            Query query = all.get(queries.size());
            queries.add(query);
            solver.answer(map, query);
            spent += Timing.millis(() -> solver.answer(map, query));
        }
        Runnable plain = () -> queries.forEach(query -> solver.answer(map, query));
        Runnable traced = () -> queries.forEach(query -> {
            Tracer tracer = Tracer.recording();
            solver.answer(map, query, tracer);
            tracer.finish();
        });
        for (double warmed = 0; warmed < 3 * MOST_MILLIS; ) {
            warmed += Timing.millis(plain) + Timing.millis(traced);
        }
        double[] plainMillis = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            plainMillis[round] = Timing.millis(plain);
            ratios[round] = Timing.millis(traced) / plainMillis[round];
        }
        Arrays.sort(ratios);
        Arrays.sort(plainMillis);
        System.out.printf(
                Locale.ROOT,
                "%-30s %8.3f ms a plain search, recording %.2f times that%n",
                name,
                plainMillis[ROUNDS / 2] / queries.size(),
                ratios[ROUNDS / 2]);
    }
}
