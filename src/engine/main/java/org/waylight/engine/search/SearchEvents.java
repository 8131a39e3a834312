package org.waylight.engine.search;

import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Tracer;

/**
 * Counts and traces what happens to the paths of one search. Every built-in search writes its queue, settle, prune and
 * drop events through this class, so that the counters agree with the trace and each event points at the right line.
 *
 * <p>A path is known by its <i>step</i>, the index of the event that queued it. Its <i>amount</i> is its cost so far in
 * thousandths of the question's unit: millimetres, or milliseconds. A null rule means that the path lost to a better
 * one to the same node, which is not counted as pruning.
 */
public final class SearchEvents {
    private static final PseudoCode NO_LISTING = PseudoCode.begin().searchLine("");

    /** Neither counts nor traces, so threads may share it. For the searches that build an index. */
    public static final SearchEvents NONE = new SearchEvents(null, Tracer.OFF, NO_LISTING, Tracer.NONE);

    private final @Nullable Search search;
    private final Tracer tracer;
    private final boolean tracing;
    private final PseudoCode code;
    private final int startLine;
    private final int settleLine;
    private final int queueLine;
    private final int discardLine;
    private final int group;

    /** The line of each rule by its number, or 0 until it is first needed. */
    private final int[] ruleLines;

    private SearchEvents(@Nullable Search search, Tracer tracer, PseudoCode code, int group) {
        this.group = group;
        this.search = search;
        this.tracer = tracer;
        this.code = code;
        tracing = tracer.isOn();
        startLine = code.number(SearchStep.START);
        settleLine = code.number(SearchStep.SETTLE);
        queueLine = code.number(SearchStep.QUEUE);
        discardLine = tracing && code.has(SearchStep.DISCARD) ? code.number(SearchStep.DISCARD) : queueLine;
        ruleLines = new int[tracing ? PruningRule.MAX_NUMBER + 1 : 0];
    }

    /**
     * Counts for a run, and traces if the run is traced.
     *
     * @throws IllegalArgumentException if the listing lacks a line for starting, settling or queueing, traced or not
     */
    public static SearchEvents of(Search search, PseudoCode code) {
        return new SearchEvents(search, search.tracer(), code, Tracer.NONE);
    }

    /** The same for one of several searches that run side by side, whose paths are drawn in a colour of their own. */
    public SearchEvents inGroup(int number) {
        return tracing ? new SearchEvents(search, tracer, code, number) : this;
    }

    /** Counts for a run, and so obeys its limits, but stays out of its trace. */
    public static SearchEvents untraced(Search search) {
        return new SearchEvents(search, Tracer.OFF, NO_LISTING, Tracer.NONE);
    }

    /** Whether legs and amounts are wanted. If not, a search should spare itself the work of making them. */
    public boolean isTracing() {
        return tracing;
    }

    /** Whether the search is traced and its listing has a line for giving up the worse of two paths. */
    boolean tracesDiscards() {
        return tracing && code.has(SearchStep.DISCARD);
    }

    /** Traces a path that joins the queue and returns its step. Its parent is {@link Tracer#NONE} at a source. */
    public int queued(int parentStep, Leg leg, long amount) {
        int line = parentStep == Tracer.NONE ? startLine : queueLine;
        return tracing
                ? grouped(tracer.path(EventKind.QUEUE, line, Tracer.NONE, parentStep, leg, amount))
                : Tracer.NONE;
    }

    /** The same for a search with a heuristic, whose estimate is in the unit of the amount. */
    public int queued(int parentStep, Leg leg, long amount, long estimate) {
        int step = queued(parentStep, leg, amount);
        if (group == Tracer.NONE) {
            tracer.estimate(step, estimate);
        }
        return step;
    }

    /** Counts and traces a path that leaves the queue and is accepted. It throws if the run has reached a limit. */
    public void settled(int step) {
        if (search != null) {
            search.countSettled();
        }
        if (tracing) {
            tracer.dequeue(EventKind.SETTLE, settleLine, Tracer.NONE, step);
        }
    }

    /** Counts and traces a queued path that is given up. */
    public void dropped(@Nullable PruningRule rule, int step) {
        countPruned(rule);
        if (tracing) {
            tracer.dequeue(EventKind.DROP, lineOf(rule), numberOf(rule), step);
        }
    }

    /** Counts and traces a path that is refused before it joins the queue, and returns the event's step. */
    public int pruned(@Nullable PruningRule rule, int parentStep, Leg leg, long amount) {
        countPruned(rule);
        return tracing
                ? tracer.path(EventKind.PRUNE, lineOf(rule), numberOf(rule), parentStep, leg, amount)
                : Tracer.NONE;
    }

    /** Takes the place of {@link #pruned} in a search that is not traced, and so has made no leg. */
    public void countPruned(@Nullable PruningRule rule) {
        if (rule != null && search != null) {
            search.countPruned(rule);
        }
    }

    /** Counts and traces a path that is read from an index, as queued and settled at once, and returns its step. */
    public int visited(PseudoCode.Name line, int parentStep, Leg leg, long amount) {
        if (search != null) {
            search.countSettled();
        }
        if (!tracing) {
            return Tracer.NONE;
        }
        int number = code.number(line);
        int step = tracer.path(EventKind.QUEUE, number, Tracer.NONE, parentStep, leg, amount);
        tracer.dequeue(EventKind.SETTLE, number, Tracer.NONE, step);
        return step;
    }

    private int grouped(int step) {
        if (group != Tracer.NONE) {
            tracer.group(step, group);
        }
        return step;
    }

    private int lineOf(@Nullable PruningRule rule) {
        if (rule == null) {
            return discardLine;
        }
        if (ruleLines[rule.number()] == 0) {
            ruleLines[rule.number()] = code.number(rule);
        }
        return ruleLines[rule.number()];
    }

    private static int numberOf(@Nullable PruningRule rule) {
        return rule == null ? Tracer.NONE : rule.number();
    }
}
