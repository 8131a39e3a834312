package org.waylight.formats.roads;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.HilbertOrder;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.search.Search;
import org.waylight.formats.features.UniqueIds;

/** Cuts ways into roads at their ends and at every node that is used twice. Other nodes become shape points. */
public final class WayCutter {

    /** A network, and for each of its roads the {@link Way#safetyValue} of the way that it came from. */
    public record Roads(Network network, List<Double> safetyValues) {}

    private WayCutter() {}

    /** Each way must have at least two nodes, and none twice in a row. */
    public static Roads cut(Projection projection, List<Point> points, IntFunction<String> nodeId, List<Way> ways) {
        int[] uses = new int[points.size()];
        for (Way way : ways) {
            way.nodes().forEach(node -> uses[node]++);
            uses[way.nodes().get(0)]++;
            uses[way.nodes().get(way.nodes().size() - 1)]++;
        }
        NetworkBuilder builder = new NetworkBuilder(projection);
        int[] vertexOf = new int[points.size()];
        // Junctions that are near on the ground get indices that are near, so a search stays in the processor's cache.
        for (int node : HilbertOrder.of(
                IntStream.range(0, uses.length).filter(node -> uses[node] > 1).toArray(), points::get)) {
            vertexOf[node] = builder.addVertex(nodeId.apply(node), points.get(node));
        }
        UniqueIds ids = new UniqueIds();
        List<Double> values = new ArrayList<>();
        for (Way way : ways) {
            Search.stopIfCancelled();
            List<Integer> nodes = new ArrayList<>(way.nodes());
            if (way.direction() == WayRules.Direction.BACKWARD) {
                Collections.reverse(nodes);
            }
            int start = 0;
            for (int i = 1; i < nodes.size(); i++) {
                if (uses[nodes.get(i)] > 1) {
                    builder.addRoad(new Road(
                            ids.claim(way.id()),
                            vertexOf[nodes.get(start)],
                            vertexOf[nodes.get(i)],
                            Road.DRAWN_LENGTH,
                            way.direction() != WayRules.Direction.BOTH,
                            nodes.subList(start + 1, i).stream()
                                    .map(points::get)
                                    .toList(),
                            way.info(),
                            TravelTimes.NONE));
                    values.add(way.safetyValue());
                    start = i;
                }
            }
        }
        return new Roads(builder.build(), values);
    }
}
