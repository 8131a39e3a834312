package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.function.LongConsumer;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Tracer;

/**
 * One query against an index of kNN lists, with what the three indexed algorithms have in common.
 *
 * <p>The indexes know only vertices, so a start inside a road merges the lists of the road's ends with the POIs on the
 * road (section 2). They store no paths either, so a path is recovered on request by following the roads along which
 * the distance to its POI falls.
 */
final class IndexQuery {
    /** An index, as one query uses it. */
    interface Index {
        /** Gives a consumer at most so many of the POIs nearest to a vertex, in order, as {@link KnnLists entries}. */
        void nearest(int vertex, int count, LongConsumer entries);

        /**
         * The distance from a vertex to a POI. It is never too low, and it is exact if the POI is a result and the
         * vertex lies on a shortest path to it.
         */
        long distanceMm(int vertex, int poi);
    }

    static final List<Variable> VARIABLES = List.of(
            Variables.ofCurrent("p", "last read from the index", Variables::place),
            Variables.ofCurrent("dist(q, p)", "its distance from the start", Variables::amount),
            Variables.found("|R|"));

    /** A lookup has no queue and follows no roads, which leaves little to check. */
    static final Set<Check> CHECKS = Set.of(Check.PARENT_SETTLED_FIRST);

    private final Search search;
    private final SearchEvents events;
    private final int reportLine;

    /** The trace step of the start, which is the parent of all others. */
    private int root = Tracer.NONE;

    /** The distance from the start to the vertex whose list is being read. */
    private long offsetMm;

    IndexQuery(Search search, PseudoCode code) {
        this.search = search;
        events = SearchEvents.of(search, code);
        reportLine = code.number(REPORT);
    }

    void answer(Index index) {
        int wanted = search.wanted();
        Location start = search.map().network().normalised(search.query().from());
        root = visit(START, start, 0);
        if (wanted == 0) {
            return;
        }
        if (isBare(search)) {
            search.reportAll(new EntryResults(
                    start.isVertex() ? listOf(index, start.vertex(), wanted) : fromInsideRoad(index, wanted)));
        } else {
            reportOneByOne(index, start, wanted);
        }
    }

    /** Whether a run's results can be reported at once as {@link EntryResults}: with no paths, and nobody watching. */
    static boolean isBare(Search search) {
        return search.takesAllAtOnce() && !search.query().wantsPaths();
    }

    /** The POIs nearest to a vertex, as a list in an array of its own. */
    static long[] listOf(Index index, int vertex, int count) {
        long[] list = KnnLists.emptyList(count);
        int[] size = {0};
        index.nearest(vertex, count, entry -> list[size[0]++] = entry);
        return list;
    }

    private void reportOneByOne(Index index, Location start, int wanted) {
        LongConsumer report = entry -> search.report(
                reportLine,
                new Result(
                        KnnLists.poi(entry),
                        KnnLists.lengthMm(entry),
                        search.query().wantsPaths() ? pathTo(entry, index) : List.of()));
        if (start.isVertex()) {
            index.nearest(start.vertex(), wanted, report);
        } else {
            Arrays.stream(fromInsideRoad(index, wanted))
                    .filter(entry -> entry != KnnLists.NONE)
                    .forEach(report);
        }
    }

    /** Counts and traces a visit to a location, given its distance from the vertex whose list is being read. */
    int visit(PseudoCode.Name line, Location place, long lengthMm) {
        return events.visited(line, root, Tracer.spot(place), offsetMm + lengthMm);
    }

    void visitPoi(long entry) {
        if (events.isTracing()) {
            visit(SETTLE, search.map().pois().get(KnnLists.poi(entry)).location(), KnnLists.lengthMm(entry));
        } else {
            search.countSettled();
        }
    }

    void prunePoi(PruningRule rule, int poi, long lengthMm) {
        if (events.isTracing()) {
            events.pruned(rule, root, Tracer.spot(search.map().pois().get(poi).location()), offsetMm + lengthMm);
        } else {
            events.countPruned(rule);
        }
    }

    private long[] fromInsideRoad(Index index, int wanted) {
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        Adjacency departures = graph.departures();
        long[] best = KnnLists.emptyList(wanted);
        for (int move = departures.begin(0); move < departures.end(0); move++) {
            offsetMm = departures.lengthMm(move);
            if (graph.isPoi(departures.neighbour(move))) {
                KnnLists.offer(best, 0, wanted, KnnLists.of(graph.poiOf(departures.neighbour(move)), offsetMm));
            } else {
                index.nearest(
                        departures.neighbour(move),
                        wanted,
                        entry -> KnnLists.offer(best, 0, wanted, KnnLists.plusDistance(entry, offsetMm)));
            }
        }
        return best;
    }

    /** From each node, takes a move that lowers the remaining distance by exactly its own length. */
    private List<Leg> pathTo(long entry, Index index) {
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        int target = graph.nodeOf(KnnLists.poi(entry));
        IntToLongFunction leftFrom = node ->
                node == target ? 0 : graph.isVertex(node) ? index.distanceMm(node, KnnLists.poi(entry)) : BnGraph.FAR;
        List<Leg> legs = new ArrayList<>();
        long leftMm = KnnLists.lengthMm(entry);
        for (int node = graph.startNode(); leftMm > 0; ) {
            Adjacency moves = graph.isVertex(node) ? graph.approaches() : graph.departures();
            int move = moveOnTheWay(moves, graph.isVertex(node) ? node : 0, leftMm, leftFrom);
            if (move < 0) {
                moves = graph.roads();
                move = moveOnTheWay(moves, node, leftMm, leftFrom);
            }
            legs.add(graph.leg(node, moves.neighbour(move), moves.arc(move)));
            leftMm -= moves.lengthMm(move);
            node = moves.neighbour(move);
        }
        return Collections.unmodifiableList(legs);
    }

    private static int moveOnTheWay(Adjacency moves, int row, long leftMm, IntToLongFunction leftFrom) {
        for (int move = moves.begin(row); move < moves.end(row); move++) {
            if (moves.lengthMm(move) + leftFrom.applyAsLong(moves.neighbour(move)) == leftMm) {
                return move;
            }
        }
        return -1;
    }
}
