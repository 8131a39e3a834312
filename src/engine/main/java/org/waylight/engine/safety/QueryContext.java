package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.trace.Tracer;

/**
 * What every safest-nearby search needs of its query: the graph, the costs, d_c, and a store of paths whose every
 * change is counted and traced. A null rule stands for losing to a better path, which has no switch.
 */
final class QueryContext {
    final Search search;
    final SearchGraph graph;
    final Costs costs;
    final long limitMm;
    final Labels labels;

    private final SearchEvents events;
    private final boolean tracing;

    private IntFunction<ShortcutList> rows = vertex -> ShortcutList.ofSize(0, 0);

    private QueryContext(Search search, SearchGraph graph, Costs costs, PseudoCode code) {
        this.search = search;
        this.graph = graph;
        this.costs = costs;
        events = SearchEvents.of(search, code);

        limitMm = SafestNearby.limitMm(search.query());
        tracing = events.isTracing();
        labels = search.scratch(Labels.class, () -> new Labels(costs));
        labels.reset(costs);
    }

    static QueryContext of(Search search, PseudoCode code) {
        return of(search, SafestNearby.measureOf(search.query()), code);
    }

    /** It takes over the paths' store from any walk before it. */
    static QueryContext of(Search search, Measure measure, PseudoCode code) {
        return new QueryContext(
                search, new SearchGraph(search.map(), search.query().from()), new Costs(search.map(), measure), code);
    }

    /** Says where the hops come from that paths will be extended by. */
    void useShortcuts(IntFunction<ShortcutList> rowOfVertex) {
        rows = rowOfVertex;
    }

    void queue(int label) {
        search.checkLabels(labels.size());
        labels.enqueue(label);
        if (tracing) {
            labels.setStep(
                    label,
                    described(events.queued(parentStep(label), tracedLeg(label), labels.lengthMm(label)), label));
        }
    }

    void settle(int label) {
        events.settled(stepOf(label));
    }

    /** Gives up a path that was queued. */
    void drop(int label, @Nullable PruningRule rule) {
        events.dropped(rule, stepOf(label));
    }

    /** Gives up the newest path instead of queueing it. */
    void refuse(int label, @Nullable PruningRule rule) {
        if (tracing) {
            described(events.pruned(rule, parentStep(label), tracedLeg(label), labels.lengthMm(label)), label);
        } else {
            events.countPruned(rule);
        }
        labels.discardNewest();
    }

    /** Gives up a move before it makes a path. */
    void prune(int parent, int node, int arc, int lengthMm, @Nullable PruningRule rule) {
        if (tracing) {
            refuse(labels.extend(parent, node, arc, lengthMm), rule);
        } else {
            events.countPruned(rule);
        }
    }

    void prune(int parent, ShortcutList row, int shortcut, PruningRule rule) {
        if (tracing) {
            refuse(labels.extend(parent, row, shortcut), rule);
        } else {
            events.countPruned(rule);
        }
    }

    /** The result for a path from the start that ends at a POI. */
    Result result(int end) {
        return new Result(
                graph.poiOf(labels.node(end)), labels.lengthMm(end), Collections.unmodifiableList(legsOf(end)));
    }

    Candidate candidate(int end) {
        return new Candidate(result(end), labels.costOf(end));
    }

    private List<Leg> legsOf(int end) {
        List<Leg> legs = new ArrayList<>();
        for (int label = end; labels.parent(label) != Labels.NONE; label = labels.parent(label)) {
            if (labels.endsInShortcut(label)) {
                int[] arcs = arcsOfShortcut(label);
                for (int i = arcs.length - 1; i >= 0; i--) {
                    legs.add(search.map().network().legOf(arcs[i]));
                }
            } else if (labels.arc(label) != Adjacency.NO_ARC) {
                legs.add(lastLeg(label));
            }
        }
        Collections.reverse(legs);
        return legs;
    }

    private int[] arcsOfShortcut(int label) {
        return rows.apply(labels.node(labels.parent(label))).arcs[labels.shortcutOf(label)];
    }

    private Leg lastLeg(int label) {
        return graph.leg(labels.node(labels.parent(label)), labels.node(label), labels.arc(label));
    }

    private int stepOf(int label) {
        return tracing ? labels.step(label) : Tracer.NONE;
    }

    private int parentStep(int label) {
        return labels.parent(label) == Labels.NONE ? Tracer.NONE : labels.step(labels.parent(label));
    }

    private Leg tracedLeg(int label) {
        return labels.arc(label) < 0 ? Tracer.spot(graph.location(labels.node(label))) : lastLeg(label);
    }

    /** Adds to a path's event the roads of its last hop and its worst level, and returns the event's step. */
    private int described(int step, int label) {
        if (labels.endsInShortcut(label)) {
            search.tracer().via(step, arcsOfShortcut(label));
        }
        costs.describe(labels.values(), labels.at(label), search.tracer(), step);
        return step;
    }
}
