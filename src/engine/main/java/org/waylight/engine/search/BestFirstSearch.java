package org.waylight.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.Tracer;

/**
 * Dijkstra's algorithm (Dijkstra, 1959), and with a {@link Heuristic} A* (Hart, Nilsson and Raphael, 1968), over any
 * {@link Graph} and {@link Weighting}. It settles one node for each call of {@link #next}, so the caller decides when
 * to stop, and may resume or interleave searches.
 *
 * <p>Nodes leave the queue in order of their <i>key</i>: the cost so far, g, plus the heuristic's estimate, h. If the
 * heuristic is consistent, a settled node's cost is the least possible. A node is settled at most once whatever the
 * heuristic, so a search that reaches n nodes by m moves takes O((n + m) log n) at worst. The trace shows g and h.
 *
 * <pre>{@code
 * RouteGraph graph = new RouteGraph(network, from, to);
 * BestFirstSearch paths = BestFirstSearch.on(graph, Weighting.length(network))
 *         .heuristic(new StraightLineHeuristic(graph))
 *         .events(SearchEvents.of(search, CODE))
 *         .build(SearchTree.first(search));
 * paths.addSource(graph.startNode());
 * if (paths.settle(graph.destinationNode())) {
 *     List<Leg> path = paths.pathTo(graph.destinationNode());
 * }
 * }</pre>
 */
public final class BestFirstSearch {
    /** No node: the parent of a source, and what {@link #next} returns when the queue is empty. */
    public static final int NONE = -1;

    /** The cost of a node that has not been reached, and the least key of an empty queue. */
    public static final long INFINITE = Long.MAX_VALUE;

    private final Graph graph;
    private final Weighting weighting;
    private final Heuristic heuristic;
    private final Pruning pruning;
    private final SearchEvents events;
    private final SearchTree tree;

    private final BucketQueue queue;
    private final QueueOrder order;
    private int reachedSoFar;

    // These spare the inner loop its calls through an interface when there is nothing to ask.
    private final boolean guided;
    private final boolean prunes;
    private final boolean tracing;
    private final boolean tracesDiscards;

    /** Whether it is Dijkstra's algorithm by length and nothing more, for which {@link #relaxAll} has short paths. */
    private final boolean byLength;

    /** The optional parts of a search. By default it has no heuristic, prunes nothing and reports nothing. */
    public static final class Builder {
        private final Graph graph;
        private final Weighting weighting;
        private Heuristic heuristic = Heuristic.NONE;
        private Pruning pruning = Pruning.NONE;
        private SearchEvents events = SearchEvents.NONE;
        private QueueOrder order = QueueOrder.LEAST_TOTAL;
        private int typicalQueueSize = 1024;

        private Builder(Graph graph, Weighting weighting) {
            this.graph = graph;
            this.weighting = weighting;
        }

        public Builder heuristic(Heuristic estimates) {
            heuristic = estimates;
            return this;
        }

        public Builder pruning(Pruning rules) {
            pruning = rules;
            return this;
        }

        public Builder order(QueueOrder chosen) {
            order = chosen;
            return this;
        }

        public Builder events(SearchEvents sink) {
            events = sink;
            return this;
        }

        /** About how many paths will be queued at once; a thousand by default. It affects only the speed. */
        public Builder typicalQueueSize(int paths) {
            typicalQueueSize = Math.max(1, paths);
            return this;
        }

        /** A search with an empty queue, which erases whatever the tree held. */
        public BestFirstSearch build(SearchTree tree) {
            return new BestFirstSearch(this, tree);
        }
    }

    private BestFirstSearch(Builder parts, SearchTree tree) {
        this.tree = tree;
        graph = parts.graph;
        weighting = parts.weighting;
        heuristic = parts.heuristic;
        pruning = parts.pruning;
        events = parts.events;

        queue = tree.queue;
        order = parts.order;
        guided = !heuristic.equals(Heuristic.NONE);
        prunes = !pruning.equals(Pruning.NONE);
        tracing = events.isTracing();
        tracesDiscards = events.tracesDiscards();
        byLength = weighting instanceof LengthWeighting && !guided && !prunes && order == QueueOrder.LEAST_TOTAL;
        tree.reset(graph.nodeCount(), weighting.typicalWeight() / parts.typicalQueueSize, tracing);
    }

    public static Builder on(Graph graph, Weighting weighting) {
        return new Builder(graph, weighting);
    }

    /** Queues the empty path at a node. */
    public void addSource(int node) {
        addSource(node, Adjacency.NO_ARC, 0);
    }

