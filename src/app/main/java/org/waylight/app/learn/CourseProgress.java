package org.waylight.app.learn;

import static java.util.stream.Collectors.joining;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.waylight.app.model.Home;
import org.waylight.formats.lessons.Course;

/** How far the learner has come in each lesson of the course. It is kept in the home folder. */
public final class CourseProgress {
    /**
     * Where the learner stands in one lesson.
     *
     * @param step the one that was last shown, from 0
     * @param isFinished whether its end has ever been reached
     * @param firstTries by step, whether the first answer to its question was right
     */
    public record Standing(int step, boolean isFinished, Map<Integer, Boolean> firstTries) {
        long right() {
            return firstTries.values().stream().filter(Boolean::booleanValue).count();
        }
    }

    private static final Pattern SAVED = Pattern.compile("(\\d{1,4}) (open|finished)((?: \\d{1,4}[+-])*+)");

    /** It rises with each change. */
    final IntegerProperty changes = new SimpleIntegerProperty();

    private final Home home;

    public CourseProgress(Home home) {
        this.home = home;
    }

    /** Empty for a lesson that has not been begun, or whose line in the settings cannot be read. */
    public Optional<Standing> of(Course.Entry lesson) {
        Matcher saved = SAVED.matcher(home.get(keyOf(lesson), ""));
        if (!saved.matches()) {
            return Optional.empty();
        }
        Map<Integer, Boolean> tries = new TreeMap<>();
        Pattern.compile("(\\d+)([+-])")
                .matcher(saved.group(3))
                .results()
                .forEach(each ->
                        tries.put(Integer.parseInt(each.group(1)), each.group(2).equals("+")));
        return Optional.of(
                new Standing(Integer.parseInt(saved.group(1)), saved.group(2).equals("finished"), tries));
    }

    boolean hasFinished(Course.Entry lesson) {
        return of(lesson).filter(Standing::isFinished).isPresent();
    }

    /** The first lesson that has not been finished; empty once all have. */
    Optional<Course.Entry> next() {
        return Course.lessons().stream().filter(lesson -> !hasFinished(lesson)).findFirst();
    }

    void keep(Course.Entry lesson, Standing standing) {
        home.put(
                keyOf(lesson),
                standing.step
                        + (standing.isFinished ? " finished" : " open")
                        + new TreeMap<>(standing.firstTries)
                                .entrySet().stream()
                                        .map(each -> " " + each.getKey() + (each.getValue() ? "+" : "-"))
                                        .collect(joining()));
        changes.set(changes.get() + 1);
    }

    private static String keyOf(Course.Entry lesson) {
        return "lesson." + lesson.id();
    }
}
