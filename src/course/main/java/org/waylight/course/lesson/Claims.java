package org.waylight.course.lesson;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Prose;
import org.waylight.formats.lessons.Quiz;

/** Holds the numbers in a lesson's text against its runs. */
public final class Claims {
    private static final Pattern NUMBER = Pattern.compile("\\d\\d?:\\d\\d|\\d+(,\\d{3})*(\\.(?<decimals>\\d+))?");

    private Claims() {}

    /** The step's own text, and those of its question. */
    public static Stream<Prose> textsOf(Lesson.Step step) {
        return Stream.concat(Stream.of(step.say()), step.quiz().stream().flatMap(Quiz::texts))
                .map(Prose::of);
    }

    /** What is wrong with the claims of one of the steps, counted from 0. */
    public static List<String> faultsOf(List<StagedStep> steps, int index) {
        return textsOf(steps.get(index).step())
                .flatMap(prose -> prose.spans().stream())
                .filter(span -> !span.claim().isEmpty())
                .flatMap(span -> faultOf(span, steps, index).stream())
                .distinct()
                .toList();
    }

    /** A number is right if the true value rounds to it, at as many decimals as it is written with. */
    private static Optional<String> faultOf(Prose.Span span, List<StagedStep> steps, int index) {
        String written = "[" + span.text() + "](" + span.claim() + "): ";
        Matcher number = NUMBER.matcher(span.text());
        if (!number.find()) {
            return Optional.of(written + "it holds no number");
        }
        try {
            double value = Facts.evaluate(span.claim(), steps, index);
            if (number.group().contains(":")) {
                return Optional.of(written + "the run gives " + TimeOfDay.format(value))
                        .filter(fault -> TimeOfDay.parse("a time", number.group()) != value);
            }
            int decimals = number.group("decimals") == null
                    ? 0
                    : number.group("decimals").length();
            double error = Math.abs(Double.parseDouble(number.group().replace(",", "")) - value);
            return error <= 0.5001 * Math.pow(10, -decimals)
                    ? Optional.empty()
                    : Optional.of(written + "the run gives " + Units.number(value));
        } catch (InputException bad) {
            return Optional.of(written + bad.getMessage());
        }
    }
}
