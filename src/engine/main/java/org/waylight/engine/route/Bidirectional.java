package org.waylight.engine.route;

import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.TraceStyle;

/**
 * Bidirectional Dijkstra (Nicholson, 1966; Pohl, 1971): one search spreads from the start, and one from the destination
 * against the direction of travel. The one with the smaller radius takes the next step.
 *
 * <p>The first meeting need not lie on a shortest route. So the searches go on until their radii add up to μ, the
 * shortest way through any meeting: a shorter way would have to run wholly inside the two. On a map that is evenly
 * filled with streets, they settle about half as many junctions as one search. O((n + m) log n) at worst.
 */
final class Bidirectional extends RouteAlgorithm {

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("queue A forward, B backward", SearchStep.START)
            .line("while the two least g sum < μ:")
            .line("  u ← least g in either queue", SearchStep.SETTLE)
            .line("  for each road on from u to v:")
            .line("    prune the longer way to v", SearchStep.DISCARD)
            .line("    queue v on u's side", SearchStep.QUEUE)
            .line("  both reached u: lower μ", MeetingPoint.Line.MEET)
            .line("return the way of length μ", SearchStep.REPORT);

    private static final TraceStyle STYLE = new TraceStyle(List.of("from A", "from B"), false);

    Bidirectional() {
        super("bidirectional", "Bidirectional Dijkstra", CODE);
    }

    @Override
    public void run(Search search) {
        RouteGraph graph = RouteGraph.of(search);
        SearchEvents events = SearchEvents.of(search, CODE);
        search.tracer().style(STYLE);
        Weighting length = Weighting.length(graph.network());
        BestFirstSearch forward = BestFirstSearch.on(graph, length)
                .events(events.inGroup(MeetingPoint.FORWARD))
                .build(SearchTree.first(search));
        BestFirstSearch backward = BestFirstSearch.on(graph.reversed(), length)
                .events(events.inGroup(MeetingPoint.BACKWARD))
                .build(SearchTree.second(search));
        forward.addSource(graph.startNode());
        backward.addSource(graph.destinationNode());
        long bestMm = BestFirstSearch.INFINITE;
        int meeting = BestFirstSearch.NONE;
        long forwardMm = 0;
        long backwardMm = 0;
        while (Math.max(forwardMm, backwardMm) != BestFirstSearch.INFINITE && forwardMm + backwardMm < bestMm) {
            int node = (forwardMm <= backwardMm ? forward : backward).next();
            if (forward.isReached(node)
                    && backward.isReached(node)
                    && forward.cost(node) + backward.cost(node) < bestMm) {
                bestMm = forward.cost(node) + backward.cost(node);
                meeting = node;
                if (events.isTracing()) {
                    pointOf(graph, meeting).note(search, CODE, bestMm);
                }
            }
            forwardMm = forward.leastKey();
            backwardMm = backward.leastKey();
        }
        if (meeting != BestFirstSearch.NONE) {
            List<Leg> path = new ArrayList<>(forward.pathTo(meeting));
            path.addAll(Paths.reversed(backward.pathTo(meeting)));
            Route route = new Route(path);
            search.conclude(route);
            search.conclude(pointOf(graph, meeting));
            noteFound(
                    search,
                    () -> "The two radii add up to " + Units.distance(route.metres())
                            + " or more, so no way is shorter.",
                    pointOf(graph, meeting).figure());
        }
    }

    private static MeetingPoint pointOf(RouteGraph graph, int node) {
        return new MeetingPoint(graph.network().pointAt(graph.location(node)));
    }
}
