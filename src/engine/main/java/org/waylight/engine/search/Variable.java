package org.waylight.engine.search;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.waylight.engine.trace.Trace;

/**
 * Something that the debugger shows at each step of a run. Its value is worked out from the trace when it is asked
 * for, so a variable costs a search nothing unless the search has to set it. {@link Variables} has the usual ones.
 *
 * @param symbol as the pseudo-code writes it
 * @param meaning in a few plain words
 * @param reading gives nothing, at any step, if the run has no such variable
 */
public record Variable(String symbol, String meaning, Function<RunState, Optional<Value>> reading) {
    /**
     * A variable at one step.
     *
     * @param text empty while it has no value
     * @param before the value that this step overwrote; empty if that is of no interest
     * @param isChanged whether this step assigned it
     */
    public record Value(String text, String before, boolean isChanged) {
        public static final Value UNSET = new Value("", "", false);

        /** A value that the step changed if it differs from the one before. */
        public static Value after(String before, String text) {
            return before.equals(text) ? new Value(text, "", false) : new Value(text, before, true);
        }
    }

    /** A variable that every run has. */
    public static Variable of(String symbol, String meaning, Function<RunState, Value> reading) {
        return new Variable(symbol, meaning, reading.andThen(Optional::of));
    }

    /** The same variable, left out of the runs whose traces fail a test. */
    public Variable onlyIf(Predicate<Trace> test) {
        return new Variable(symbol, meaning, at -> test.test(at.trace()) ? reading.apply(at) : Optional.empty());
    }
}
