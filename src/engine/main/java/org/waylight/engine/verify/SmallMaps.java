package org.waylight.engine.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.TurnRestriction;

/**
 * Random maps for Verify and the tests, small enough for brute force and for checking by hand. All lengths and offsets
 * are whole metres.
 */
public final class SmallMaps {
    /** Brute force lists every simple path, which takes too long on a grid with more junctions along a side. */
    static final int LARGEST_FOR_BRUTE_FORCE = 5;

    private SmallMaps() {}

    /**
     * A grid of side by side junctions with some roads missing. It is rich in ties, islands, loops, and parallel and
     * one-way roads. One map in three also has turn restrictions.
     */
    public static RoadMap random(Random random, int side) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        for (int vertex = 0; vertex < side * side; vertex++) {
            int row = vertex / side;
            builder.addVertex("v" + vertex, new Point(3 * (vertex % side), 3 * row));
        }
        int levels = List.of(1, 2, 4, 15).get(random.nextInt(4));
        double oneWayShare = random.nextBoolean() ? 0 : 0.3;
        List<Integer> levelOfRoad = new ArrayList<>();
        for (int from = 0; from < side * side; from++) {
            int right = (from + 1) % side == 0 ? from : from + 1;
            // The road to the right, the one to the next row, a second one to the right, and a loop.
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
        forbidSomeTurns(builder, side);
        RoadMap map = RoadMap.of(builder.build())
                .withSafety(Safety.of(
                        levels,
                        levelOfRoad.stream().mapToInt(level -> level).toArray(),
                        Safety.Source.GIVEN,
                        Scoring.DEFAULT));
        return map.withPois(IntStream.range(0, random.nextInt(2 * side + 1))
                .mapToObj(poi -> new Poi("p" + poi, "", "", somewhere(random, map)))
                .toList());
    }

    /** Each restriction is a random walk of two or three arcs, which may hold a U-turn or overlap another. */
    private static void forbidSomeTurns(NetworkBuilder builder, int side) {
        Network free = builder.build();
        Adjacency moves = free.outgoing();
        // The roads give the seed, so that the draws for the rest of a problem do not depend on its restrictions.
        Random random = seeded(free.totalLengthMm() + free.roadCount());
        // Each restriction multiplies the paths that brute force lists, so the largest maps that it is given have few.
        int count = side == LARGEST_FOR_BRUTE_FORCE ? 2 : side * side / 3 + 1;
        for (int left = random.nextInt(3) == 0 ? count : 0; left > 0; left--) {
            List<Integer> arcs = new ArrayList<>();
            int vertex = random.nextInt(free.vertexCount());
            for (int steps = 2 + random.nextInt(2); steps > 0 && moves.count(vertex) > 0; steps--) {
                int move = moves.begin(vertex) + random.nextInt(moves.count(vertex));
                arcs.add(moves.arc(move));
                vertex = moves.neighbour(move);
            }
            if (arcs.size() > 1) {
                builder.addRestriction(new TurnRestriction(arcs));
            }
        }
    }

    /**
     * A generator for a seed. The first numbers of a plain {@link Random} hardly differ between small seeds, so the
     * seed is mixed first.
     */
    public static Random seeded(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /**
     * Travel times of up to a few hours, so that a trip passes breakpoints and midnight. Many break FIFO, and are
     * repaired.
     */
    public static TravelTimes travel(Random random) {
        return new TravelTimes(
                TravelTimeProfile.of(points(random)),
                random.nextBoolean() ? TravelTimeProfile.NONE : TravelTimeProfile.of(points(random)));
    }

    /** One to five breakpoints of a travel time profile. */
    public static SortedMap<Double, Double> points(Random random) {
        SortedMap<Double, Double> points = new TreeMap<>();
        random.ints(1 + random.nextInt(5), 0, TimeOfDay.DAY)
                .boxed()
                .toList()
                .forEach(clock -> points.put((double) clock, 1.0 + random.nextInt(15_000)));
        return points;
    }

    /** A junction or a whole metre of some road, with equal chances. */
    public static Location somewhere(Random random, RoadMap map) {
        Network network = map.network();
        int road = random.nextInt(network.roadSlots());
        return random.nextBoolean() || !network.exists(road)
                ? Location.atVertex(random.nextInt(network.junctions().count()))
                : network.along(road, random.nextInt(network.lengthMm(road) / 1000 + 1));
    }
}