    /**
     * Queues a path that comes from outside the graph, such as from a point inside a road to that road's end.
     *
     * @return false if the node already has a path that is at least as cheap
     */
    public boolean addSource(int node, int arc, long cost) {
        if (!isImprovement(node, cost)) {
            return false;
        }
        long estimate = heuristic.estimate(node);
        // Even a source that leads nowhere is queued, so that a trace shows where its search began.
        enqueue(NONE, node, arc, cost, estimate == Heuristic.UNREACHABLE ? 0 : estimate);
        return true;
    }

    /**
     * Takes the node with the least key from the queue. Unless the {@link Pruning} drops it, settles and expands it.
     *
     * @return the node, or {@link #NONE} if the queue is empty
     */
    public int next() {
        while (!queue.isEmpty()) {
            int node = queue.pop();
            // A node whose path was improved has several entries in the queue, and only the first to leave counts.
            if (tree.isClosed(node) || (guided && requeueIfEstimateRose(node))) {
                continue;
            }
            tree.close(node);
            PruningRule rule = prunes ? pruning.beforeSettling(node, tree.cost(node)) : null;
            if (rule == null) {
                events.settled(step(node));
                graph.expand(node, this);
            } else {
                events.dropped(rule, step(node));
            }
            return node;
        }
        return NONE;
    }

    /** Searches until a node has left the queue, and returns false if it cannot be reached. */
    public boolean settle(int goal) {
        while (!isClosed(goal)) {
            if (next() == NONE) {
                return false;
            }
        }
        return true;
    }

    /** Searches until the queue is empty. */
    public void settleAll() {
        while (leastKey() != INFINITE) {
            next();
        }
    }

    /** The least key in the queue, or {@link #INFINITE}. With no heuristic, every cheaper node has been settled. */
    public long leastKey() {
        while (!queue.isEmpty() && tree.isClosed(queue.top())) {
            queue.pop();
        }
        return queue.topKey();
    }

