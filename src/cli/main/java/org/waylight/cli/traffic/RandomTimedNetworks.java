package org.waylight.cli.traffic;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;

/**
 * Generates networks as Cruz, Nascimento and Macêdo describe theirs: degrees that are spread evenly round a mean of 4,
 * and a travel time for every quarter of an hour. The paper says no more. Here roads join vertices that are close, and
 * each time is drawn independently, from 1 to 2 times the free-flow time.
 */
final class RandomTimedNetworks {
    private static final int SLOTS = 96;
    private static final int MOST_DEGREE = 7;
    private static final double SPACING_METRES = 200;
    private static final double FREE_FLOW_METRES_PER_SECOND = 14;

    private RandomTimedNetworks() {}

    static RoadMap random(int size, Random random) {
        double side = SPACING_METRES * Math.sqrt(size);
        List<Point> points = Stream.generate(() -> new Point(side * random.nextDouble(), side * random.nextDouble()))
                .limit(size)
                .toList();
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        IntStream.range(0, size).forEach(vertex -> builder.addVertex("v" + vertex, points.get(vertex)));
        int[] room = random.ints(size, 1, MOST_DEGREE + 1).toArray();
        // Each vertex fills its degree from the nearest later ones that still have room.
        for (int vertex = 0; vertex < size; vertex++) {
            Point at = points.get(vertex);
            List<Integer> near = IntStream.range(vertex + 1, size)
                    .filter(other -> room[other] > 0 && points.get(other).distanceTo(at) < 5 * SPACING_METRES)
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            other -> points.get(other).distanceTo(at)))
                    .limit(room[vertex])
                    .toList();
            for (int other : near) {
                room[other]--;
                double freeFlowSeconds = at.distanceTo(points.get(other)) / FREE_FLOW_METRES_PER_SECOND;
                builder.addRoad(new Road(
                        vertex + "-" + other,
                        vertex,
                        other,
                        Road.DRAWN_LENGTH,
                        false,
                        List.of(),
                        RoadInfo.UNKNOWN,
                        new TravelTimes(profile(freeFlowSeconds, random), profile(freeFlowSeconds, random))));
            }
        }
        return RoadMap.of(builder.build());
    }

    private static TravelTimeProfile profile(double freeFlowSeconds, Random random) {
        SortedMap<Double, Double> points = new TreeMap<>();
        IntStream.range(0, SLOTS)
                .forEach(slot ->
                        points.put((double) slot * TimeOfDay.DAY / SLOTS, freeFlowSeconds * (1 + random.nextDouble())));
        return TravelTimeProfile.of(points);
    }
}
