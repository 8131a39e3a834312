package org.waylight.app.learn;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.course.lesson.StagedStep;
import org.waylight.formats.lessons.Course;
import org.waylight.formats.lessons.Lesson;

/** What Learn shows: its front page, a lesson at one of its steps, or the open map with no lesson. */
public final class Lessons {
    /** Null while none is played. */
    public final ObjectProperty<@Nullable Lesson> lesson = new SimpleObjectProperty<>();

    public final BooleanProperty showsFrontPage = new SimpleBooleanProperty(true);

    /** The step that is shown, from 0. */
    public final IntegerProperty step = new SimpleIntegerProperty();

    /** By step, whether the first answer to its question was right. */
    final ObservableMap<Integer, Boolean> firstTries = FXCollections.observableHashMap();

    public final QuizModel quiz;
    final CourseProgress progress;

    /** The name of the lesson that is being read; empty if none is. */
    final StringProperty opening = new SimpleStringProperty("");

    final LessonStage stage;

    private final MapModel map;
    private final Panels panels;
    private Source source = Source.FILE;
    private Optional<Course.Entry> entry = Optional.empty();

    /** Where the lesson that is played comes from. */
    enum Source {
        /** A file, or the course. */
        FILE,
        /** It was made for the run that was shown, and ends by going back to that. */
        PRACTICE,
        /** It is being edited, so it has no end, and what is changed on its maps matters. */
        DRAFT
    }

    Lessons(MapModel map, Panels panels, LessonStage stage, QuizModel quiz, CourseProgress progress) {
        this.map = map;
        this.panels = panels;
        this.stage = stage;
        this.quiz = quiz;
        this.progress = progress;
        panels.accompany(Workspace.LEARN, quiz);
        map.loader.busy().subscribe(busy -> opening.set(busy ? opening.get() : ""));
        stage.staged.subscribe(staged -> panels.remarks.set(panels.remarks.get() + 1));
        quiz.exercise.subscribe(asked -> panels.remarks.set(panels.remarks.get() + 1));
        quiz.onAttempt(isRight -> {
            firstTries.putIfAbsent(step.get(), isRight);
            keepProgress(false);
        });
        // A lesson's text is about its own maps.
        stage.onOtherMap(() -> {
            showsFrontPage.set(showsFrontPage.get() || (lesson.get() != null && source == Source.FILE));
            end();
        });
        // A project may open on one of Learn's own panels, which needs the question's form beside it.
        panels.current.subscribe(
                panel -> showsFrontPage.set(showsFrontPage.get() && panel.workspace() != Workspace.LEARN));
    }

    /** Opens a file, or a lesson of the course by its id. One of the course goes on where it was left. */
    public void open(String name) {
        Optional<Course.Entry> ofCourse = Course.find(name);
        map.work("Opening the lesson", () -> Lesson.open(name), found -> {
            Optional<CourseProgress.Standing> left = ofCourse.flatMap(progress::of)
                    .filter(standing -> standing.step() > 0
                            && standing.step() < found.steps().size());
            begin(found, left.map(CourseProgress.Standing::step).orElse(0), Source.FILE, () -> {
                entry = ofCourse;
                left.ifPresent(standing -> firstTries.putAll(standing.firstTries()));
            });
        });
        opening.set(name);
    }

    /** Plays a lesson that is in memory. */
    void play(Lesson played, int index, Source from) {
        begin(played, index, from, () -> {});
    }

    /** Takes a version of the lesson whose words or questions have changed, and leaves the scene as the user has it. */
    void revise(Lesson revised, int index) {
        StagedStep staged = stage.staged.get();
        if (lesson.get() != null && staged != null) {
            announce(revised, index);
            stage.staged.set(new StagedStep(revised.steps().get(index), staged.replay()));
        }
    }

    Source source() {
        return source;
    }

    /** The lesson's place in the course, if it has one. */
    Optional<Course.Entry> entry() {
        return entry;
    }

    /** Ends any lesson, and goes back to the front page, or from an exercise to the run that it was about. */
    void leave() {
        boolean wasPractice = lesson.get() != null && source == Source.PRACTICE;
        forgetEdits();
        end();
        showsFrontPage.set(!wasPractice);
        panels.openFirst(Workspace.LEARN);
        panels.resetLayers();
    }

    /** Ends any lesson, and shows the open map with its question's form. */
    void exploreFreely() {
        end();
        showsFrontPage.set(false);
    }

    /** Shows a step, or the same one afresh. Going past the last finishes the lesson. */
    public void goTo(int index) {
        Lesson played = requireNonNull(lesson.get());
        if (index == played.steps().size() && source != Source.DRAFT) {
            keepProgress(true);
            leave();
        } else if (index >= 0 && index < played.steps().size()) {
            forgetEdits();
            stage.show(played.steps().get(index), () -> announce(played, index));
        }
    }

    /** For a clicker, which has only these two keys: going on from an open question first shows its answer. */
    void click(int steps) {
        if (steps > 0 && quiz.isOpen()) {
            quiz.reveal();
        } else {
            goTo(step.get() + steps);
        }
    }

    private void begin(Lesson played, int index, Source from, Runnable restore) {
        forgetEdits();
        stage.show(played.steps().get(index), () -> {
            source = from;
            entry = Optional.empty();
            firstTries.clear();
            restore.run();
            announce(played, index);
        });
    }

    private void announce(Lesson played, int index) {
        showsFrontPage.set(false);
        // Views read the step against the lesson, so it must fit both the old one and the new.
        step.set(
                index
                                < Optional.ofNullable(lesson.get())
                                        .map(old -> old.steps().size())
                                        .orElse(0)
                        ? index
                        : 0);
        lesson.set(played);
        step.set(index);
        keepProgress(false);
    }

    private void end() {
        lesson.set(null);
        entry = Optional.empty();
        stage.staged.set(null);
    }

    private void forgetEdits() {
        if (lesson.get() != null && source == Source.FILE) {
            stage.forgetEdits();
        }
    }

    /**
     * A lesson that is finished starts from its beginning the next time. Its score stays until it is answered again.
     */
    private void keepProgress(boolean finishes) {
        entry.filter(known -> finishes || step.get() > 0 || !progress.hasFinished(known))
                .ifPresent(known -> progress.keep(
                        known,
                        new CourseProgress.Standing(
                                finishes ? 0 : step.get(),
                                finishes || progress.hasFinished(known),
                                Map.copyOf(firstTries))));
    }
}
