package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;

/**
 * A zone graph as lines, to be counted and drawn.
 *
 * @param kept the edges that the filter left; on roads, all of them
 * @param dropped the edges that the filter found superfluous
 */
public record ZoneGraphView(List<Link> kept, List<Link> dropped) {
    /** One direction of an edge. */
    public record Link(Point from, Point to) {}

    /** The graph that a query's algorithm uses, or that of HyperEdges if it uses none of its own. */
    public static ZoneGraphView of(Solver solver, RoadMap map, Query query) {
        ZoneGraphView view = new ZoneGraphView(new ArrayList<>(), new ArrayList<>());
        if (query.algorithm().question().equals(Zones.ROUTE)) {
            Query graphQuery = query.algorithm() instanceof RoadZoneSearch ? query : query.with(Zones.ALPHA.id(), 0);
            RoadZoneGraph graph = RoadZoneGraph.of(
                    solver.aside(map, graphQuery), !query.algorithm().equals(new RoadZoneSearch(false)));
            CutRoads roads = graph.contracted.roads;
            graph.edges.values().stream()
                    .flatMap(List::stream)
                    .forEach(edge -> view.kept.add(new Link(
                            roads.point(roads.tail(edge.arcs[0])),
                            roads.point(roads.head(edge.arcs[edge.arcs.length - 1])))));
            return view;
        }
        ZoneGraph graph = planeGraph(solver, map, query);
        for (int zone = 0; zone < graph.edges.length; zone++) {
            ZoneGraph.EdgeList edges = graph.edges[zone];
            for (int i = 0; i < edges.size; i++) {
                ZoneShape.Segment segment =
                        graph.zones.shape(zone).shortestSegmentTo(graph.zones.shape(edges.heads[i]));
                (i < edges.kept ? view.kept : view.dropped).add(new Link(segment.from(), segment.to()));
            }
        }
        return view;
    }

    /** The number of edges before the filter and after it, without making any lines. */
    public static List<Long> countEdges(Solver solver, RoadMap map, Query query) {
        if (query.algorithm() instanceof RoadZoneSearch roads) {
            long edges = RoadZoneGraph.of(solver.aside(map, query), roads.usesHyperbolas()).edges.values().stream()
                    .mapToLong(List::size)
                    .sum();
            return List.of(edges, edges);
        }
        ZoneGraph.EdgeList[] lists = planeGraph(solver, map, query).edges;
        return List.of(
                Arrays.stream(lists).mapToLong(edges -> edges.size).sum(),
                Arrays.stream(lists).mapToLong(edges -> edges.kept).sum());
    }

    private static ZoneGraph planeGraph(Solver solver, RoadMap map, Query query) {
        return query.algorithm() instanceof PlaneZoneSearch hops
                ? ZoneGraph.of(solver, map, hops.method(), query.amount(Zones.ALPHA))
                : ZoneGraph.of(solver, map, ZoneGraph.Method.HYPEREDGES, 0);
    }
}
