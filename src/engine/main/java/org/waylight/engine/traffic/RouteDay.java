package org.waylight.engine.traffic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * How the fastest route between two ends changes through the day. It samples the day with one search for each step.
 *
 * @param seconds the trip's time for a departure at each {@link TravelTimeCurves#STEP_SECONDS} from midnight
 * @param paths the routes that are the fastest at some time, in the order in which they first are
 * @param changes an index into the paths, by the second of the day from which that one is the fastest, to the minute. A
 *     lead that begins and ends within one step is missed
 */
public record RouteDay(
        RoadMap map, List<Double> seconds, List<List<Leg>> paths, NavigableMap<Integer, Integer> changes) {
    private static final int MINUTE = 60;

    /** A route takes over only if it is faster by more than rounding could explain. */
    private static final double LEAST_GAIN_SECONDS = 0.01;

    /** The day of a fastest-route answer's ends; empty if no road joins them. */
    public static Optional<RouteDay> of(Solver solver, Answer answer) {
        if (Route.of(answer).isEmpty()) {
            return Optional.empty();
        }
        Search search = solver.aside(answer.map(), answer.query());
        Traffic traffic = Traffic.of(solver, answer.map());
        IntFunction<Route> fastestAt =
                clock -> new TimeDependentRouting(true).routeAt(clock, search).orElseThrow();
        RouteDay day = new RouteDay(answer.map(), new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        for (int clock = 0; clock < TimeOfDay.DAY; clock += TravelTimeCurves.STEP_SECONDS) {
            Search.stopIfCancelled();
            Route fastest = fastestAt.apply(clock);
            day.seconds.add(fastest.seconds());
            if (clock == 0) {
                day.change(0, fastest.path());
            } else if (day.isOvertakenBy(fastest, clock, traffic)) {
                day.addChangesUpTo(clock, fastestAt, traffic);
            }
        }
        day.addChangesUpTo(TimeOfDay.DAY - MINUTE, fastestAt, traffic);
        return Optional.of(day);
    }

    /** The index of the path that is the fastest for a departure. */
    public int pathAt(double clock) {
        return requireNonNull(changes.floorEntry((int) clock % TimeOfDay.DAY)).getValue();
    }

    /** Finds by bisection each minute of the last step at which the leading route is overtaken. */
    private void addChangesUpTo(int end, IntFunction<Route> fastestAt, Traffic traffic) {
        IntPredicate isOvertaken = clock -> isOvertakenBy(fastestAt.apply(clock), clock, traffic);
        int leads = (end - 1) / TravelTimeCurves.STEP_SECONDS * TravelTimeCurves.STEP_SECONDS;
        while (isOvertaken.test(end)) {
            int trails = end;
            while (trails - leads > MINUTE) {
                int middle = leads + (trails - leads) / (2 * MINUTE) * MINUTE;
                if (isOvertaken.test(middle)) {
                    trails = middle;
                } else {
                    leads = middle;
                }
            }
            change(trails, fastestAt.apply(trails).path());
            leads = trails;
        }
    }

    /** Whether the route that took the lead last is slower than the fastest for a departure. */
    private boolean isOvertakenBy(Route fastest, int clock, Traffic traffic) {
        List<Leg> leader = paths.get(changes.lastEntry().getValue());
        return new TravelTimeWeighting(traffic, traffic, clock).seconds(leader)
                > fastest.seconds() + LEAST_GAIN_SECONDS;
    }

    private void change(int clock, List<Leg> path) {
        if (!paths.contains(path)) {
            paths.add(path);
        }
        changes.put(clock, paths.indexOf(path));
    }
}
