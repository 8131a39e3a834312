package org.waylight.engine.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.example.PlainExamples;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Scores;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;

/**
 * Queries whose answer in a rush hour is not that of the night. Where times are the same all day, as on foot, every
 * candidate scores alike on that count, and the plain qualities of a scene decide.
 */
final class TrafficExamples {
    private static final double NIGHT = 3.0 * TimeOfDay.HOUR;
    private static final List<Double> RUSH_HOURS = List.of(17.0 * TimeOfDay.HOUR, 8.0 * TimeOfDay.HOUR);
    private static final int STARTS = 160;
    private static final int TRIPS = 72;
    private static final long BUDGET = 120_000;

    private final Trials trials;
    private final Traffic traffic;
    private final boolean isSteady;

    TrafficExamples(Trials trials) {
        this.trials = trials;
        RoadMap map = trials.map();
        traffic = Traffic.of(trials.solver(), map);
        isSteady = map.mode() != TravelMode.CAR && map.network().timedRoadCount() == 0;
    }

    /** Starts at which another place is the soonest reached in a rush hour. */
    List<Scene> nearby() {
        return trials.starts(isSteady ? STARTS / 4 : STARTS, BUDGET)
                .flatMap(start -> {
                    List<Result> atNight = soonest(start, NIGHT);
                    return departures(start).map(leaving -> withPlaces(leaving, atNight));
                })
                .toList();
    }

    /** Trips on which another route is the fastest in a rush hour. */
    List<Scene> routes() {
        Stream<Scene> trips =
                isSteady ? trials.best(1, PlainExamples.trips(trials)).stream() : trials.trips(TRIPS, BUDGET);
        return trips.flatMap(trip -> {
                    List<Leg> atNight = fastest(trip, NIGHT);
                    return departures(trip).map(leaving -> withRoute(leaving, atNight));
                })
                .toList();
    }

    private Stream<Scene> departures(Scene candidate) {
        return trials.amountsOr(Fastest.DEPART, RUSH_HOURS).stream()
                .limit(isSteady ? 1 : RUSH_HOURS.size())
                .map(clock -> candidate.with(Fastest.DEPART, clock));
    }

    private Scene withPlaces(Scene start, List<Result> atNight) {
        List<Result> results = soonest(start, departureOf(start));
        Scene shown = start.showing(trials.boundsOfResults(results))
                .showing(trials.boundsOfResults(atNight.stream().limit(1).toList()));
        boolean changes =
                !results.isEmpty() && results.get(0).poi() != atNight.get(0).poi();
        double metres = results.stream()
                .mapToDouble(result -> Units.metres(result.lengthMm()))
                .min()
                .orElse(0);
        return shown.scored(Scores.ofPlaces(trials, shown, results)
                * Scores.ramp(metres, 0, 300)
                * (changes
                        ? 0.3 + Scores.ramp(Math.min(leadOf(results), leadOf(atNight)), 0, 0.15)
                        : Scores.LEAST / 4));
    }

    /** By what share of its time the second place is behind the first. */
    private static double leadOf(List<Result> results) {
        return results.size() < 2
                ? 1
                : 1 - results.get(0).seconds() / results.get(1).seconds();
    }

    private Scene withRoute(Scene trip, List<Leg> atNight) {
        List<Leg> path = fastest(trip, departureOf(trip));
        TravelTimeWeighting times = new TravelTimeWeighting(traffic, traffic, departureOf(trip));
        double saved = 1 - times.seconds(path) / times.seconds(atNight);
        Scene shown = trip.showing(trials.boundsOf(path)).showing(trials.boundsOf(atNight));
        return shown.scored(Scores.of(!path.isEmpty())
                * Scores.ramp(Scores.separation(trials, shown, path, atNight), 0.02, 0.25)
                * Scores.ramp(saved, -0.03, 0.12));
    }

    private double departureOf(Scene candidate) {
        return (Double) Fastest.DEPART.valueAmong(candidate.values());
    }

    private List<Result> soonest(Scene start, double clock) {
        TimeDependentSearch arrivals = TimeDependentSearch.plain(trials.search(start), traffic, clock);
        List<Result> results = new ArrayList<>();
        while (results.size() < trials.k()) {
            int node = arrivals.next();
            trials.spend(1);
            if (node == TimeDependentSearch.EXHAUSTED) {
                break;
            }
            if (arrivals.graph().isPoi(node)) {
                results.add(arrivals.resultFor(arrivals.graph().poiOf(node)));
            }
        }
        return results;
    }

    /** It is empty if there is no route. The search is not guided, since that would need landmarks. */
    private List<Leg> fastest(Scene trip, double clock) {
        Query query = trials.query(trip, new TimeDependentRouting(false)).with(Fastest.DEPART.id(), clock);
        return Route.of(trials.answer(query)).map(Route::path).orElse(List.of());
    }
}
