package org.waylight.course.handout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.Practice;
import org.waylight.course.exercise.Quizzes;
import org.waylight.course.exercise.TraceExercises;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Answer;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.lessons.Prose;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Palette;
import org.waylight.render.narration.Narrator;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

/**
 * A lesson or a run as one HTML file that needs nothing else. The file's name says which kind: a page that steps, or a
 * worksheet to print. Both are light, whatever the window's theme.
 */
public final class Handout {
    public static final String PAGE = ".html";
    public static final String WORKSHEET = ".worksheet.html";
    public static final FileType TYPE = FileType.of("Page or worksheet", PAGE, WORKSHEET);

    private Handout() {}

    public static void write(Lesson lesson, Path file) {
        write(lesson, StagedStep.allOf(lesson), file);
    }

    /** The same for a lesson whose steps have been run already. */
    public static void write(Lesson lesson, List<StagedStep> steps, Path file) {
        List<Slide> slides = new ArrayList<>();
        for (StagedStep staged : steps) {
            Optional<Exercise> exercise;
            try {
                exercise = Quizzes.exerciseOf(staged);
            } catch (InputException bad) {
                throw bad.in("step " + (slides.size() + 1));
            }
            Frame frame = staged.frame(Palette.LIGHT)
                    .at(exercise.map(Exercise::position).orElse(staged.position()));
            slides.add(new Slide(staged.step().say(), staged.step().hasControls(), exercise, frame, staged.area()));
        }
        write(lesson.title(), lesson.about(), slides, file);
    }

    /** Writes the run of a frame. Its page opens at the first step, and its worksheet asks what the seed chooses. */
    public static void write(Frame shown, Bounds area, int seed, Path file) {
        Replay replay = requireNonNull(shown.replay());
        Answer answer = replay.answer();
        Backdrop backdrop = shown.at(replay.trace().size()).backdrop();
        Frame frame = new Frame(
                new Backdrop(answer.map(), Palette.LIGHT, backdrop.layers(), backdrop.overlay()), replay, 0, -1, null);
        String title =
                answer.query().algorithm().title() + " on " + answer.map().title();
        if (!OutputFile.hasExtension(file, WORKSHEET)) {
            String say = Prose.literal((answer.question().prompt() + " " + Narrator.outcome(answer)).strip());
            write(title, "", List.of(new Slide(say, false, Optional.empty(), frame, area)), file);
            return;
        }
        List<Slide> slides = new TraceExercises(replay, frame.diagram().isPresent())
                .pick(seed, Practice.QUESTIONS).stream()
                        .map(pick -> new Slide(
                                "",
                                false,
                                Optional.of(pick.exercise()),
                                frame.at(pick.exercise().position()),
                                area))
                        .toList();
        if (slides.isEmpty()) {
            throw new InputException("this run takes no step that a worksheet could ask about").in(file.toString());
        }
        write(title, "Exercise " + seed + ".", slides, file);
    }

    private static void write(String title, String about, List<Slide> slides, Path file) {
        String html = OutputFile.hasExtension(file, WORKSHEET)
                ? Worksheet.of(title, about, slides)
                : SteppingPage.of(title, slides);
        OutputFile.write(file, bytes -> bytes.write(html.getBytes(UTF_8)));
    }
}
