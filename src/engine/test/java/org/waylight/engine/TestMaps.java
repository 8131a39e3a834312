package org.waylight.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Profile;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.search.Answer;

/** Small maps for tests: written as text, or made from a seed. */
public final class TestMaps {
    private TestMaps() {}

    /**
     * Each part is a road or a POI. "a-b 10 3" is a road of 10 m on level 3 with the id "a-b", and "a>b" is one-way.
     * "p@a" stands on a vertex, and "p@a-b:4" 4 m along a road.
     */
    public static RoadMap parse(int levels, String... parts) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        Map<String, Integer> vertices = new HashMap<>();
        ToIntFunction<String> vertex = name -> vertices.computeIfAbsent(
                name, id -> builder.addVertex(id, new Point(vertices.size() % 3, vertices.size() / 3)));
        List<Integer> levelOfRoad = new ArrayList<>();
        for (String part : parts) {
            if (!part.contains("@")) {
                String[] words = part.split(" ");
                String[] ends = words[0].split("[->]");
                builder.addRoad(Road.between(words[0], vertex.applyAsInt(ends[0]), vertex.applyAsInt(ends[1]))
                        .withLength(Double.parseDouble(words[1]))
                        .withOneWay(part.contains(">")));
                levelOfRoad.add(Integer.parseInt(words[2]));
            }
        }
        RoadMap map = withLevels(builder.build(), levels, levelOfRoad);
        return map.withPois(Arrays.stream(parts)
                .filter(part -> part.contains("@"))
                .map(part -> part.split("@"))
                .map(part -> new Poi(part[0], "", "", at(map, part[1])))
                .toList());
    }

    /** "a" is a vertex, and "a-b:4" is 4 m along a road. */
    public static Location at(RoadMap map, String place) {
        String[] parts = place.split(":");
        Network network = map.network();
        return parts.length == 1
                ? Location.atVertex(network.junctions().indexOf(place))
                : network.along(network.indexOf(parts[0]), Double.parseDouble(parts[1]));
    }

    /** A ragged grid of whole lengths, rich in ties, islands, loops, parallel and one-way roads. */
    public static RoadMap random(Random random, int side) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        for (int vertex = 0; vertex < side * side; vertex++) {
            builder.addVertex("v" + vertex, new Point(3 * (vertex % side), 3 * (vertex / side)));
        }
        int levels = List.of(1, 2, 4, 15).get(random.nextInt(4));
        double oneWayShare = random.nextBoolean() ? 0 : 0.3;
        List<Integer> levelOfRoad = new ArrayList<>();
        for (int from = 0; from < side * side; from++) {
            int right = (from + 1) % side == 0 ? from : from + 1;
            int[] ends = {right, from + side, right, from};
            double[] chances = {0.8, 0.8, 0.08, 0.04};
            for (int i = 0; i < ends.length; i++) {
                if (ends[i] < side * side && (levelOfRoad.isEmpty() || random.nextDouble() < chances[i])) {
                    boolean flipped = random.nextBoolean();
                    builder.addRoad(
                            Road.between("r" + levelOfRoad.size(), flipped ? ends[i] : from, flipped ? from : ends[i])
                                    .withLength(2 + random.nextInt(5))
                                    .withOneWay(random.nextDouble() < oneWayShare)
                                    .withTravel(travel(random)));
                    levelOfRoad.add(1 + random.nextInt(levels));
                }
            }
        }
        RoadMap map = withLevels(builder.build(), levels, levelOfRoad);
        return map.withPois(IntStream.range(0, random.nextInt(2 * side + 1))
                .mapToObj(poi -> new Poi("p" + poi, "", "", somewhere(random, map)))
                .toList());
    }

    /** The first numbers of a Random hardly differ between small seeds, so the seed is mixed first. */
    public static Random seeded(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Times of hours, so that trips pass corners and midnight; many break FIFO and are repaired. */
    public static TravelTimes travel(Random random) {
        return new TravelTimes(
                Profile.of(points(random)), random.nextBoolean() ? Profile.NONE : Profile.of(points(random)));
    }

    public static SortedMap<Double, Double> points(Random random) {
        SortedMap<Double, Double> points = new TreeMap<>();
        random.ints(1 + random.nextInt(5), 0, TimeOfDay.DAY)
                .boxed()
                .toList()
                .forEach(clock -> points.put((double) clock, 1.0 + random.nextInt(15_000)));
        return points;
    }

    public static Location somewhere(Random random, RoadMap map) {
        Network network = map.network();
        int road = random.nextInt(network.roadSlots());
        return random.nextBoolean() || !network.exists(road)
                ? Location.atVertex(random.nextInt(network.vertexCount()))
                : network.along(road, random.nextInt(network.lengthMm(road) / 1000 + 1));
    }

    public static List<String> ids(Answer answer) {
        return answer.results().stream()
                .map(result -> answer.map().pois().get(result.poi()).id())
                .toList();
    }

    private static RoadMap withLevels(Network network, int levels, List<Integer> levelOfRoad) {
        return RoadMap.of(network)
                .withSafety(Safety.of(
                        levels,
                        levelOfRoad.stream().mapToInt(level -> level).toArray(),
                        Safety.Source.GIVEN,
                        Scoring.DEFAULT));
    }
}
