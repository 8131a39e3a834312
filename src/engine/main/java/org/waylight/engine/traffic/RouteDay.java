package org.waylight.engine.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * How the fastest route between two ends changes through the day. It samples the day with one search for each step, and
 * finds each change to the minute. A lead that begins and ends within one step is missed.
 *
 * <p>A long trip is adjusted dozens of times a day, mostly by a block or two. So a route that does not {@link
 * Route#differsFrom really differ} from an earlier one counts as a variant of it.
 *
 * @param seconds the trip's time for a departure at each {@link TravelTimeCurves#STEP_SECONDS} from midnight
 * @param routes those that really differ, in the order in which they first are the fastest
 * @param changes an index into the routes, by the second of the day from which that one or a variant is the fastest
 * @param adjustments the seconds of the day at which one variant gives way to another of the same route
 */
public record RouteDay(
        RoadMap map,
        List<Double> seconds,
        List<Route> routes,
        NavigableMap<Integer, Integer> changes,
        List<Integer> adjustments) {

    /** The day of a fastest-route answer's ends; empty if no road joins them. */
    public static Optional<RouteDay> of(Solver solver, Answer answer) {
        return Route.of(answer).map(route -> new Sweep(solver.aside(answer.map(), answer.query())).run());
    }

    /** Goes through the day, and keeps track of the route that leads. */
    private static final class Sweep {
        private static final int MINUTE = 60;

        /** A route takes over only if it is faster by more than rounding could explain. */
        private static final double LEAST_GAIN_SECONDS = 0.01;

        private final Search search;
        private final Traffic traffic;
        private final RouteDay day;
        private List<Leg> leader = List.of();

        Sweep(Search search) {
            this.search = search;
            traffic = Traffic.of(search.solver(), search.map());
            day = new RouteDay(search.map(), new ArrayList<>(), new ArrayList<>(), new TreeMap<>(), new ArrayList<>());
        }

        RouteDay run() {
            takeOver(0);
            for (int clock = 0; clock < TimeOfDay.DAY; clock += TravelTimeCurves.STEP_SECONDS) {
                search.solver().progress((double) clock / TimeOfDay.DAY);
                Route fastest = fastestAt(clock);
                day.seconds.add(fastest.seconds());
                findChanges(clock - TravelTimeCurves.STEP_SECONDS, clock, fastest);
            }
            int lastMinute = TimeOfDay.DAY - MINUTE;
            findChanges(TimeOfDay.DAY - TravelTimeCurves.STEP_SECONDS, lastMinute, fastestAt(lastMinute));
            return day;
        }

        /** Finds by bisection each minute between two departures at which the leader is overtaken. */
        private void findChanges(int begin, int end, Route fastestAtEnd) {
            int leads = begin;
            while (isOvertaken(end, fastestAtEnd)) {
                int trails = end;
                while (trails - leads > MINUTE) {
                    int middle = leads + (trails - leads) / (2 * MINUTE) * MINUTE;
                    if (isOvertaken(middle, fastestAt(middle))) {
                        trails = middle;
                    } else {
                        leads = middle;
                    }
                }
                takeOver(trails);
                leads = trails;
            }
        }

        private boolean isOvertaken(int clock, Route fastest) {
            return new TravelTimeWeighting(traffic, traffic, clock).seconds(leader)
                    > fastest.seconds() + LEAST_GAIN_SECONDS;
        }

        private void takeOver(int clock) {
            Route fastest = fastestAt(clock);
            leader = fastest.path();
            int index = 0;
            while (index < day.routes.size() && fastest.differsFrom(day.routes.get(index))) {
                index++;
            }
            if (index == day.routes.size()) {
                day.routes.add(new Route(leader));
            }
            if (day.changes.isEmpty() || day.changes.lastEntry().getValue() != index) {
                day.changes.put(clock, index);
            } else {
                day.adjustments.add(clock);
            }
        }

        private Route fastestAt(int clock) {
            return new TimeDependentRouting(true).routeAt(clock, search).orElseThrow();
        }
    }
}
