package org.waylight.formats.lessons;

import java.util.List;
import java.util.stream.Stream;

/**
 * A question in a lesson. Its texts have the markup of a step's.
 *
 * @param question empty for a kind that {@linkplain Kind#isFromTrace comes from the trace}
 * @param choices those of a {@link Kind#CHOICE}
 * @param answer the number, or the junction's id
 * @param why is shown once it is solved, after whatever the trace explains
 */
public record Quiz(Kind kind, String question, List<Choice> choices, String answer, List<String> hints, String why) {
    /** What is asked. */
    public enum Kind {
        /** Which junction is settled next? */
        SETTLE,
        /** What is a junction's value once the next road has been relaxed? */
        VALUE,
        /** Is the next path pruned, and why? */
        PRUNE,
        /** Which place is reported next? */
        RESULT,
        /** Which line of the pseudo-code runs next? */
        LINE,
        /** The teacher's own question, with answers to choose from. */
        CHOICE,
        /** The teacher's own question, whose answer is a number. */
        NUMBER,
        /** The teacher's own question, whose answer is a junction of a small graph. */
        JUNCTION;

        public boolean isFromTrace() {
            return this != CHOICE && this != NUMBER && this != JUNCTION;
        }
    }

    /** One answer to choose, and the reply to a learner who does. */
    public record Choice(String say, boolean isRight, String reply) {}

    public Quiz {
        choices = List.copyOf(choices);
        hints = List.copyOf(hints);
    }

    /** A question of a kind with no words of its own. */
    public static Quiz of(Kind kind) {
        return new Quiz(kind, "", List.of(), "", List.of(), "");
    }

    /** All of its texts. */
    public Stream<String> texts() {
        return Stream.of(
                        Stream.of(question, kind == Kind.NUMBER ? answer : "", why),
                        choices.stream().flatMap(choice -> Stream.of(choice.say, choice.reply)),
                        hints.stream())
                .flatMap(part -> part);
    }
}
