package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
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
 * change is counted and traced. A null rule stands for losing to a better path, which has no switch.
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

    private IntFunction<Hops> rows = vertex -> Hops.ofSize(0, 0);

    private Walk(Search search, SearchGraph graph, Costs costs, Lines lines) {
        this.search = search;
        this.graph = graph;
        this.costs = costs;
        this.lines = lines;

        limitMm = SafestNearby.limitMm(search.query());
        tracer = search.tracer();
        tracing = tracer.isOn();
        labels = search.scratch(Labels.class, () -> new Labels(costs));
        labels.reset(costs);
    }

    static Walk of(Search search, Lines lines) {
        return of(search, SafestNearby.measureOf(search.query()), lines);
    }

    /** It takes over the paths' store from any walk before it. */
    static Walk of(Search search, Measure measure, Lines lines) {
        return new Walk(
                search, new SearchGraph(search.map(), search.query().from()), new Costs(search.map(), measure), lines);
    }

    /** Says where the hops come from that paths will be extended by. */
    void findHopsIn(IntFunction<Hops> rowOfVertex) {
        rows = rowOfVertex;
    }

    void queue(int label) {
        search.checkLabels(labels.size());
        labels.enqueue(label);
        if (tracing) {
            int line = labels.parent(label) == Labels.NONE ? lines.start : lines.queue;
            labels.setStep(label, trace(EventKind.QUEUE, line, Tracer.NONE, label));
        }
    }

    void settle(int label) {
        search.countSettled();
        if (tracing) {
            tracer.dequeue(EventKind.SETTLE, lines.take, Tracer.NONE, labels.step(label));
        }
    }

    /** Gives up a path that was queued. */
    void drop(int label, @Nullable PruningRule rule) {
        int number = count(rule);
        if (tracing) {
            tracer.dequeue(EventKind.DROP, lines.prune(number), number, labels.step(label));
        }
    }

    /** Gives up the newest path instead of queueing it. */
    void refuse(int label, @Nullable PruningRule rule) {
        int number = count(rule);
        if (tracing) {
            trace(EventKind.PRUNE, lines.prune(number), number, label);
        }
        labels.discardNewest();
    }

    /** Gives up a move before it makes a path. */
    void prune(int parent, int node, int arc, int lengthMm, @Nullable PruningRule rule) {
        if (tracing) {
            refuse(labels.extend(parent, node, arc, lengthMm), rule);
        } else {
            count(rule);
        }
    }

    void prune(int parent, Hops row, int hop, PruningRule rule) {
        if (tracing) {
            refuse(labels.hop(parent, row, hop), rule);
        } else {
            count(rule);
        }
    }

    /** The result for a path from the start that ends at a POI. */
    Result result(int end) {
        return new Result(
                graph.poiOf(labels.node(end)), labels.lengthMm(end), Collections.unmodifiableList(legsOf(end)));
    }

    Found found(int end) {
        return new Found(result(end), labels.costOf(end));
    }

    private List<Leg> legsOf(int end) {
        List<Leg> legs = new ArrayList<>();
        for (int label = end; labels.parent(label) != Labels.NONE; label = labels.parent(label)) {
            if (labels.isHop(label)) {
                int[] arcs = arcsOfHop(label);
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

    private int count(@Nullable PruningRule rule) {
        if (rule == null) {
            return Tracer.NONE;
        }
        search.countPruned(rule);
        return rule.number();
    }

    private int[] arcsOfHop(int label) {
        return rows.apply(labels.node(labels.parent(label))).arcs[labels.hopOf(label)];
    }

    private Leg lastLeg(int label) {
        return graph.leg(labels.node(labels.parent(label)), labels.node(label), labels.arc(label));
    }

    private int trace(EventKind kind, int line, int rule, int label) {
        int parent = labels.parent(label);
        Leg leg = labels.arc(label) < 0 ? Tracer.spot(graph.location(labels.node(label))) : lastLeg(label);
        int step = tracer.path(
                kind,
                line,
                rule,
                parent == Labels.NONE ? Tracer.NONE : labels.step(parent),
                leg,
                labels.lengthMm(label));
        if (labels.isHop(label)) {
            tracer.via(step, arcsOfHop(label));
        }
        costs.describe(labels.values(), labels.at(label), tracer, step);
        return step;
    }
}
