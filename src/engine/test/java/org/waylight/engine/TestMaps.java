package org.waylight.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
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
import org.waylight.engine.search.Answer;

/** Small maps for tests, written as text. */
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
