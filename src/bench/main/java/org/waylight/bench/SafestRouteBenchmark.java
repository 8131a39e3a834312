package org.waylight.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.MapOpener;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.LayerFile;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.render.trace.Replay;

/**
 * What the window does for each move of a dragged end of a safest route: it snaps both ends, and finds the three routes
 * with a trace. Takes a map and a file of incidents.
 */
public final class SafestRouteBenchmark {
    private static final int TRIPS = 600;
    private static final int ROUNDS = 3;
    private static final double LONGEST_METRES = 5000;

    private SafestRouteBenchmark() {}

    public static void main(String[] arguments) {
        RoadMap map = MapOpener.open(optionsOf(arguments), Progress.SILENT).map();
        Solver solver = new Solver();
        List<Query> trips = tripsOn(map, solver);
        double[] bare = {};
        double[] whole = {};
        for (int round = 0; round < ROUNDS; round++) {
            bare = timesOf(trips, trip -> solver.answer(map, trip.withoutAlternatives()));
            whole = timesOf(trips, trip -> Replay.record(solver, map, snappedAgain(trip, map)));
        }
        report("The safest route alone", bare);
        report("Three routes, as the window finds them", whole);
        report("The same for the longest fifth of the trips", Arrays.copyOfRange(whole, 4 * TRIPS / 5, TRIPS));
        long withThree = trips.stream()
                .flatMap(trip -> RouteOptions.of(solver.answer(map, trip)).stream())
                .filter(options -> options.routes().size() == 3)
                .count();
        Timing.report("Trips with three routes", 100.0 * withThree / TRIPS, "%");
    }

    static OpenOptions optionsOf(String[] arguments) {
        return OpenOptions.of(arguments[0]).with(LayerOptions.NONE.withIncidents(LayerFile.of(Path.of(arguments[1]))));
    }

    /** Random pairs of junctions whose shortest route is within the longest trip, the shortest first. */
    static List<Query> tripsOn(RoadMap map, Solver solver) {
        Network network = map.network();
        PrimitiveIterator.OfInt ends = new Random(3)
                .ints(0, network.roadSlots())
                .filter(network::isInMainNetwork)
                .map(network::from)
                .iterator();
        Algorithm shortest = Catalog.algorithm("route", "astar");
        ToDoubleFunction<Answer> metres =
                answer -> Route.of(answer).orElseThrow().metres();
        return Stream.generate(() -> solver.answer(
                        map,
                        Query.between(shortest, Location.atVertex(ends.nextInt()), Location.atVertex(ends.nextInt()))))
                .filter(answer -> metres.applyAsDouble(answer) <= LONGEST_METRES)
                .limit(TRIPS)
                .sorted(Comparator.comparingDouble(metres))
                .map(answer -> answer.query().by(Catalog.algorithm("safest-route", "guided")))
                .toList();
    }

    private static Query snappedAgain(Query trip, RoadMap map) {
        List<Point> ends = trip.points(map);
        return Query.placed(trip.algorithm(), trip.question().ends(), map.network(), ends.get(0), ends.get(1));
    }

    private static double[] timesOf(List<Query> trips, Consumer<Query> work) {
        return trips.stream()
                .mapToDouble(trip -> Timing.millis(() -> work.accept(trip)))
                .toArray();
    }

    static void report(String name, double[] millis) {
        Timing.report(name + ", median", Timing.percentile(millis, 0.5), "ms");
        Timing.report("  95% within", Timing.percentile(millis, 0.95), "ms");
        Timing.report("  slowest", Timing.percentile(millis, 1), "ms");
    }
}
