package org.waylight.engine.search;

/**
 * A reason to give a path up. Turning one off makes more work and never changes the answer.
 *
 * @param number from 1 to {@link #MAX_NUMBER}; as in the paper, where there is one
 * @param reason ends the sentence "Pruned: …"
 */
public record PruningRule(int number, String title, String reason) implements PseudoCode.Name {
    public static final int MAX_NUMBER = 31;

    private record OnLeaving(int number) implements PseudoCode.Name {}

    /** The name of a second line for this rule, on which it is applied to a path that leaves the queue. */
    public PseudoCode.Name onLeaving() {
        return new OnLeaving(number);
    }

    @Override
    public String reason() {
        return reason;
    }

    /** Its name in requests and in {@code stats}. */
    public String id() {
        return "rule" + number;
    }
}
