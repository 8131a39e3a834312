package org.waylight.engine.exits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;
import org.waylight.engine.verify.SmallMaps;

/**
 * The safe region by its definition: it works out the result at every quarter metre of road, and floods outward from
 * the client through the sample points that have the client's result.
 *
 * <p>Lengths, offsets and the range must be whole metres, as on {@link SmallMaps}. The result can then change only at
 * a multiple of half a metre: where a distance reaches r, or where a rising distance meets a falling one. The samples
 * at those points find the exits, and each sample between two of them stands for that whole open interval.
 */
final class SafeExitsReference extends BruteForce {
    private static final int STEP_MM = 250;
    private static final int METRE_MM = 1000;

    /** The way from one sample point to the next. */
    private record Step(Leg leg, Location end) {}

    @Override
    public Question question() {
        return Exits.QUESTION;
    }

    @Override
    public void run(Search search) {
        requireWholeMetres(search);
        RoadMap map = search.map();
        Map<Location, List<Step>> steps = stepsOf(map.network());
        Map<Integer, Map<Location, Long>> distancesOfPoi = new TreeMap<>();
        map.pois()
                .indices()
                .forEach(poi -> distancesOfPoi.put(
                        poi,
                        flood(
                                steps,
                                map.network().normalised(map.pois().get(poi).location()),
                                place -> true)));

        Location client = map.network().normalised(search.query().from());
        List<Result> results = resultsAt(client, distancesOfPoi, search.query());
        results.forEach(result -> search.report(1, result));
        Predicate<Location> hasSameResult = place ->
                poisOf(resultsAt(place, distancesOfPoi, search.query())).equals(poisOf(results));
        search.conclude(regionOf(flood(steps, client, hasSameResult).keySet(), steps));
    }

    /** Every road counts as two-way. */
    private static Map<Location, List<Step>> stepsOf(Network network) {
        Map<Location, List<Step>> steps = new HashMap<>();
        network.roads().forEach(road -> {
            for (int offsetMm = 0; offsetMm < network.lengthMm(road); offsetMm += STEP_MM) {
                Leg leg = new Leg(road, offsetMm, offsetMm + STEP_MM);
                Location start = network.normalised(Location.onRoad(road, leg.fromMm()));
                Location end = network.normalised(Location.onRoad(road, leg.toMm()));
                steps.computeIfAbsent(start, place -> new ArrayList<>()).add(new Step(leg, end));
                steps.computeIfAbsent(end, place -> new ArrayList<>()).add(new Step(leg, start));
            }
        });
        return steps;
    }

    /** Breadth-first search. It gives the distance to each sample point that it reaches through allowed ones. */
    private static Map<Location, Long> flood(
            Map<Location, List<Step>> steps, Location start, Predicate<Location> allowed) {
        Map<Location, Long> distancesMm = new LinkedHashMap<>(Map.of(start, 0L));
        Deque<Location> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty()) {
            Location here = queue.remove();
            for (Step step : steps.getOrDefault(here, List.of())) {
                if (!distancesMm.containsKey(step.end) && allowed.test(step.end)) {
                    distancesMm.put(step.end, requireNonNull(distancesMm.get(here)) + STEP_MM);
                    queue.add(step.end);
                }
            }
        }
        return distancesMm;
    }

    /** Nearest first. Of POIs that tie, the first on the map wins. */
    private static List<Result> resultsAt(
            Location place, Map<Integer, Map<Location, Long>> distancesOfPoi, Query query) {
        List<Result> reachable = new ArrayList<>();
        distancesOfPoi.forEach((poi, distancesMm) -> {
            if (distancesMm.containsKey(place)) {
                reachable.add(new Result(poi, distancesMm.get(place), List.of()));
            }
        });
        Stream<Result> nearestFirst = reachable.stream().sorted(Comparator.comparingLong(Result::lengthMm));
        return Exits.isForNearest(query)
                ? nearestFirst.limit((long) query.amount(Question.K)).toList()
                : nearestFirst
                        .filter(result -> result.amount() <= query.amount(Exits.R))
                        .toList();
    }

    private static Set<Integer> poisOf(List<Result> results) {
        return results.stream().map(Result::poi).collect(Collectors.toSet());
    }

    /** Of the two ends of a step out of the region, the exit is the one at which the result can change. */
    private static SafeRegion regionOf(Set<Location> inside, Map<Location, List<Step>> steps) {
        Set<Leg> legs = new LinkedHashSet<>();
        Map<Location, List<Location>> beyondExit = new LinkedHashMap<>();
        for (Location here : inside) {
            boolean canChangeHere = here.offsetMm() % (2 * STEP_MM) == 0;
            for (Step step : steps.getOrDefault(here, List.of())) {
                if (!canChangeHere) {
                    legs.add(step.leg);
                }
                if (!inside.contains(step.end)) {
                    beyondExit
                            .computeIfAbsent(canChangeHere ? here : step.end, exit -> new ArrayList<>())
                            .add(step.end);
                }
            }
        }
        List<SafeRegion.Exit> exits = new ArrayList<>();
        beyondExit.forEach((exit, beyond) -> exits.add(new SafeRegion.Exit(exit, inside.contains(exit), beyond)));
        return new SafeRegion(List.copyOf(legs), exits, List.of());
    }

    private static void requireWholeMetres(Search search) {
        Network network = search.map().network();
        IntStream offsetsMm = Stream.concat(
                        Stream.of(search.query().from()),
                        search.map().pois().list().stream().map(Poi::location))
                .mapToInt(Location::offsetMm);
        if (search.query().amount(Exits.R) % 1 != 0
                || IntStream.concat(network.roads().map(network::lengthMm), offsetsMm)
                        .anyMatch(mm -> mm % METRE_MM != 0)) {
            throw new InputException("brute force needs lengths, offsets and a range in whole metres");
        }
    }
}
