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
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Tracer;

/** The paper's algorithm 1: the safe region of a range query, cut down by the range of each POI near by. */
final class RangeSafeRegion {
    private final Search search;
    private final TwoWayRoads roads;
    private final BoundedDijkstra fromClient;
    private final List<Integer> results;
    private final Location client;
    private final long rangeMm;
    private final boolean needsTau;
    private @Nullable SegmentSet region;
    private List<Leg> shown = List.of();
    private long tauMm = BoundedDijkstra.FAR;

    RangeSafeRegion(Search search, TwoWayRoads roads, BoundedDijkstra fromClient, List<Integer> results) {
        this.search = search;
        this.roads = roads;
        this.fromClient = fromClient;
        this.results = results;
        client = roads.network.normalised(search.query().from());
        rangeMm = Units.millimetres(search.query().amount(Exits.R));
        needsTau = search.tracer().isOn()
                || search.query().algorithm().rules().stream().anyMatch(search.query()::uses);
    }

    SegmentSet carve() {
        if (results.isEmpty()) {
            return untilClosed();
        }
        fromClient.growTo(3 * rangeMm);
        inOrder().forEach(this::take);
        return connected();
    }

    /** With no result the bound of 3r does not hold, so the search is widened until the ranges close the region. */
    private SegmentSet untilClosed() {
        for (long reachMm = Math.max(2 * rangeMm, roads.network.meanLengthMm() + 1); ; reachMm *= 2) {
            fromClient.growTo(reachMm + rangeMm);
            region = SegmentSet.within(roads, fromClient, reachMm);
            tauMm = reachMm;
            show(
                    2,
                    () -> "With no result, the region starts as all within " + Units.distance(Units.metres(tauMm))
                            + ".",
                    true);
            inOrder().forEach(this::take);
            SegmentSet closed = connected();
            if (closed.furthestMm(fromClient) < reachMm) {
                return closed;
            }
        }
    }

    private List<Integer> inOrder() {
        String[] words = search.query().choice(Exits.ORDER).split("-", -1);
        List<Integer> inside = new ArrayList<>(results);
        List<Integer> others = new ArrayList<>(fromClient.found.subList(results.size(), fromClient.found.size()));
        Collections.reverse(words[1].equals("far") ? inside : new ArrayList<>());
        Collections.reverse(words[2].equals("far") ? others : new ArrayList<>());
        int turns = words[0].equals("turns") ? Math.min(inside.size(), others.size()) : 0;
        List<Integer> order = new ArrayList<>();
        for (int i = 0; i < turns; i++) {
            order.add(inside.get(i));
            order.add(others.get(i));
        }
        order.addAll(inside.subList(turns, inside.size()));
        order.addAll(others.subList(turns, others.size()));
        return order;
    }

    private void take(int poi) {
        long distanceMm = fromClient.poiMm(poi);
        boolean isResult = distanceMm <= rangeMm;
        PruningRule lemma = isResult ? Exits.NEAR_RESULT : Exits.FAR_PLACE;
        if (uses(lemma) && (isResult ? distanceMm + tauMm <= rangeMm : distanceMm - tauMm > rangeMm)) {
            search.countPruned(lemma);
            if (search.tracer().isOn()) {
                search.tracer()
                        .path(
                                EventKind.PRUNE,
                                SafeExitSearch.SPARE_LINE,
                                lemma.number(),
                                Tracer.NONE,
                                Tracer.spot(roads.placeOf(poi)),
                                distanceMm);
            }
            return;
        }
        BoundedDijkstra range = rangeOf(poi, isResult);
        // A region with no result may span the map, and is then too large to measure again after each POI.
        boolean isVast = results.isEmpty();
        boolean changed = region == null || region.carve(range, rangeMm, isResult, isVast);
        region = region == null ? SegmentSet.within(roads, range, rangeMm) : region;
        if (changed && needsTau && !isVast) {
            region = connected();
            tauMm = region.furthestMm(fromClient);
            show(
                    SafeExitSearch.CARVE_LINE,
                    () -> (isResult ? "Kept only what is in" : "Took away") + " the range of "
                            + roads.pois.get(poi).title() + ". τ, the region's reach, is now "
                            + Units.distance(Units.metres(tauMm)) + ".",
                    true);
        }
    }

    private BoundedDijkstra rangeOf(int poi, boolean isResult) {
        if (search.tracer().isOn()) {
            search.tracer()
                    .note(
                            3,
                            new Note(
                                    "The range of " + roads.pois.get(poi).title()
                                            + (isResult ? ", a result." : ", which is no result."),
                                    true,
                                    new BitSet(),
                                    List.of(
                                            Figure.onRoads(Figure.Kind.REGION, shown),
                                            new Figure(Figure.Kind.RINGS, List.of(roads.pois.point(poi)))),
                                    false));
        }
        BoundedDijkstra range = new BoundedDijkstra(
                roads,
                search,
                BoundedDijkstra.Spaces.of(search).other(),
                roads.placeOf(poi),
                false,
                SafeExitSearch.RANGE_LINE);
        long knownMm = fromClient.frontMm();
        long slackMm = uses(Exits.OUT_OF_REACH) ? rangeMm + tauMm : Long.MAX_VALUE;
        range.growTo(
                rangeMm,
                (vertex, distanceMm) -> slackMm < BoundedDijkstra.FAR
                        && distanceMm + Math.min(knownMm, fromClient.vertexMm(vertex)) > slackMm);
        return range;
    }

    private boolean uses(PruningRule rule) {
        return !search.query().algorithm().parameters().isEmpty()
                && search.query().uses(rule);
    }

    private SegmentSet connected() {
        return SegmentSet.connected(roads, client, requireNonNull(region)::on);
    }

    private void show(int line, Supplier<String> text, boolean isMilestone) {
        if (search.tracer().isOn()) {
            shown = requireNonNull(region).legs();
            search.tracer()
                    .note(
                            line,
                            new Note(
                                    text.get(),
                                    false,
                                    new BitSet(),
                                    List.of(Figure.onRoads(Figure.Kind.REGION, shown)),
                                    isMilestone));
        }
    }
}
