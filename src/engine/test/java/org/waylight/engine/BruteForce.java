package org.waylight.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;

/** Tries every path that repeats no junction. It shares no code with the searches. */
public final class BruteForce {
    private final RoadMap map;
    private final Network network;
    private final long limitMm;
    private final Map<Integer, List<List<Leg>>> pathsToPoi = new TreeMap<>();

    public BruteForce(RoadMap map, Location start, double limitMetres) {
        this.map = map;
        network = map.network();
        limitMm = Units.millimetres(limitMetres);
        explore(network.normalised(start), new ArrayList<>(), new HashSet<>());
    }

    public List<List<Leg>> pathsTo(int poi) {
        return pathsToPoi.getOrDefault(poi, List.of());
    }

    /** Asserts that an answer lists the best k POIs in order, each with a legal path that is its best. */
    public void check(Answer answer, Function<List<Leg>, double[]> cost, double tolerance) {
        List<double[]> best = pathsToPoi.values().stream()
                .map(paths -> paths.stream().map(cost).min(Arrays::compare).orElseThrow())
                .sorted(Arrays::compare)
                .limit((long) answer.query().amount(Question.K))
                .toList();
        assertThat(answer.isComplete()).isTrue();
        assertThat(answer.results()).hasSameSizeAs(best).extracting(Result::poi).doesNotHaveDuplicates();
        for (int rank = 0; rank < best.size(); rank++) {
            Result result = answer.results().get(rank);
            assertThat(pathsTo(result.poi())).contains(result.path());
            assertThat(result.lengthMm()).isEqualTo(lengthMm(result.path()));
            assertThat(cost.apply(result.path())).containsExactly(best.get(rank), within(tolerance));
        }
    }

    /** For a map on which every road has times of its own. */
    public double seconds(List<Leg> path, double depart) {
        double seconds = 0;
        for (Leg leg : path) {
            seconds += network.travel(leg.road()).of(leg.toMm() < leg.fromMm()).at(depart + seconds)
                    * leg.lengthMm()
                    / network.lengthMm(leg.road());
        }
        return seconds;
    }

    /** Lower is safer. */
    public double[] cost(List<Leg> path, Measure measure) {
        Safety safety = map.safety();
        return switch (measure) {
            case EXPOSURE ->
                IntStream.rangeClosed(1, safety.levels())
                        .mapToDouble(level -> path.stream()
                                .filter(leg -> safety.level(leg.road()) == level)
                                .mapToLong(Leg::lengthMm)
                                .sum())
                        .toArray();
            case MINIMUM ->
                new double[] {
                    -path.stream()
                            .mapToInt(leg -> safety.level(leg.road()))
                            .min()
                            .orElse(99)
                };
            case PRODUCT ->
                new double[] {
                    -path.stream()
                            .mapToDouble(leg -> Math.pow(
                                    (double) safety.level(leg.road()) / safety.levels(),
                                    (double) leg.lengthMm() / network.lengthMm(leg.road())))
                            .reduce(1, (a, b) -> a * b)
                };
            case DISTANCE -> new double[] {lengthMm(path)};
        };
    }

    private void explore(Location here, List<Leg> path, Set<Location> passed) {
        if (lengthMm(path) >= limitMm || !passed.add(here)) {
            return;
        }
        map.pois()
                .indices()
                .filter(poi ->
                        network.normalised(map.pois().get(poi).location()).equals(here))
                .forEach(poi -> pathsToPoi
                        .computeIfAbsent(poi, key -> new ArrayList<>())
                        .add(List.copyOf(path)));
        for (Leg leg : here.isVertex() || path.isEmpty() ? legsFrom(here) : List.<Leg>of()) {
            path.add(leg);
            explore(network.normalised(Location.onRoad(leg.road(), leg.toMm())), path, passed);
            path.remove(path.size() - 1);
        }
        passed.remove(here);
    }

    private Set<Leg> legsFrom(Location here) {
        Set<Leg> legs = new HashSet<>();
        network.roads().forEach(road -> {
            for (int from : new int[] {0, network.lengthMm(road), here.offsetMm()}) {
                if (from <= network.lengthMm(road)
                        && network.normalised(Location.onRoad(road, from)).equals(here)) {
                    IntStream.concat(
                                    IntStream.of(0, network.lengthMm(road)),
                                    map.pois().list().stream()
                                            .map(Poi::location)
                                            .filter(at -> at.road() == road)
                                            .mapToInt(Location::offsetMm))
                            .filter(to -> to > from || (to < from && !network.isOneWay(road)))
                            .forEach(to -> legs.add(new Leg(road, from, to)));
                }
            }
        });
        return legs;
    }

    private static long lengthMm(List<Leg> path) {
        return path.stream().mapToLong(Leg::lengthMm).sum();
    }
}
