package org.waylight.app.learn;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Playback;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.course.exercise.Exercise;
import org.waylight.course.exercise.OptionMarks;
import org.waylight.course.exercise.Quizzes;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.Point;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.scene.Highlight;

/**
 * The question of the step that is shown, and what the learner has made of it. It takes the clicks that answer on the
 * map.
 */
public final class QuizModel extends PanelModel {
    /** How near to an option a click must be, in screen units. */
    private static final double REACH = 26;

    /** What the learner was last told. */
    public enum Verdict {
        NONE,
        RIGHT,
        WRONG,
        SHOWN,
        NO_NUMBER
    }

    /** Null while the step asks nothing. */
    public final ObjectProperty<@Nullable Exercise> exercise = new SimpleObjectProperty<>();

    final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.NONE);

    /** The wrong answers that have been given, the newest last. */
    final ObservableList<Exercise.Option> tried = FXCollections.observableArrayList();

    final IntegerProperty hintsGiven = new SimpleIntegerProperty();

    /** Why the step's question cannot be asked; empty if it can. */
    final StringProperty fault = new SimpleStringProperty("");

    private final LessonStage stage;
    private final Playback playback;
    private final Camera camera;
    private final Worker worker;
    private Consumer<Boolean> onAttempt = isRight -> {};

    public QuizModel(LessonStage stage, Playback playback, Camera camera, Worker worker) {
        this.stage = stage;
        this.playback = playback;
        this.camera = camera;
        this.worker = worker;
        stage.staged.subscribe(this::ask);
    }

    /** The listener hears whether each answer was right. Having the answer shown counts as a wrong one. */
    void onAttempt(Consumer<Boolean> listener) {
        onAttempt = listener;
    }

    /** Whether there is a question that has not been solved or shown. */
    boolean isOpen() {
        return exercise.get() != null && verdict.get() != Verdict.RIGHT && verdict.get() != Verdict.SHOWN;
    }

    void answer(Exercise.Option option) {
        if (!isOpen()) {
            return;
        }
        onAttempt.accept(option.isRight());
        if (option.isRight()) {
            solve(Verdict.RIGHT);
        } else {
            tried.add(option);
            verdict.set(Verdict.WRONG);
        }
    }

    /** A text that is no number does not count as an attempt. */
    void answer(String typed) {
        requireNonNull(exercise.get()).read(typed).ifPresentOrElse(this::answer, () -> verdict.set(Verdict.NO_NUMBER));
    }

    void hint() {
        hintsGiven.set(Math.min(
                hintsGiven.get() + 1, requireNonNull(exercise.get()).hints().size()));
    }

    void reveal() {
        if (isOpen()) {
            onAttempt.accept(false);
            solve(Verdict.SHOWN);
        }
    }

    /** Whether the timeline has left the position that an open question is about. */
    boolean hasStrayed() {
        StagedStep staged = stage.staged.get();
        return isOpen()
                && staged != null
                && staged.step().scene().step() != Snapshot.PLAY
                && playback.position.get() != requireNonNull(exercise.get()).position();
    }

    /** While a step is shown that offers no controls, a click that misses every answer must not move the start. */
    @Override
    public boolean pickAt(Point point) {
        if (isOpen()) {
            requireNonNull(exercise.get()).options().stream()
                    .filter(option -> distance(option, point) <= REACH * camera.magnification())
                    .min(Comparator.comparingDouble(option -> distance(option, point)))
                    .ifPresent(this::answer);
        }
        StagedStep staged = stage.staged.get();
        return staged != null
                && (!staged.step().hasControls()
                        || (exercise.get() != null
                                && requireNonNull(exercise.get()).form() == Exercise.Form.NODE
                                && isOpen()));
    }

    @Override
    public List<Highlight> highlights() {
        return isOpen() && stage.showsOwnRun() && !hasStrayed()
                ? OptionMarks.of(requireNonNull(exercise.get()))
                : List.of();
    }

    /** The lesson's text is about the position that the step opens at, and about the end of a run that it plays. */
    @Override
    public boolean speaksForTheStep() {
        StagedStep staged = stage.staged.get();
        Exercise asked = exercise.get();
        int position = playback.position.get();
        return staged != null
                && stage.showsOwnRun()
                && (playback.playing.get()
                        || position == staged.position()
                        || (asked != null && (position == asked.position() || position == asked.solvedPosition())));
    }

    private double distance(Exercise.Option option, Point point) {
        return option.point()
                .map(at -> at.distanceTo(point) * camera.shown().scale())
                .orElse(Double.MAX_VALUE);
    }

    private void solve(Verdict how) {
        verdict.set(how);
        Exercise solved = requireNonNull(exercise.get());
        if (solved.solvedPosition() != solved.position() && stage.showsOwnRun()) {
            playback.seek(solved.solvedPosition());
        }
    }

    private void ask(@Nullable StagedStep staged) {
        worker.cancel();
        exercise.set(null);
        fault.set("");
        verdict.set(Verdict.NONE);
        tried.clear();
        hintsGiven.set(0);
        if (staged != null && staged.step().quiz().isPresent()) {
            worker.submit(
                    () -> Quizzes.exerciseOf(staged).orElseThrow(),
                    made -> {
                        if (staged.step().quiz().orElseThrow().kind().isFromTrace() && stage.showsOwnRun()) {
                            playback.seek(made.position());
                        }
                        exercise.set(made);
                    },
                    failure -> fault.set(
                            Notice.error("The question failed", failure).text()));
        }
    }
}
