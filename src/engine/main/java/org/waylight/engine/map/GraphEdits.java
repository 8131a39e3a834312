package org.waylight.engine.map;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Edits of the junctions of a small graph. Unlike {@link MapEdits} they build the whole map anew, so indices may change
 * and no index survives. Ids, lengths, levels, POIs and zones are kept.
 */
public final class GraphEdits {
    private static final int NONE = -1;

    private GraphEdits() {}

    public static RoadMap addJunction(RoadMap map, String id, Point point) {
        requireNewName(map, id);
        List<Vertex> vertices = verticesOf(map);
        vertices.add(new Vertex(id, point));
        return rebuild(map, vertices, NONE);
    }

    /** Its roads keep their lengths. */
    public static RoadMap moveJunction(RoadMap map, int junction, Point to) {
        List<Vertex> vertices = verticesOf(map);
        vertices.set(junction, new Vertex(vertices.get(junction).id, to));
        return rebuild(map, vertices, NONE);
    }

    public static RoadMap renameJunction(RoadMap map, int junction, String id) {
        requireNewName(map, id);
        List<Vertex> vertices = verticesOf(map);
        vertices.set(junction, new Vertex(id, vertices.get(junction).point));
        return rebuild(map, vertices, NONE);
    }

    /** Its roads and its POIs go too. */
    public static RoadMap removeJunction(RoadMap map, int junction) {
        if (map.network().junctions().count() == 1) {
            throw new InputException("a graph needs at least one junction");
        }
        return rebuild(map, verticesOf(map), junction);
    }

    private record Vertex(String id, Point point) {}

    private static List<Vertex> verticesOf(RoadMap map) {
        Junctions junctions = map.network().junctions();
        return IntStream.range(0, junctions.count())
                .mapToObj(vertex -> new Vertex(junctions.id(vertex), junctions.point(vertex)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static void requireNewName(RoadMap map, String id) {
        if (id.isBlank()) {
            throw new InputException("a junction needs a name");
        }
        if (map.network().junctions().has(id)) {
            throw new InputException("there is already a junction \"" + id + "\"");
        }
    }

    private static RoadMap rebuild(RoadMap map, List<Vertex> vertices, int removed) {
        Network old = map.network();
        if (!old.restrictions().isEmpty()) {
            throw new InputException("the junctions of a graph with turn restrictions cannot be edited");
        }
        NetworkBuilder builder = new NetworkBuilder(old.projection());
        int[] vertexOf = IntStream.range(0, vertices.size())
                .map(vertex -> vertex == removed
                        ? NONE
                        : builder.addVertex(vertices.get(vertex).id, vertices.get(vertex).point))
                .toArray();
        List<Integer> kept = old.roads()
                .filter(road -> old.from(road) != removed && old.to(road) != removed)
                .boxed()
                .toList();
        kept.stream()
                .map(old::road)
                .forEach(road -> builder.addRoad(new Road(
                        road.id(),
                        vertexOf[road.from()],
                        vertexOf[road.to()],
                        road.lengthMm(),
                        road.oneWay(),
                        road.bends(),
                        road.info(),
                        road.travel())));
        List<Poi> pois = map.pois().list().stream()
                .filter(poi -> poi.location().isVertex()
                        ? poi.location().vertex() != removed
                        : kept.contains(poi.location().road()))
                .map(poi -> poi.at(
                        poi.location().isVertex()
                                ? Location.atVertex(vertexOf[poi.location().vertex()])
                                : Location.onRoad(
                                        kept.indexOf(poi.location().road()),
                                        poi.location().offsetMm())))
                .toList();
        return RoadMap.of(builder.build())
                .withSafety(levelsOf(kept, map.safety()))
                .withPois(pois)
                .withZones(map.zones())
                .withIncidents(map.incidents())
                .withHomes(map.homes())
                .withMode(map.mode())
                .withTitle(map.title(), map.credit());
    }

    private static Safety levelsOf(List<Integer> kept, Safety old) {
        BitSet noData = new BitSet();
        IntStream.range(0, kept.size())
                .filter(road -> old.hasNoData(kept.get(road)))
                .forEach(noData::set);
        Safety safety = Safety.of(
                        old.levels(), kept.stream().mapToInt(old::level).toArray(), old.source(), old.scoring())
                .withNoData(noData);
        int[] painted = IntStream.range(0, kept.size())
                .filter(road -> old.isPainted(kept.get(road)))
                .toArray();
        return painted.length == 0 ? safety : safety.painted(painted, safety::level);
    }
}
