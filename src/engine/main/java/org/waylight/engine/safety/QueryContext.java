package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.trace.Tracer;

/**
 * What every safest-nearby search needs of its query: the graph, the costs, d_c and the {@link Labels}. Searches queue,
 * settle and prune labels through it, so that each such event is counted and traced in one place.
 *
 * <p>Where a method takes a pruning rule, null means that the label simply lost to a better one, which cannot be turned
 * off.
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

    private QueryContext(Search search, SearchGraph graph, Costs costs, long limitMm, PseudoCode code) {
        this.search = search;
        this.graph = graph;
        this.costs = costs;
        events = SearchEvents.of(search, code);

        this.limitMm = limitMm;
        tracing = events.isTracing();
        labels = search.scratch(Labels.class, () -> new Labels(costs));
        labels.reset(costs);
    }

    static QueryContext of(Search search, PseudoCode code) {
        return of(search, SafestNearby.measureOf(search.query()), code);
    }

    /** All contexts of a solver share one store of labels, so making a new one empties that of the one before. */
    static QueryContext of(Search search, Measure measure, PseudoCode code) {
        return new QueryContext(
                search,
                new SearchGraph(search.map(), search.query().from()),
                new Costs(search.map(), measure),
                SafestNearby.limitMm(search.query()),
                code);
    }

    /** For a route, which is the way to the one POI of a map that has no other. */
    static QueryContext toDestination(Search search, long limitMm, PseudoCode code) {
        Query query = search.query();
        RoadMap map = search.untimed(() -> search.map().withPois(List.of(new Poi("B", "", "", query.to()))));
        return new QueryContext(
                search,
                new SearchGraph(map, query.from()),
                new Costs(map, SafestNearby.measureOf(query)),
                limitMm,
                code);
    }

    /** Gives the shortcuts that labels will be extended by, so that they can be unpacked into roads. */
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

    /** Discards a label that was queued. */
    void drop(int label, @Nullable PruningRule rule) {
        events.dropped(rule, stepOf(label));
    }

    /** Traces that a label is replaced by a better one at its node, which is queued next. */
    void replace(int label) {
        events.replaced(stepOf(label));
    }

    /** Traces that a move is kept out of the queue for now, on a line that says why. */
    void setAside(int parent, Adjacency moves, int move, PseudoCode.Name line) {
        if (tracing) {
            int label = labels.extend(parent, moves, move);
            described(events.setAside(line, parentStep(label), tracedLeg(label), labels.lengthMm(label)), label);
            labels.discardNewest();
        }
    }

    /** Discards the newest label instead of queueing it. */
    void refuse(int label, @Nullable PruningRule rule) {
        if (tracing) {
            described(events.pruned(rule, parentStep(label), tracedLeg(label), labels.lengthMm(label)), label);
        } else {
            events.countPruned(rule);
        }
        labels.discardNewest();
    }

    /** Discards a move. Its label is made only if the trace needs it. */
    void prune(int parent, int node, int arc, int lengthMm, @Nullable PruningRule rule) {
        if (tracing) {
            refuse(labels.extend(parent, node, arc, lengthMm), rule);
        } else {
            events.countPruned(rule);
        }
    }

    /** Most events of a search by shortcuts are these, so they are traced without making a label. */
    void prune(int parent, ShortcutList row, int shortcut, PruningRule rule) {
        if (tracing) {
            Leg end = Tracer.spot(graph.location(row.targets[shortcut]));
            int step = events.pruned(rule, labels.step(parent), end, labels.lengthMm(parent) + row.lengthsMm[shortcut]);
            search.tracer().via(step, row.arcs[shortcut]);
            costs.describeSum(
                    labels.values(), labels.at(parent), row.costs, shortcut * costs.width, search.tracer(), step);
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

    /** Adds to a label's event its worst level and the roads of its last shortcut, and returns the event's step. */
    private int described(int step, int label) {
        if (labels.endsInShortcut(label)) {
            search.tracer().via(step, arcsOfShortcut(label));
        }
        costs.describe(labels.values(), labels.at(label), search.tracer(), step);
        return step;
    }
}
