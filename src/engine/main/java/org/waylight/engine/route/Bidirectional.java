package org.waylight.engine.route;

import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Check;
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
            .line("Qf ← {A};  Qb ← {B};  μ ← ∞", START)
            .line("while top(Qf) + top(Qb) < μ:")
            .line("  u ← pop the least g of Qf and Qb", SETTLE)
            .relaxing()
            .line("  if gf[u] + gb[u] < μ: lower μ to it", MeetingPoint.Line.MEET)
            .line("return the path of length μ", REPORT);

    private static final TraceStyle STYLE = new TraceStyle(List.of("from A", "from B"), false);

    Bidirectional() {
        super("bidirectional", "Bidirectional Dijkstra", CODE);
    }

    @Override
    public void run(Search search) {
        RouteGraph graph = RouteGraph.of(search);
        SearchEvents events = SearchEvents.of(search, CODE);
        search.tracer().style(STYLE);
        search.tracer().watch(MeetingPoint.BEST, Double.POSITIVE_INFINITY);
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
            search.tracer().markAsAnswer(forward.step(meeting));
            search.tracer().markAsAnswer(backward.step(meeting));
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

    @Override
    public String citation() {
        return "Nicholson, 1966; Pohl, 1971";
    }

    @Override
    public List<Variable> variables() {
        return MeetingPoint.VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(
                Check.KEYS_NEVER_FALL,
                Check.PARENT_SETTLED_FIRST,
                Check.SETTLED_ONCE,
                Check.COST_MATCHES_PATH,
                Check.NO_BETTER_PATH_MISSED);
    }
}
