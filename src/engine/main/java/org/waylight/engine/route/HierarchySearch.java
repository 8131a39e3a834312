package org.waylight.engine.route;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Paths;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.trace.TraceStyle;

/**
 * Finds shortest routes from a query's start in a {@link Hierarchy}. One search climbs from the start and one from the
 * destination, each until its least key is no less than the shortest way through a node that both have reached. The
 * search from the start is kept, and resumed for each further destination.
 */
public final class HierarchySearch {
    public static final PruningRule STALLED = new PruningRule(
            1, "stall on demand", "a shorter way comes down to this junction from a more important one");

    private static final TraceStyle STYLE = new TraceStyle(List.of("up from the start", "up from the end"), true);

    private final Search search;
    private final Hierarchy hierarchy;
    private final SearchEvents events;
    private final boolean stalls;
    private @Nullable UpwardGraph up;
    private int summit = BestFirstSearch.NONE;

    /** The listing needs a line for {@link #STALLED}. The hierarchy is built first if need be. */
    public HierarchySearch(Search search, PseudoCode code) {
        this.search = search;
        hierarchy = search.untimed(() -> Hierarchy.of(search.solver(), search.map()));
        events = SearchEvents.of(search, code);
        stalls = search.query().uses(STALLED);
        search.tracer().style(STYLE);
    }

    /** Empty if the destination cannot be reached. */
    public Optional<PackedRoute> routeTo(Location destination) {
        RouteGraph ends = new RouteGraph(hierarchy.network, search.query().from(), destination);
        summit = BestFirstSearch.NONE;
        if (ends.startNode() == ends.destinationNode()) {
            return Optional.of(alongOneRoad(List.of()));
        }
        UpwardGraph forward = up != null
                ? up
                : new UpwardGraph(hierarchy, ends, Meeting.FORWARD, stalls, events, SearchTree.first(search));
        up = forward;
        UpwardGraph backward =
                new UpwardGraph(hierarchy, ends, Meeting.BACKWARD, stalls, events, SearchTree.second(search));
        Optional<PackedRoute> direct = ends.directLeg().map(leg -> alongOneRoad(List.of(leg)));
        Meeting best = new Meeting(
                forward.paths, backward.paths, direct.map(PackedRoute::lengthMm).orElse(BestFirstSearch.INFINITE));
        long forwardMm = forward.paths.leastKey();
        long backwardMm = backward.paths.leastKey();
        while (Math.min(forwardMm, backwardMm) < best.lengthMm) {
            if (forwardMm <= backwardMm) {
                best.advance(forward.paths);
                forwardMm = forward.paths.leastKey();
            } else {
                best.advance(backward.paths);
                backwardMm = backward.paths.leastKey();
            }
        }
        summit = best.node;
        return summit == BestFirstSearch.NONE ? direct : Optional.of(throughSummit(forward, backward, best.lengthMm));
    }

    /** Where the two searches met on the last route; empty if that needed no search. */
    Optional<MeetingPoint> meetingPoint() {
        return summit == BestFirstSearch.NONE
                ? Optional.empty()
                : Optional.of(new MeetingPoint(hierarchy.network.junctions().point(hierarchy.vertexOf[summit])));
    }

    private PackedRoute alongOneRoad(List<Leg> legs) {
        return new PackedRoute(hierarchy, legs, new int[0], List.of(), Paths.lengthMm(legs));
    }

    private PackedRoute throughSummit(UpwardGraph forward, UpwardGraph backward, long lengthMm) {
        int[] climb = forward.paths.nodesTo(summit);
        int[] descent = backward.paths.nodesTo(summit);
        int[] middle = new int[climb.length + descent.length - 2];
        for (int i = 1; i < climb.length; i++) {
            middle[i - 1] = hierarchy.moveWays[forward.paths.arcInto(climb[i])];
        }
        for (int i = 1; i < descent.length; i++) {
            middle[middle.length - i] = hierarchy.moveWays[backward.paths.arcInto(descent[i])];
        }
        return new PackedRoute(
                hierarchy,
                forward.paths.pathTo(climb[0]),
                middle,
                Paths.reversed(backward.paths.pathTo(descent[0])),
                lengthMm);
    }
}
