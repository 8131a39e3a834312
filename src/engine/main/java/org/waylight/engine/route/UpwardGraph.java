package org.waylight.engine.route;

import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.Pruning;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Tracer;

/**
 * A {@link Hierarchy} as one of its two searches sees it: the nodes are ranks, and every move leads to a higher one. A
 * move is known by its index in the hierarchy, and the way into a source by its arc. The search from the destination follows the edges against the traffic.
 *
 * <p>As a {@link Pruning} it applies stall-on-demand: an upward search can reach a node by a longer way than one that
 * comes down to it from above, and no shortest route then climbs on from there.
 */
final class UpwardGraph implements Graph, Pruning {
    /** Few paths are queued at once, and their keys lie far apart. */
    private static final int TYPICAL_QUEUE_SIZE = 4;

    final BestFirstSearch paths;

    private final Hierarchy hierarchy;
    private final RouteGraph ends;

    /** {@link Meeting#FORWARD} or {@link Meeting#BACKWARD}, which is also the offset of its move in an edge. */
    private final int side;

    /** Begins a search at one of the ends. */
    UpwardGraph(Hierarchy hierarchy, RouteGraph ends, int side, boolean stalls, SearchEvents events, SearchTree tree) {
        this.hierarchy = hierarchy;
        this.ends = ends;
        this.side = side;
        paths = BestFirstSearch.on(this, Weighting.length(hierarchy.network))
                .typicalQueueSize(TYPICAL_QUEUE_SIZE)
                .pruning(stalls ? this : Pruning.NONE)
                .events(events.inGroup(side))
                .build(tree);
        for (RouteGraph.Move move : isForward() ? ends.departures() : ends.arrivals()) {
            paths.addSource(hierarchy.rankOf[isForward() ? move.to() : move.from()], move.arc(), move.lengthMm());
        }
    }

    @Override
    public int nodeCount() {
        return hierarchy.rankOf.length;
    }

    @Override
    public void expand(int rank, BestFirstSearch search) {
        long hereMm = search.cost(rank);
        long[] moves = hierarchy.moves;
        for (int move = hierarchy.firstMove[rank] + side, end = hierarchy.firstMove[rank + 1]; move < end; move += 2) {
            long lengthMm = Hierarchy.lengthIn(moves[move]);
            int higher = Hierarchy.rankIn(moves[move]);
            if (hereMm + lengthMm < search.cost(higher) && lengthMm != Hierarchy.BARRED) {
                search.offer(rank, higher, move, hereMm + lengthMm);
            }
        }
    }

    @Override
    public @Nullable PruningRule beforeSettling(int rank, long cost) {
        long[] moves = hierarchy.moves;
        for (int move = hierarchy.firstMove[rank] + 1 - side, end = hierarchy.firstMove[rank + 1];
                move < end;
                move += 2) {
            long lengthMm = Hierarchy.lengthIn(moves[move]);
            if (paths.cost(Hierarchy.rankIn(moves[move])) < cost - lengthMm && lengthMm != Hierarchy.BARRED) {
                return HierarchySearch.STALLED;
            }
        }
        return null;
    }

    @Override
    public Leg leg(int fromRank, int toRank, int move) {
        int to = hierarchy.vertexOf[toRank];
        int way = fromRank == BestFirstSearch.NONE ? move : hierarchy.moveWays[move];
        if (way < 0) {
            return Tracer.spot(ends.location(to));
        }
        if (fromRank != BestFirstSearch.NONE) {
            return hierarchy.network.legOf(way ^ side);
        }
        return isForward()
                ? ends.leg(ends.startNode(), to, way)
                : ends.leg(to, ends.destinationNode(), way).reversed();
    }

    private boolean isForward() {
        return side == Meeting.FORWARD;
    }
}
