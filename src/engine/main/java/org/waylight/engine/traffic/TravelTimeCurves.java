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
 * The least travel time to some POIs for departures all through the day, and which POI of all is the soonest reached.
 *
 * @param seconds by POI, for a departure at each {@link #STEP_SECONDS} from midnight
 * @param winners from each second of the day on, to the minute; a lead that begins and ends within one step is missed
 */
public record TravelTimeCurves(
        RoadMap map, Map<Integer, List<Double>> seconds, NavigableMap<Integer, Integer> winners) {
    public static final int STEP_SECONDS = 900;

    private static final int MINUTE = 60;

    /** For the POIs of a fastest-nearby answer, up to so many. */
    public static TravelTimeCurves of(Solver solver, Answer answer, int mostPois) {
        Search search = solver.aside(answer.map(), answer.query());
        Traffic traffic = Traffic.of(solver, answer.map());
        Map<Integer, List<Double>> seconds = new LinkedHashMap<>();
        answer.results().stream().limit(mostPois).forEach(result -> seconds.put(result.poi(), new ArrayList<>()));
        IntUnaryOperator winnerAt = clock -> new TimeDependentSearch(search, traffic, clock).nextPoi();
        NavigableMap<Integer, Integer> winners = new TreeMap<>();
        for (int clock = 0; clock < TimeOfDay.DAY && !seconds.isEmpty(); clock += STEP_SECONDS) {
            Search.stopIfCancelled();
            TimeDependentSearch arrivals = new TimeDependentSearch(search, traffic, clock);
            for (int left = seconds.size(); left > 0; ) {
                int poi = arrivals.nextPoi();
                List<Double> curve = seconds.get(poi);
                if (curve != null) {
                    curve.add(arrivals.seconds(arrivals.graph.nodeOf(poi)));
                    left--;
                }
            }
            winners.computeIfAbsent(0, winnerAt::applyAsInt);
            if (winnerAt.applyAsInt(clock + STEP_SECONDS) != winners.lastEntry().getValue()) {
                addChanges(clock, winnerAt, winners);
            }
        }
        return new TravelTimeCurves(answer.map(), seconds, winners);
    }

    private static void addChanges(int from, IntUnaryOperator winnerAt, NavigableMap<Integer, Integer> winners) {
        for (int clock = from + MINUTE; clock <= from + STEP_SECONDS && clock < TimeOfDay.DAY; clock += MINUTE) {
            int winner = winnerAt.applyAsInt(clock);
            if (winner != winners.lastEntry().getValue()) {
                winners.put(clock, winner);
            }
        }
    }
}