    /** Relaxes the moves in one row of an adjacency. The U-turn is left out unless the graph needs it. */
    public void relaxAll(int from, Adjacency moves, int row) {
        long cost = tree.cost(from);
        if (byLength && !tracing) {
            relaxAllByLength(from, cost, moves, row);
            return;
        }
        int uTurn = graph.needsUTurns() ? Integer.MIN_VALUE : tree.arc(from) ^ 1;
        if (byLength) {
            traceAllByLength(from, cost, moves, row, uTurn);
            return;
        }
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            int arc = moves.arc(move);
            if (arc == uTurn) {
                continue;
            }
            int to = moves.neighbour(move);
            long total = cost + weighting.weight(arc, moves.lengthMm(move), cost);
            // Most moves improve nothing, and testing for that here keeps the call out of the hottest loop.
            if (total < tree.cost(to) || tracesDiscards) {
                offer(from, to, arc, total);
            }
        }
    }

    /** Extends a settled node's path by a move at the weighting's price, and returns whether that was queued. */
    public boolean relax(int from, int to, int arc, int lengthMm) {
        long cost = tree.cost(from);
        return offer(from, to, arc, cost + weighting.weight(arc, lengthMm, cost));
    }

    /**
     * Extends a settled node's path by a move that the graph has priced itself, such as a shortcut.
     *
     * @param arc any number by which the graph knows the move again
     * @param cost of the whole path, from the source
     * @return whether the path was queued
     */
    public boolean offer(int from, int to, int arc, long cost) {
        if (!isImprovement(to, cost)) {
            if (tracesDiscards) {
                events.beaten(isClosed(to), tree.step(from), graph.leg(from, to, arc), weighting.amount(cost));
            }
            return false;
        }
        long estimate = guided ? heuristic.estimate(to) : 0;
        if (estimate == Heuristic.UNREACHABLE || (prunes && isPruned(from, to, arc, cost))) {
            return false;
        }
        enqueue(from, to, arc, cost, estimate);
        return true;
    }

    /** Whether the node has a path, final or not. */
    public boolean isReached(int node) {
        return tree.isReached(node);
    }

    /** Whether the node has left the queue, after which its path no longer changes. */
    public boolean isClosed(int node) {
        return tree.isReached(node) && tree.isClosed(node);
    }

    /** The cost of the best path known to a node, or {@link #INFINITE}. */
    public long cost(int node) {
        return tree.cost(node);
    }

    /** The node before a reached node on its path, or {@link #NONE} at a source. */
    public int parent(int node) {
        return tree.parent(node);
    }

    /** The last arc of the path to a reached node. */
    public int arcInto(int node) {
        return tree.arc(node);
    }

    /** The trace step that queued the path to a reached node, or {@link Tracer#NONE} if there is no trace. */
    public int step(int node) {
        return tracing ? tree.step(node) : Tracer.NONE;
    }

    /** The nodes on the path to a reached node, from its source on. */
    public int[] nodesTo(int end) {
        return tree.nodesTo(end);
    }

    /** The legs of the path to a reached node; none if it lies on the same spot as its source. */
    public List<Leg> pathTo(int end) {
        tree.requireReached(end);
        List<Leg> legs = new ArrayList<>();
        for (int node = end; node != NONE; node = tree.parent(node)) {
            if (tree.arc(node) != Adjacency.NO_ARC) {
                legs.add(graph.leg(tree.parent(node), node, tree.arc(node)));
            }
        }
        Collections.reverse(legs);
        return Collections.unmodifiableList(legs);
    }

    /** With no seam to ask, a U-turn and a closed node need no test of their own: neither can be an improvement. */
    private void relaxAllByLength(int from, long cost, Adjacency moves, int row) {
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            int to = moves.neighbour(move);
            long total = cost + moves.lengthMm(move);
            if (total < tree.cost(to)) {
                tree.setPath(to, total, from, moves.arc(move));
                queue.push(total, to);
            }
        }
    }

    private void traceAllByLength(int from, long cost, Adjacency moves, int row, int uTurn) {
        int parentStep = tree.step(from);
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            int to = moves.neighbour(move);
            int arc = moves.arc(move);
            long total = cost + moves.lengthMm(move);
            if (total < tree.cost(to)) {
                if (tree.isReached(to)) {
                    events.replaced(tree.step(to));
                }
                tree.setStep(to, events.queued(parentStep, graph.leg(from, to, arc, moves.lengthMm(move)), total));
                tree.setPath(to, total, from, arc);
                queue.push(total, to);
            } else if (tracesDiscards && arc != uTurn) {
                events.beaten(tree.isClosed(to), parentStep, graph.leg(from, to, arc, moves.lengthMm(move)), total);
            }
        }
    }

    private boolean isImprovement(int node, long cost) {
        return cost < tree.cost(node) && !(order == QueueOrder.FIRST_REACHED ? isReached(node) : isClosed(node));
    }

    private boolean isPruned(int from, int to, int arc, long cost) {
        PruningRule rule = pruning.beforeQueueing(to, arc, cost);
        if (rule != null && tracing) {
            events.pruned(rule, tree.step(from), graph.leg(from, to, arc), weighting.amount(cost));
        } else {
            events.countPruned(rule);
        }
        return rule != null;
    }

    private void enqueue(int from, int to, int arc, long cost, long estimate) {
        if (tracing) {
            tree.setStep(to, traceQueued(from, to, arc, cost, estimate));
        }
        tree.setPath(to, cost, from, arc);
        queue.push(order == QueueOrder.FIRST_REACHED ? reachedSoFar++ : keyOf(cost, estimate), to);
    }

    private long keyOf(long cost, long estimate) {
        return order == QueueOrder.LEAST_TOTAL ? cost + estimate : estimate;
    }

    private int traceQueued(int from, int to, int arc, long cost, long estimate) {
        if (tree.isReached(to)) {
            events.replaced(tree.step(to));
        }
        int step = events.queued(
                stepOfParent(from), graph.leg(from, to, arc), weighting.amount(cost), weighting.amount(estimate));
        if (order != QueueOrder.LEAST_TOTAL) {
            events.keyed(
                    step, order == QueueOrder.FIRST_REACHED ? reachedSoFar : Units.metres(weighting.amount(estimate)));
        }
        return step;
    }

    private int stepOfParent(int parent) {
        return parent == NONE ? Tracer.NONE : tree.step(parent);
    }

    /** Returns true if the node that was just popped is not due yet, or can no longer lead to a goal. */
    private boolean requeueIfEstimateRose(int node) {
        long estimate = heuristic.estimate(node);
        if (estimate <= queue.poppedKey() - keyOf(tree.cost(node), 0)) {
            return false;
        }
        if (estimate != Heuristic.UNREACHABLE) {
            queue.push(keyOf(tree.cost(node), estimate), node);
        }
        if (tracing) {
            int parent = tree.parent(node);
            Leg leg = graph.leg(parent, node, tree.arc(node));
            long left = estimate == Heuristic.UNREACHABLE ? estimate : weighting.amount(estimate);
            tree.setStep(
                    node,
                    events.requeued(
                            tree.step(node), stepOfParent(parent), leg, weighting.amount(tree.cost(node)), left));
        }
        return true;
    }
}
