package org.waylight.engine.trace;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A trace's queue and its counts of events at one position. It answers for any later position by reading only the steps
 * between, so that neither playing nor seeking reads a long trace from its start. Immutable.
 */
final class Checkpoint {
    private static final int RULE_CODES = 256;

    final int position;
    private final Trace trace;
    private final int[] queue;
    private final int[] byKind;

    /** Indexed by the number of the rule plus one, so that {@link Tracer#NONE} has a slot. */
    private final int[] byRule;

    /** The checkpoint before the first step. */
    Checkpoint(Trace trace) {
        this(trace, 0, new int[0], new int[EventKind.values().length], new int[RULE_CODES]);
    }

    private Checkpoint(Trace trace, int position, int[] queue, int[] byKind, int[] byRule) {
        this.trace = trace;
        this.position = position;
        this.queue = queue;
        this.byKind = byKind;
        this.byRule = byRule;
    }

    int queueSize() {
        return queue.length;
    }

    Checkpoint movedTo(int later) {
        int[] kinds = byKind.clone();
        int[] rules = byRule.clone();
        for (int step = position; step < later; step++) {
            kinds[trace.kind(step).code()]++;
            rules[trace.rule(step) + 1]++;
        }
        return new Checkpoint(trace, later, queueAt(later), kinds, rules);
    }

    /** The steps that queued the paths which are still in the queue at a later position. */
    int[] queueAt(int later) {
        int begin = trace.searchStart(later);
        int[] steps = new int[queue.length + later - position];
        int count = 0;
        for (int step : queue) {
            if (step >= begin && trace.dequeuedAt(step) >= later) {
                steps[count++] = step;
            }
        }
        for (int step = Math.max(begin, position); step < later; step++) {
            if (trace.kind(step) == EventKind.QUEUE && trace.dequeuedAt(step) >= later) {
                steps[count++] = step;
            }
        }
        return Arrays.copyOf(steps, count);
    }

    int countAt(int later, EventKind kind) {
        return byKind[kind.code()] + countUntil(later, step -> trace.kind(step) == kind);
    }

    int prunedAt(int later, int rule) {
        return byRule[rule + 1] + countUntil(later, step -> trace.rule(step) == rule);
    }

    private int countUntil(int later, IntPredicate wanted) {
        return (int) IntStream.range(position, later).filter(wanted).count();
    }
}
