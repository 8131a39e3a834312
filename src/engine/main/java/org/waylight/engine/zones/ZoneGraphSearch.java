package org.waylight.engine.zones;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.trace.Tracer;

/**
 * A search over a {@link ZoneGraph} from a point: stages 2a and 2b of Aljubayrin and others (section 5.1).
 *
 * <p>A path crosses each gap by its shortest segment, and inside each zone pays alpha times the straight way from
 * where it came in to where it leaves. At alpha 0 that is exact. Above 0 it is the paper's heuristic, since the best
 * crossings lie elsewhere and a zone keeps only one way in. It takes O((n + m) log n) in the zones and edges reached,
 * and on a large map {@link Landmarks} guide it.
 */
final class ZoneGraphSearch implements Graph {
    private final ZoneGraph graph;
    private final ZoneIndex zones;
    private final Point from;

    /** The cost of a unit of length inside a zone. */
    private final ToDoubleFunction<ZoneShape> alphaOf;

    private ZoneGraphSearch(ZoneGraph graph, Point from, ToDoubleFunction<ZoneShape> alphaOf) {
        this.graph = graph;
        this.from = from;
        this.alphaOf = alphaOf;
        zones = graph.zones;
    }

    /** The zones on the best way between the ends of a run's query, in order; none if the straight line is as good. */
    static List<ZoneShape> zonesBetweenEnds(ZoneGraph graph, Search search, PseudoCode code) {
        double alpha = search.query().amount(Zones.ALPHA);
        List<Point> ends = search.query().points(search.map());
        return new ZoneGraphSearch(graph, ends.get(0), zone -> zone.alpha(alpha))
                .zonesTo(ends.get(1), search, SearchEvents.of(search, code));
    }

    /**
     * The paper's unsafe distance from a point to each zone: the least length outside zones on any way there. It is
     * infinite where it exceeds the limit. The search is not traced.
     */
    static double[] unsafeDistances(ZoneGraph graph, Search search, Point from, double limit) {
        BestFirstSearch paths = new ZoneGraphSearch(graph, from, zone -> 0)
                .start(Heuristic.NONE, SearchEvents.untraced(search.aside()), SearchTree.first(search));
        double[] distances = new double[graph.zones.size()];
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        while (PlaneCosts.toUnits(paths.leastKey()) <= limit) {
            int zone = paths.next();
            distances[zone] = PlaneCosts.toUnits(paths.cost(zone));
        }
        return distances;
    }

    @Override
    public int nodeCount() {
        return zones.size();
    }

    @Override
    public void expand(int zone, BestFirstSearch search) {
        ZoneShape shape = zones.shape(zone);
        double alpha = alphaOf.applyAsDouble(shape);
        Point entry = alpha == 0 ? shape.centre : entryOf(zone, search);
        double cost = PlaneCosts.toUnits(search.cost(zone));
        ZoneGraph.EdgeList edges = graph.edges[zone];
        for (int i = 0; i < edges.kept; i++) {
            int head = edges.heads[i];
            double total = cost + edges.gaps[i];
            // Finding where an edge leaves the zone is costly, so it is left undone if the gap alone costs too much.
            if (total < PlaneCosts.toUnits(search.cost(head)) && !search.isClosed(head)) {
                double inside = alpha == 0
                        ? 0
                        : entry.distanceTo(
                                shape.shortestSegmentTo(zones.shape(head)).from());
                search.offer(zone, head, i, PlaneCosts.of(total + alpha * inside));
            }
        }
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        return Tracer.spot(zones.shape(toNode).centre);
    }

    private List<ZoneShape> zonesTo(Point to, Search search, SearchEvents events) {
        ZoneGraph.EdgeList lastEdges = graph.edgesOf(to);
        BitSet joinedToEnd = new BitSet();
        Arrays.stream(lastEdges.heads, 0, lastEdges.size).forEach(joinedToEnd::set);
        BestFirstSearch paths = start(graph.landmarks.toward(lastEdges), events, SearchTree.first(search));
        double best = from.distanceTo(to);
        int lastZone = BestFirstSearch.NONE;
        while (PlaneCosts.toUnits(paths.leastKey()) < best) {
            int zone = paths.next();
            double cost = joinedToEnd.get(zone) ? costOnTo(to, zone, paths) : Double.POSITIVE_INFINITY;
            if (cost < best) {
                best = cost;
                lastZone = zone;
                Zones.noteBest(search, events, best);
            }
        }
        if (lastZone != BestFirstSearch.NONE) {
            search.tracer().markAsAnswer(paths.step(lastZone));
        }
        return lastZone == BestFirstSearch.NONE
                ? List.of()
                : Arrays.stream(paths.nodesTo(lastZone)).mapToObj(zones::shape).toList();
    }

    /** Joins the start to the graph, and queues the zones that it has edges to. */
    private BestFirstSearch start(Heuristic heuristic, SearchEvents events, SearchTree tree) {
        BestFirstSearch paths = BestFirstSearch.on(this, PlaneCosts.WEIGHTING)
                .heuristic(heuristic)
                .events(events)
                .build(tree);
        ZoneGraph.EdgeList first = graph.edgesOf(from);
        for (int i = 0; i < first.size; i++) {
            paths.addSource(first.heads[i], i, PlaneCosts.of(first.gaps[i]));
        }
        return paths;
    }

    /** The cost of the path to a settled zone, carried on through it and straight to a point. */
    private double costOnTo(Point to, int zone, BestFirstSearch paths) {
        ZoneShape shape = zones.shape(zone);
        Point exit = shape.nearest(to);
        return PlaneCosts.toUnits(paths.cost(zone))
                + alphaOf.applyAsDouble(shape) * entryOf(zone, paths).distanceTo(exit)
                + exit.distanceTo(to);
    }

    /** Where the path to a settled zone enters it. */
    private Point entryOf(int zone, BestFirstSearch paths) {
        int parent = paths.parent(zone);
        ZoneShape before = parent == BestFirstSearch.NONE ? CircleShape.at(from) : zones.shape(parent);
        return before.shortestSegmentTo(zones.shape(zone)).to();
    }
}
