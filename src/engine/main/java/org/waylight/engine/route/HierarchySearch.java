package org.waylight.engine.route;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Paths;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.trace.TraceStyle;

/**
 * Finds shortest routes from a query's start in a {@link Hierarchy}. One search climbs from the start and one from the
 * destination, each until its least key is no less than the shortest way through a node that both have reached. The
 * search from the start is kept, and resumed for each further destination.
 */
public final class HierarchySearch {
    public static final PruningRule STALLED = new PruningRule(
            1, "stall on demand", "a shorter way comes down to this junction from a more important one");

    private static final int NONE = -1;
    private static final TraceStyle STYLE = new TraceStyle(List.of("up from the start", "up from the end"), true);

    private final Search search;
    private final Hierarchy hierarchy;
    private final SearchEvents events;
    private final boolean stalls;
    private final PseudoCode code;
    private final Scratch scratch;
    private @Nullable UpwardSearch up;

    /** The rank at which the searches met on the last route. */
    private int summit = NONE;

    private record Scratch(UpwardSearch.Memory forward, UpwardSearch.Memory backward) {}

    /** The listing needs a line for {@link #STALLED}. The hierarchy is built first if need be. */
    public HierarchySearch(Search search, PseudoCode code) {
        this.search = search;
        this.code = code;
        scratch =
                search.scratch(Scratch.class, () -> new Scratch(new UpwardSearch.Memory(), new UpwardSearch.Memory()));
        hierarchy = search.untimed(() -> Hierarchy.of(search.solver(), search.map()));
        events = SearchEvents.of(search, code);
        stalls = search.query().uses(STALLED);
        search.tracer().style(STYLE);
    }

    /** Empty if the destination cannot be reached. */
    public Optional<PackedRoute> routeTo(Location destination) {
        return routeTo(destination, UpwardSearch.UNREACHED);
    }

    /** The same, but it gives up as soon as no route can be shorter than a bound above 0. */
    public Optional<PackedRoute> routeTo(Location destination, long boundMm) {
        RouteGraph ends = new RouteGraph(hierarchy.network, search.query().from(), destination);
        summit = NONE;
        if (ends.startNode() == ends.destinationNode()) {
            return Optional.of(alongOneRoad(List.of()));
        }
        UpwardSearch forward = up != null
                ? up
                : new UpwardSearch(hierarchy, ends, MeetingPoint.FORWARD, stalls, events, scratch.forward);
        up = forward;
        UpwardSearch backward =
                new UpwardSearch(hierarchy, ends, MeetingPoint.BACKWARD, stalls, events, scratch.backward);
        Optional<PackedRoute> direct =
                ends.directLeg().filter(leg -> leg.lengthMm() < boundMm).map(leg -> alongOneRoad(List.of(leg)));
        long lengthMm =
                meet(forward, backward, direct.map(PackedRoute::lengthMm).orElse(boundMm));
        if (summit != NONE && events.isTracing() && code.has(MeetingPoint.Line.MEET)) {
            search.tracer().markAsAnswer(forward.stepOf(summit));
            search.tracer().markAsAnswer(backward.stepOf(summit));
        }
        return summit == NONE ? direct : Optional.of(throughSummit(forward, backward, lengthMm));
    }

    /** Where the two searches met on the last route; empty if that needed no search. */
    Optional<MeetingPoint> meetingPoint() {
        return summit == NONE
                ? Optional.empty()
                : Optional.of(new MeetingPoint(hierarchy.network.junctions().point(hierarchy.vertexOf[summit])));
    }

    private PackedRoute alongOneRoad(List<Leg> legs) {
        return new PackedRoute(hierarchy, legs, new int[0], List.of(), Paths.lengthMm(legs));
    }

    /** Sets the summit if there is a way through one that is shorter than a bound, and returns the shorter length. */
    private long meet(UpwardSearch forward, UpwardSearch backward, long boundMm) {
        long bestMm = boundMm;
        long forwardMm = forward.leastKey();
        long backwardMm = backward.leastKey();
        while (Math.min(forwardMm, backwardMm) < bestMm) {
            int rank = (forwardMm <= backwardMm ? forward : backward).next();
            if (forward.distanceMm(rank) + backward.distanceMm(rank) < bestMm) {
                bestMm = forward.distanceMm(rank) + backward.distanceMm(rank);
                summit = rank;
                if (events.isTracing() && code.has(MeetingPoint.Line.MEET)) {
                    meetingPoint().orElseThrow().note(search, code, bestMm);
                }
            }
            forwardMm = forward.leastKey();
            backwardMm = backward.leastKey();
        }
        return bestMm;
    }

    private PackedRoute throughSummit(UpwardSearch forward, UpwardSearch backward, long lengthMm) {
        int[] climb = forward.waysBelow(summit);
        int[] descent = backward.waysBelow(summit);
        int[] middle = new int[climb.length + descent.length];
        Arrays.setAll(middle, i -> i < climb.length ? climb[climb.length - 1 - i] : descent[i - climb.length]);
        return new PackedRoute(hierarchy, forward.endLegBelow(summit), middle, backward.endLegBelow(summit), lengthMm);
    }
}
