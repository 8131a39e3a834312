package org.waylight.course.exercise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Question;
import org.waylight.engine.verify.SmallMaps;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.request.Snapshot;

/**
 * Makes a small graph to practise on: a shaken grid with some diagonals, so that no roads cross. Its lengths and times
 * are whole numbers, and it has levels, places and a zone, so that every question can be asked of it.
 */
final class PracticeGraph {
    private static final int COLUMNS = 3;
    private static final int ROWS = 3;
    private static final int LEVELS = 3;
    private static final double ACROSS = 4;
    private static final double DOWN = 3;
    private static final List<String> PLACES = List.of("Bakery", "School", "Pool");

    private PracticeGraph() {}

    /** The start is in one corner, and the destination in the opposite one. */
    static Lesson.Step stepFor(Algorithm algorithm, int seed) {
        RoadMap map = mapOf(SmallMaps.seeded(seed)).withTitle("Graph " + seed, "");
        Question question = algorithm.question();
        Map<String, String> values =
                new HashMap<>(question.ends() == Question.Ends.ONE_MOVING ? Map.of() : Map.of(Question.K.id(), "2"));
        // A range should leave some places out, and the limit of a trip should cut only the longer ways.
        question.parameters().stream()
                .filter(parameter -> parameter instanceof Parameter.Amount amount && amount.isLength())
                .forEach(length -> values.put(length.id(), question.ends() == Question.Ends.ONE_MOVING ? "9" : "24"));
        Junctions junctions = map.network().junctions();
        Snapshot scene = new Snapshot(
                question.id(),
                algorithm.id(),
                values,
                List.of(),
                List.of(junctions.point(0), junctions.point(junctions.count() - 1)),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                "",
                0);
        return new Lesson.Step(
                "",
                new Lesson.Ground(OpenedMap.made(map, Optional.empty()), ""),
                scene,
                false,
                false,
                Optional.empty());
    }

    private static RoadMap mapOf(Random random) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        List<Point> points = new ArrayList<>();
        for (int vertex = 0; vertex < COLUMNS * ROWS; vertex++) {
            int row = vertex / COLUMNS;
            points.add(new Point(
                    ACROSS * (vertex % COLUMNS) + random.nextInt(3) * 0.3, -DOWN * row + random.nextInt(3) * 0.2));
            // The names skip f, g and h, which are symbols in the questions.
            builder.addVertex(String.valueOf("sabcdemnt".charAt(vertex)), points.get(vertex));
        }
        List<int[]> pairs = new ArrayList<>();
        for (int vertex = 0; vertex < COLUMNS * ROWS; vertex++) {
            boolean hasRight = vertex % COLUMNS < COLUMNS - 1;
            boolean hasBelow = vertex / COLUMNS < ROWS - 1;
            if (hasRight) {
                pairs.add(new int[] {vertex, vertex + 1});
            }
            if (hasBelow) {
                pairs.add(new int[] {vertex, vertex + COLUMNS});
            }
            if (hasRight && hasBelow && random.nextBoolean()) {
                pairs.add(new int[] {vertex + 1, vertex + COLUMNS});
            }
        }
        for (int[] pair : pairs) {
            double metres = Math.ceil(points.get(pair[0]).distanceTo(points.get(pair[1])))
                    + random.nextInt(3) * random.nextInt(4);
            TravelTimeProfile time = TravelTimeProfile.of(new TreeMap<>(Map.of(0.0, 60.0 * (1 + random.nextInt(9)))));
            builder.addRoad(Road.between(pair[0] + "-" + pair[1], pair[0], pair[1])
                    .withLength(metres)
                    .withTravel(new TravelTimes(time, time)));
        }
        List<Integer> sites = new ArrayList<>(List.of(2, 5, 6, 7, 8));
        Collections.shuffle(sites, random);
        return RoadMap.of(builder.build())
                .withSafety(Safety.of(
                        LEVELS,
                        random.ints(pairs.size(), 1, LEVELS + 1).toArray(),
                        Safety.Source.GIVEN,
                        Scoring.DEFAULT.withLevels(LEVELS)))
                .withPois(IntStream.range(0, PLACES.size())
                        .mapToObj(i -> new Poi(
                                PLACES.get(i).toLowerCase(Locale.ROOT),
                                PLACES.get(i),
                                Poi.PLAIN_KIND,
                                Location.atVertex(sites.get(i))))
                        .toList())
                .withZones(List.of(new Zone.Circle("park", points.get(random.nextBoolean() ? 2 : 6), 2)));
    }
}
