package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/**
 * What every safest-nearby search needs of its query: the graph, the costs, d_c, and a store of paths whose every
 * change is counted and traced.
 */
final class Walk {
    /** The pseudo-code lines that events point at; {@code pruneOfRule} gives the line for each rule's number. */
    record Lines(int start, int take, int queue, Map<Integer, Integer> pruneOfRule) {
        int prune(int rule) {
            return pruneOfRule.getOrDefault(rule, queue);
        }
    }

    final Search search;
    final SearchGraph graph;
    final Costs costs;
    final long limitMm;
    final Labels labels;

    private final Tracer tracer;
    private final boolean tracing;
    private final Lines lines;

    Walk(Search search, SearchGraph graph, Costs costs, Labels labels, Lines lines) {
        this.search = search;
        this.graph = graph;
        this.costs = costs;
        this.labels = labels;
        this.lines = lines;
        limitMm = SafestNearby.limitMm(search.query());
        tracer = search.tracer();
        tracing = tracer.isOn();
        labels.reset(costs);
    }

    /** A walk on the solver's main store of paths. */
    static Walk of(Search search, Lines lines) {
        Costs costs = new Costs(search.map(), SafestNearby.measureOf(search.query()));
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        return new Walk(search, graph, costs, search.scratch(Labels.class, () -> new Labels(costs)), lines);
    }

    void queue(int label) {
        search.checkLabels(labels.size());
        labels.enqueue(label);
        if (tracing) {
            int parent = labels.parent(label);
            int line = parent == Labels.NONE ? lines.start : lines.queue;
            labels.setStep(label, trace(EventKind.QUEUE, line, Tracer.NONE, label));
        }
    }

    void settle(int label) {
        search.countSettled();
        if (tracing) {
            tracer.dequeue(EventKind.SETTLE, lines.take, Tracer.NONE, labels.step(label));
        }
    }

    /** Gives up a path that has left the queue. */
    void drop(int label, PruningRule rule) {
        search.countPruned(rule);
        if (tracing) {
            tracer.dequeue(EventKind.DROP, lines.prune(rule.number()), rule.number(), labels.step(label));
        }
    }

    /** Gives up a move before it makes a path. */
    void prune(int parent, Adjacency moves, int move, PruningRule rule) {
        search.countPruned(rule);
        if (tracing) {
            int label = labels.extend(parent, moves.neighbour(move), moves.arc(move), moves.lengthMm(move));
            trace(EventKind.PRUNE, lines.prune(rule.number()), rule.number(), label);
            labels.discardNewest();
        }
    }

    /** The result for a path from the start that ends at a POI. */
    Result result(int end) {
        List<Leg> legs = new ArrayList<>();
        for (int label = end; label != Labels.NONE; label = labels.parent(label)) {
            if (labels.arc(label) != Adjacency.NO_ARC) {
                legs.add(lastLeg(label));
            }
        }
        Collections.reverse(legs);
        return new Result(graph.poiOf(labels.node(end)), labels.lengthMm(end), Collections.unmodifiableList(legs));
    }

    private Leg lastLeg(int label) {
        int parent = labels.parent(label);
        return graph.leg(labels.node(parent == Labels.NONE ? label : parent), labels.node(label), labels.arc(label));
    }

    private int trace(EventKind kind, int line, int rule, int label) {
        int parent = labels.parent(label);
        int step = tracer.path(
                kind,
                line,
                rule,
                parent == Labels.NONE ? Tracer.NONE : labels.step(parent),
                lastLeg(label),
                labels.lengthMm(label));
        costs.describe(labels.values(), labels.at(label), tracer, step);
        return step;
    }
}
