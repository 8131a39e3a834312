package org.waylight.engine.exits;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Pruning;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Tracer;

/**
 * The safe region of a range query (Yung, Yiu and Lo, section 4.1 and algorithm 1, with the pruning of section 5).
 *
 * <p>The region is what lies in the range of every result and of no other POI (equation 3). It starts as everywhere,
 * and each POI within 3r of the client refines it in turn, so it always contains the true region. τ is the distance
 * from the client to its furthest point. As τ shrinks, lemmas 5 to 7 spare more of the work, which is otherwise one
 * search of radius r for each of those POIs.
 */
final class RangeSafeRegion {
    /** The lines that its notes point at. */
    enum Line implements PseudoCode.Name {
        INITIAL_REGION,
        NEXT_POI,
        INTERSECT,
        SUBTRACT
    }

    // The symbols of the variables that it sets.
    static final String POI = "p";
    static final String POI_DISTANCE = "dist(q,p)";
    static final String TAU = "τ";

    private final Search search;
    private final TwoWayRoads roads;
    private final BoundedDijkstra fromClient;
    private final List<Integer> results;
    private final PseudoCode code;
    private final SearchEvents events;
    private final Location client;
    private final long rangeMm;

    /** The algorithm's rules that the query leaves on. */
    private final List<PruningRule> rules;

    /** The paper's S_cur; null while it is everywhere. */
    private @Nullable SegmentSet region;

    private long tauMm = BoundedDijkstra.FAR;

    /** The region as the trace last showed it. */
    private List<Leg> shown = List.of();

    RangeSafeRegion(Search search, TwoWayRoads roads, PollingQuery.Results found, PseudoCode code) {
        this.search = search;
        this.roads = roads;
        this.code = code;
        fromClient = found.fromClient();
        results = found.pois();
        events = SearchEvents.of(search, code);
        client = roads.network.normalised(search.query().from());
        rangeMm = Units.millimetres(search.query().amount(Exits.R));
        rules = search.query().algorithm().rules().stream()
                .filter(search.query()::uses)
                .toList();
    }

    /** The part of the region that is connected to the client. */
    SegmentSet compute() {
        if (results.isEmpty()) {
            return computeWithNoResult();
        }
        fromClient.growTo(3 * rangeMm);
        search.tracer().watch(TAU, Double.POSITIVE_INFINITY);
        int met = fromClient.foundPois().size();
        events.note(
                Line.INITIAL_REGION,
                () -> "Met " + Units.count(met, "place") + " within 3r. The region starts as everywhere.");
        poisInOrder().forEach(this::refineBy);
        return connectedPart();
    }

    /**
     * Lemma 1's bound of 3r holds only if there is a result. With none, the region is sought within some distance of
     * the client, which doubles until the region no longer reaches it.
     */
    private SegmentSet computeWithNoResult() {
        for (long reachMm = Math.max(2 * rangeMm, roads.network.meanLengthMm() + 1); ; reachMm *= 2) {
            fromClient.growTo(reachMm + rangeMm);
            region = SegmentSet.range(roads, fromClient, reachMm);
            tauMm = reachMm;
            showRegion(Line.INITIAL_REGION, () -> "With no result, the region starts as all within " + tauText() + ".");
            poisInOrder().forEach(this::refineBy);
            SegmentSet connected = connectedPart();
            if (connected.maxDistanceMm(fromClient) < reachMm) {
                return connected;
            }
        }
    }

