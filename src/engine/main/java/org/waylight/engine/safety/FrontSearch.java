package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.MinHeap;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Weighting;

/**
 * Finds the Pareto front of length and safety from A to B, the shortest path first, by A* with two criteria.
 *
 * <p>A label leaves the queue by its length plus the shortest way on to B, so the labels of one node leave in order of
 * length. A label is therefore of use only if it is safer than the last that settled at its node, and if with the
 * {@link SafestToEnd safest way on} it would be safer than the last that settled at B. Wherever the search stops, the
 * front is whole below the key that it has reached. O(L log L), where L can be exponential in the size of the map.
 */
final class FrontSearch implements Adjacency.Sink {
    private static final int LABELS_BETWEEN_REPORTS = 1 << 15;

    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private record Scratch(NodeValues newestSettled) {}

    private final Search search;
    private final RouteGraph graph;
    private final Costs costs;
    private final Labels labels;
    private final MinHeap queue;
    private final NodeValues newestSettled;

    /** A search back from B, which goes on only when a label comes to a node that it has not settled. */
    private final BestFirstSearch shortestToEnd;

    private final List<List<Leg>> front = new ArrayList<>();
    private int current;

    FrontSearch(Search search, RouteGraph graph, Measure measure) {
        this.search = search;
        this.graph = graph;
        costs = new Costs(search.map(), measure);
        labels = search.scratch(Labels.class, () -> new Labels(costs));
        labels.reset(costs);
        queue = new MinHeap(labels::compare);
        newestSettled = search.scratch(Scratch.class, () -> new Scratch(new NodeValues())).newestSettled;
        newestSettled.reset(graph.nodeCount());
        shortestToEnd = BestFirstSearch.on(graph.reversed(), Weighting.length(graph.network()))
                .events(SearchEvents.untraced(search))
                .build(SearchTree.first(search));
        shortestToEnd.addSource(graph.destinationNode());
    }

    /**
     * Finds the shortest path and all of the front under a length, unless the solver's limit on labels comes first. It
     * goes beyond that length until so many labels have settled in all.
     *
     * @return the length under which the front is whole, if it has more paths beyond
     */
    OptionalLong run(long wantedMm, int ampleLabels) {
        if (!shortestToEnd.settle(graph.startNode())) {
            return OptionalLong.empty();
        }
        SafestToEnd safest = new SafestToEnd(search, graph, costs);
        long shortestMm = shortestToEnd.cost(graph.startNode());
        int mostLabels = search.solver().limits().labels();
        queue.push(shortestMm, labels.root(graph.startNode()));
        long reachedMm = shortestMm;
        int settled = 0;
        while (!queue.isEmpty() && queue.topKey() <= safest.lengthMm()) {
            if (queue.topKey() > reachedMm) {
                reachedMm = queue.topKey();
                if ((reachedMm >= wantedMm && settled >= ampleLabels) || labels.size() >= mostLabels) {
                    return OptionalLong.of(reachedMm);
                }
            }
            if (settleNext(safest) && ++settled % LABELS_BETWEEN_REPORTS == 0) {
                double spanMm = Math.max(1, Math.min(wantedMm, safest.lengthMm()) - shortestMm);
                search.solver().progress(Math.min(1, (reachedMm - shortestMm) / spanMm));
            }
        }
        return OptionalLong.empty();
    }

    /** The paths that have been found, the shortest first. */
    List<List<Leg>> front() {
        return front;
    }

    /** Takes a label from the queue, and says whether it settled. */
    private boolean settleNext(SafestToEnd safest) {
        current = queue.pop();
        int node = labels.node(current);
        int end = graph.destinationNode();
        if (isDominated(current)
                || (newestSettled.isSet(end) && !safest.mayBeat(labels, current, (int) newestSettled.get(end)))) {
            return false;
        }
        newestSettled.set(node, current);
        if (node == end) {
            front.add(legsOf(current));
        } else {
            graph.listMovesFrom(node, this);
        }
        return true;
    }

    @Override
    public void add(int tail, int head, int lengthMm, int arc) {
        int label = labels.extend(current, head, arc, lengthMm);
        if (isDominated(label) || !shortestToEnd.settle(head)) {
            labels.discardNewest();
        } else {
            queue.push(labels.lengthMm(label) + shortestToEnd.cost(head), label);
        }
    }

    private boolean isDominated(int label) {
        long rival = newestSettled.get(labels.node(label));
        return rival != NodeValues.UNSET
                && costs.compare(labels.values(), labels.at(label), labels.values(), labels.at((int) rival)) >= 0;
    }

    private List<Leg> legsOf(int end) {
        List<Leg> legs = new ArrayList<>();
        for (int label = end; labels.parent(label) != Labels.NONE; label = labels.parent(label)) {
            if (labels.arc(label) != Adjacency.NO_ARC) {
                legs.add(graph.leg(labels.node(labels.parent(label)), labels.node(label), labels.arc(label)));
            }
        }
        Collections.reverse(legs);
        return Collections.unmodifiableList(legs);
    }
}
