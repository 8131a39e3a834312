package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.waylight.engine.example.PlainExamples;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Scores;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Answer;

/**
 * Trips, each with an alpha, whose cheapest route makes a clear detour and so avoids much exposure. A trip spans a few
 * zones, so that they look large in its view. Alpha is above 0, since a route at 0 wanders through zones for nothing.
 */
final class ZoneExamples {
    /** How many trips are tried at each of two lengths, and the work that they may take. */
    private static final int TRIPS = 50;

    private static final long BUDGET = 50_000;
    private static final int FINALISTS = 4;

    /** All trips are tried at the first, and the best few at the others too. */
    private static final List<Double> ALPHAS = List.of(0.2, 0.3, 0.1);

    /** The longer trips are as long as so many typical zones are wide, but no less than {@link #LEAST_METRES}. */
    private static final double ZONES_SPANNED = 6;

    private static final double LEAST_METRES = 600;
    private static final double SHORTER_SHARE = 0.65;

    private final Trials trials;
    private final ZoneIndex zones;
    private final List<Double> alphas;

    ZoneExamples(Trials trials) {
        this.trials = trials;
        zones = ZoneIndex.of(trials.solver(), trials.map());
        alphas = trials.amountsOr(Zones.ALPHA, ALPHAS);
    }

    List<Scene> onRoads() {
        return zones.size() == 0 ? plainTrips() : best(this::triedOnRoads);
    }

    /** The trips are judged by a {@link RoughCrossing}. Only the winner is answered in earnest, to frame it. */
    List<Scene> acrossOpenGround() {
        if (zones.size() == 0) {
            return trials.map().network().roadCount() == 0 ? List.of() : plainTrips();
        }
        return trials.best(1, best(this::triedAcross)).stream()
                .map(trip -> trials.answer(trip, new BoundarySearch())
                        .finding(ZoneRoute.class)
                        .map(route -> trip.untried().showing(Bounds.of(route.line())))
                        .orElse(trip))
                .toList();
    }

    /** Alpha changes nothing on such a map. Above 0, the default algorithm needs no zone graph. */
    private List<Scene> plainTrips() {
        return PlainExamples.trips(trials).stream()
                .map(trip -> trip.with(Zones.ALPHA, alphas.get(0)))
                .toList();
    }

    private List<Scene> best(UnaryOperator<Scene> trial) {
        List<ZoneShape> shapes =
                IntStream.range(0, zones.size()).mapToObj(zones::shape).toList();
        double radius =
                shapes.stream().mapToDouble(shape -> shape.radius).sorted().toArray()[shapes.size() / 2];
        List<Point> centres = shapes.stream().map(shape -> shape.centre).toList();
        double metres = Math.max(LEAST_METRES, 2 * radius * ZONES_SPANNED);
        List<Scene> tried = new ArrayList<>();
        for (double length : List.of(metres, SHORTER_SHARE * metres)) {
            trials.tripsAmong(centres, length, TRIPS, BUDGET)
                    .forEach(trip -> tried.add(trial.apply(trip.with(Zones.ALPHA, alphas.get(0)))));
        }
        for (Scene finalist : trials.best(FINALISTS, tried)) {
            for (double alpha : alphas.subList(1, alphas.size())) {
                tried.add(trial.apply(finalist.untried().with(Zones.ALPHA, alpha)));
            }
        }
        return tried;
    }

    private Scene triedOnRoads(Scene trip) {
        Answer answer = trials.answer(trip, new RoadDijkstra());
        // The shortest route, to which it is compared, takes about as much work again.
        trials.spend(answer.settled());
        ZoneRoute route = answer.finding(ZoneRoute.class).orElse(null);
        if (route == null) {
            return trip.scored(0);
        }
        ZoneRoute plain =
                Zones.plainRoute(trials.solver(), trials.map(), answer.query()).orElse(route);
        Scene shown = trip.showing(trials.boundsOf(route.path())).showing(trials.boundsOf(plain.path()));
        return shown.scored(score(trip, route, plain)
                * Scores.ramp(Scores.separation(trials, shown, route.path(), plain.path()), 0, 0.25));
    }

    private Scene triedAcross(Scene trip) {
        double alpha = (Double) Zones.ALPHA.valueAmong(trip.values());
        List<Point> ends = List.of(trip.pins().start(), trip.pins().end());
        List<Point> line = new RoughCrossing(zones, alpha, ends.get(0), ends.get(1)).line();
        return trip.showing(Bounds.of(line))
                .scored(score(trip, ZoneRoute.across(line, zones, alpha), ZoneRoute.across(ends, zones, alpha)));
    }

    private static double score(Scene trip, ZoneRoute route, ZoneRoute plain) {
        double winding =
                route.length() / trip.pins().start().distanceTo(trip.pins().end());
        double visits = (double)
                route.stretches().stream().filter(ZoneRoute.Stretch::inside).count();
        double detour = route.length() / plain.length() - 1;
        return Scores.ramp(detour, 0.05, 0.3)
                * Scores.ramp(winding, 2.6, 1.7)
                * Scores.ramp(visits, -2, 4)
                * Scores.ramp(1 - route.exposed() / plain.exposed(), 0.05, 0.65)
                * Scores.ramp(plain.exposed() / plain.length(), 0, 0.6);
    }
}
