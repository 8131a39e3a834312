package org.waylight.engine.traffic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

/**
 * How the answer to a fastest-nearby query changes through the day: the least travel time to some POIs for each
 * departure, and which POI of all is the soonest reached. It samples the day with one search or more for each step.
 *
 * @param seconds for each POI, its travel time for a departure at each {@link #STEP_SECONDS} from midnight
 * @param winners the soonest reached POI, by the second of the day from which it leads, to the minute. A lead that
 *     begins and ends within one step is missed
 */
public record TravelTimeCurves(
        RoadMap map, Map<Integer, List<Double>> seconds, NavigableMap<Integer, Integer> winners) {
    public static final int STEP_SECONDS = 900;

    private static final int MINUTE = 60;

    /** The curves of the first POIs of a fastest-nearby answer, up to so many. */
    public static TravelTimeCurves of(Solver solver, Answer answer, int mostPois) {
        Search search = solver.aside(answer.map(), answer.query());
        Traffic traffic = Traffic.of(solver, answer.map());
        Map<Integer, List<Double>> seconds = new LinkedHashMap<>();
        answer.results().stream().limit(mostPois).forEach(result -> seconds.put(result.poi(), new ArrayList<>()));
        IntUnaryOperator winnerAt =
                clock -> TimeDependentSearch.plain(search, traffic, clock).nextPoi();
        NavigableMap<Integer, Integer> winners = new TreeMap<>();
        for (int clock = 0; clock < TimeOfDay.DAY && !seconds.isEmpty(); clock += STEP_SECONDS) {
            solver.progress((double) clock / TimeOfDay.DAY);
            TimeDependentSearch arrivals = TimeDependentSearch.plain(search, traffic, clock);
            for (int left = seconds.size(); left > 0; ) {
                int poi = arrivals.nextPoi();
                List<Double> curve = seconds.get(poi);
                if (curve != null) {
                    curve.add(arrivals.seconds(arrivals.graph().nodeOf(poi)));
                    left--;
                }
            }
            winners.computeIfAbsent(0, winnerAt::applyAsInt);
            if (winnerAt.applyAsInt(clock + STEP_SECONDS) != winners.lastEntry().getValue()) {
                addWinnerChanges(clock, winnerAt, winners);
            }
        }
        return new TravelTimeCurves(answer.map(), seconds, winners);
    }

    /** Tries each minute of a step in which the lead changes. */
    private static void addWinnerChanges(int from, IntUnaryOperator winnerAt, NavigableMap<Integer, Integer> winners) {
        for (int clock = from + MINUTE; clock <= from + STEP_SECONDS && clock < TimeOfDay.DAY; clock += MINUTE) {
            int winner = winnerAt.applyAsInt(clock);
            if (winner != winners.lastEntry().getValue()) {
                winners.put(clock, winner);
            }
        }
    }
}
