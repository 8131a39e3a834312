package org.waylight.course.exercise;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Text;
import org.waylight.formats.lessons.Prose;

/**
 * A question that is ready to be put to a learner and marked. Its texts have the markup of a lesson.
 *
 * @param options the answers that are foreseen. For a {@link Form#NUMBER} they are not shown, and their texts are
 *     numbers
 * @param explanation says why the right answer is right
 * @param position where the timeline stands while it is asked
 * @param solvedPosition where it stands afterwards, to show the step that was predicted
 */
public record Exercise(
        Form form,
        String question,
        List<Option> options,
        List<String> hints,
        String explanation,
        int position,
        int solvedPosition) {
    /** How far a typed number may be off, since the figures that it is worked out from are rounded to tenths. */
    public static final double TOLERANCE = 0.151;

    /** How the learner answers. */
    public enum Form {
        /** By a click on a node of the diagram, or on its name. */
        NODE,
        /** By picking a sentence. Options with points are marked on the map by their numbers. */
        CHOICE,
        NUMBER
    }

    /**
     * One answer.
     *
     * @param reply what to tell a learner who gives it; may be empty
     * @param point where it lies on the map, if it is a place
     */
    public record Option(String text, boolean isRight, String reply, Optional<Point> point) {
        static Option of(String text, boolean isRight, String reply) {
            return new Option(text, isRight, reply, Optional.empty());
        }
    }

    public Exercise {
        options = List.copyOf(options);
        hints = List.copyOf(hints);
    }

    Exercise askedAt(int other) {
        return new Exercise(form, question, options, hints, explanation, other, solvedPosition);
    }

    /** The first right answer. */
    public Option solution() {
        return options.stream().filter(Option::isRight).findFirst().orElseThrow();
    }

    /** The right answer in bold and then the explanation, or that alone if it opens with the answer. */
    public String solutionInWords() {
        String answer = Prose.of(solution().text()).plain();
        return explanation.startsWith(Prose.bold(answer))
                ? explanation
                : (Prose.bold(answer + (answer.endsWith(".") ? "" : ".")) + " " + explanation).strip();
    }

    /** The answer that a typed number stands for; empty if the text is no number. A unit behind it is passed over. */
    public Optional<Option> read(String typed) {
        double number = numberIn(typed);
        if (!Double.isFinite(number)) {
            return Optional.empty();
        }
        return options.stream()
                .filter(option -> Math.abs(numberIn(option.text) - number) <= TOLERANCE)
                .max(Comparator.comparing(Option::isRight))
                .or(() -> Optional.of(Option.of(Units.number(number), false, "")));
    }

    /** NaN if there is none. A comma is a decimal point unless it marks thousands. */
    public static double numberIn(String text) {
        String digits = Prose.of(text).plain().strip().replaceFirst("(?<=\\d)[\\s\\h]*[\\p{L}%]+$", "");
        return Text.number(
                digits.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?")
                        ? digits.replace(",", "")
                        : digits.replace(',', '.'));
    }
}