    /** PickPoint (section 5.3). An ordering's id has three words, which {@link Exits#ORDER} explains. */
    private List<Integer> poisInOrder() {
        String[] words = search.query().choice(Exits.ORDER).split("-", -1);
        List<Integer> met = fromClient.foundPois();
        List<Integer> inRange = sorted(results, words[1]);
        List<Integer> others = sorted(met.subList(results.size(), met.size()), words[2]);
        int turns = words[0].equals("turns") ? Math.min(inRange.size(), others.size()) : 0;
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < turns; i++) {
            order.add(inRange.get(i));
            order.add(others.get(i));
        }
        order.addAll(inRange.subList(turns, inRange.size()));
        order.addAll(others.subList(turns, others.size()));
        return order;
    }

    private static List<Integer> sorted(List<Integer> nearestFirst, String firstEnd) {
        List<Integer> pois = new ArrayList<>(nearestFirst);
        if (firstEnd.equals("far")) {
            Collections.reverse(pois);
        }
        return pois;
    }

    /** Lines 7 to 14 of algorithm 1. */
    private void refineBy(int poi) {
        long distanceMm = fromClient.poiMm(poi);
        boolean isResult = distanceMm <= rangeMm;
        if (events.isTracing()) {
            search.tracer().watch(POI, roads.pois.get(poi).title());
            search.tracer().watch(POI_DISTANCE, Units.metres(distanceMm));
        }
        PruningRule lemma = isResult ? Exits.NEAR_RESULT : Exits.FAR_PLACE;
        boolean cannotRefine = isResult ? distanceMm + tauMm <= rangeMm : distanceMm - tauMm > rangeMm;
        if (cannotRefine && rules.contains(lemma)) {
            if (events.isTracing()) {
                events.pruned(lemma, Tracer.NONE, Tracer.spot(roads.locationOf(poi)), distanceMm);
            } else {
                events.countPruned(lemma);
            }
            return;
        }
        BoundedDijkstra range = rangeOf(poi, isResult);
        if (results.isEmpty()) {
            // This region may span the map, so it is too large to measure again after each POI.
            requireNonNull(region).subtractSmall(range, rangeMm);
        } else if (apply(range, isResult) && (!rules.isEmpty() || events.isTracing())) {
            region = connectedPart();
            tauMm = region.maxDistanceMm(fromClient);
            showRegion(
                    isResult ? Line.INTERSECT : Line.SUBTRACT,
                    () -> (isResult ? "Kept only what is in" : "Took away") + " the range of "
                            + roads.pois.get(poi).title() + ". τ, the region's reach, is now " + tauText() + ".");
        }
    }

    /** Returns whether a POI's range changed the region. Every ordering begins with a result. */
    private boolean apply(BoundedDijkstra range, boolean isResult) {
        if (region == null) {
            region = SegmentSet.range(roads, range, rangeMm);
            return true;
        }
        return isResult ? region.intersect(range, rangeMm) : region.subtract(range, rangeMm);
    }

    private BoundedDijkstra rangeOf(int poi, boolean isResult) {
        if (events.isTracing()) {
            String text = "The range of " + roads.pois.get(poi).title()
                    + (isResult ? ", a result." : ", which is no result.");
            List<Figure> figures = List.of(
                    Figure.onRoads(Figure.Kind.REGION, shown),
                    new Figure(Figure.Kind.RINGS, List.of(roads.pois.point(poi))));
            search.tracer().note(code.number(Line.NEXT_POI), new Note(text, true, new BitSet(), figures, false));
        }
        boolean prunes = tauMm < BoundedDijkstra.FAR && rules.contains(Exits.OUT_OF_REACH);
        BoundedDijkstra range = BoundedDijkstra.fromPoi(search, roads, poi, prunes ? lemma5() : Pruning.NONE, events);
        range.growTo(rangeMm);
        return range;
    }

    /** A path from a POI p that is at a vertex n cannot reach the region within r if d(p, n) + d(q, n) - τ > r. */
    private Pruning lemma5() {
        // A vertex that the client's search has not settled is at least this far from the client q.
        long settledMm = fromClient.radiusMm();
        return new Pruning() {
            @Override
            public @Nullable PruningRule beforeSettling(int vertex, long distanceMm) {
                long fromClientMm = Math.min(settledMm, fromClient.vertexMm(vertex));
                return distanceMm + fromClientMm - tauMm > rangeMm ? Exits.OUT_OF_REACH : null;
            }
        };
    }

    private SegmentSet connectedPart() {
        return SegmentSet.connected(roads, client, requireNonNull(region)::on);
    }

    private String tauText() {
        return Units.distance(Units.metres(tauMm));
    }

    private void showRegion(Line line, Supplier<String> text) {
        if (events.isTracing()) {
            shown = requireNonNull(region).legs();
            search.tracer().watch(TAU, Units.metres(tauMm));
            search.tracer().watch(Exits.REGION_SIZE, shown.size());
            search.tracer()
                    .note(
                            code.number(line),
                            Note.showing(text.get(), List.of(Figure.onRoads(Figure.Kind.REGION, shown))));
        }
    }
}
