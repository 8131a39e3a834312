package org.waylight.engine.search;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Note;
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
    private final int closedLine;
    private final int replaceLine;
    private final int group;

    /** Two for each rule by its number: the line that prunes by it and the one that drops. 0 until first needed. */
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
        discardLine = lineOr(SearchStep.DISCARD, queueLine);
        closedLine = lineOr(SearchStep.CLOSED, discardLine);
        replaceLine = lineOr(SearchStep.REPLACE, discardLine);
        ruleLines = new int[tracing ? 2 * (PruningRule.MAX_NUMBER + 1) : 0];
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
            tracer.dequeue(EventKind.DROP, lineOf(rule, true), numberOf(rule), step);
        }
    }

    /** Traces a queued path that makes way for a better one to the same node, which must be queued next. */
    public void replaced(int step) {
        if (tracing) {
            tracer.dequeue(EventKind.DROP, replaceLine, Tracer.NONE, step);
        }
    }

    /** Traces a path that is refused for a better one to its node, which may be settled already. */
    void beaten(boolean bySettled, int parentStep, Leg leg, long amount) {
        grouped(tracer.path(
                EventKind.PRUNE, bySettled ? closedLine : discardLine, Tracer.NONE, parentStep, leg, amount));
    }

    /** Traces a path that is kept out of the queue for the reason that its line gives, and returns the event's step. */
    public int setAside(PseudoCode.Name line, int parentStep, Leg leg, long amount) {
        return tracer.path(EventKind.PRUNE, explained(line), Tracer.NONE, parentStep, leg, amount);
    }

    /**
     * Traces a queued path whose estimate has risen, as dropped and queued again, and returns its new step. If it has
     * become {@link Heuristic#UNREACHABLE}, the path is only dropped.
     */
    int requeued(int step, int parentStep, Leg leg, long amount, long estimate) {
        if (!tracer.waitsWithOtherEstimate(step, estimate)) {
            return step;
        }
        int line = lineOr(SearchStep.REQUEUE, replaceLine);
        tracer.dequeue(EventKind.DROP, line, Tracer.NONE, step);
        if (estimate == Heuristic.UNREACHABLE) {
            return step;
        }
        int again = queued(parentStep, leg, amount, estimate);
        tracer.moveToLine(again, line);
        return again;
    }

    /** Records the key of a queued path, if that is not its amount plus its estimate. */
    public void keyed(int step, double key) {
        tracer.key(step, key);
    }

    /** Makes the event of a queued path point at another line than the usual one. */
    public void queuedOn(PseudoCode.Name line, int step) {
        if (tracing) {
            tracer.moveToLine(step, code.number(line));
        }
    }

    /** Traces something that happens on a line and concerns no path. The sentence is made when it is first shown. */
    public void note(PseudoCode.Name line, Supplier<String> sentence) {
        if (tracing) {
            tracer.note(code.number(line), new Note(false, false, () -> new Note.Content(sentence.get(), List.of())));
        }
    }

    /** Counts and traces a path that is refused before it joins the queue, and returns the event's step. */
    public int pruned(@Nullable PruningRule rule, int parentStep, Leg leg, long amount) {
        countPruned(rule);
        return tracing
                ? tracer.path(EventKind.PRUNE, lineOf(rule, false), numberOf(rule), parentStep, leg, amount)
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

    private int lineOf(@Nullable PruningRule rule, boolean isLeaving) {
        if (rule == null) {
            return discardLine;
        }
        int slot = 2 * rule.number() + (isLeaving ? 1 : 0);
        if (ruleLines[slot] == 0) {
            ruleLines[slot] = isLeaving && code.has(rule.onLeaving()) ? code.number(rule.onLeaving()) : explained(rule);
        }
        return ruleLines[slot];
    }

    private int lineOr(SearchStep name, int otherLine) {
        return tracing && code.has(name) ? explained(name) : otherLine;
    }

    /** The number of a line, whose reason for giving paths up goes into the trace. */
    private int explained(PseudoCode.Name name) {
        int line = code.number(name);
        if (!name.reason().isEmpty()) {
            tracer.explain(line, name.reason());
        }
        return line;
    }

    private static int numberOf(@Nullable PruningRule rule) {
        return rule == null ? Tracer.NONE : rule.number();
    }
}
