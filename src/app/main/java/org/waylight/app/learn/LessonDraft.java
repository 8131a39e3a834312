package org.waylight.app.learn;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SaveQueue;
import org.waylight.app.work.Worker;
import org.waylight.course.exercise.Quizzes;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.InputException;
import org.waylight.formats.lessons.Lesson;

/** The lesson that a teacher is editing. Its selected step is played as a learner would see it. */
public final class LessonDraft {
    private static final Duration TYPING_PAUSE = Duration.ofMillis(500);

    /** Null while none is edited. */
    public final ObjectProperty<@Nullable Lesson> lesson = new SimpleObjectProperty<>();

    /** The step that is edited, from 0. */
    final IntegerProperty selected = new SimpleIntegerProperty();

    /** For each step, its false numbers and what keeps its question from being asked. It lags behind the typing. */
    final ObjectProperty<List<List<String>>> faults = new SimpleObjectProperty<>(List.of());

    /** It rises whenever the fields must be filled anew, which is after any change but typing. */
    final IntegerProperty loads = new SimpleIntegerProperty();

    /** Lets the user save the lesson, and then runs an action; the window sets it. */
    public final ObjectProperty<Consumer<Runnable>> savePrompt = new SimpleObjectProperty<>(afterwards -> {});

    /** The versions before each change of the steps or their scenes, the newest first. */
    private final Deque<Lesson> earlier = new ArrayDeque<>();

    private final Lessons lessons;
    private final SaveQueue saves;
    private final Worker checker;
    private final Consumer<Notice> notify;
    private @Nullable Lesson saved;

    LessonDraft(Lessons lessons, SaveQueue saves, Worker checker, Consumer<Notice> notify) {
        this.lessons = lessons;
        this.saves = saves;
        this.checker = checker;
        this.notify = notify;
        lesson.subscribe(this::check);
        // Back and Next in the preview choose the step that is edited.
        lessons.stage.staged.subscribe(staged -> {
            if (staged != null && isPreviewed() && selected.get() != lessons.step.get()) {
                selected.set(lessons.step.get());
                reload();
            }
        });
    }

    /** Edits a copy of the lesson that is played, or else starts one whose first step is the view as it is. */
    public void begin() {
        afterAskingAboutChanges(() -> {
            Lesson played = lessons.lesson.get();
            earlier.clear();
            saved = played;
            adopt(
                    played != null ? played : new Lesson("My lesson", "", List.of(lessons.stage.capture(List.of()))),
                    played != null ? lessons.step.get() : 0);
        });
    }

    /** Adds the view as it is now after the selected step. It starts a lesson if none is edited. */
    public void addStep() {
        if (lesson.get() == null) {
            lessons.exploreFreely();
            begin();
            return;
        }
        Lesson.Step added = capture();
        rearrange(steps -> steps.add(selected.get() + 1, added), selected.get() + 1);
    }

    /** Gives the selected step the map, the query, the view and the position that are shown now. */
    void takeScene() {
        Lesson.Step taken = capture().saying(step().say()).asking(step().quiz()).withControls(step().hasControls());
        rearrange(steps -> steps.set(selected.get(), taken), selected.get());
    }

    void removeStep() {
        if (steps().size() > 1) {
            rearrange(steps -> steps.remove(selected.get()), Math.min(selected.get(), steps().size() - 2));
        }
    }

    /** Moves the selected step later, or with -1 earlier. */
    void moveStep(int by) {
        int to = selected.get() + by;
        if (to >= 0 && to < steps().size()) {
            rearrange(steps -> Collections.swap(steps, selected.get(), to), to);
        }
    }

    boolean canUndo() {
        return !earlier.isEmpty();
    }

    /** Goes back to the lesson as it was before the last change of its steps or their scenes. */
    void undo() {
        if (canUndo()) {
            Lesson before = earlier.pop();
            adopt(before, Math.min(selected.get(), before.steps().size() - 1));
        }
    }

    void select(int index) {
        adopt(requireNonNull(lesson.get()), index);
    }

    void setTitle(String title) {
        revise(new Lesson(title, requireNonNull(lesson.get()).about(), steps()));
    }

    /** Changes the words or the question of the selected step. */
    void reword(UnaryOperator<Lesson.Step> change) {
        List<Lesson.Step> steps = new ArrayList<>(steps());
        steps.set(selected.get(), change.apply(step()));
        revise(with(steps));
    }

    Lesson.Step step() {
        return steps().get(selected.get());
    }

    boolean hasUnsavedChanges() {
        return lesson.get() != null && !requireNonNull(lesson.get()).equals(saved);
    }

    public void save(Path file, Runnable afterwards) {
        Lesson written = requireNonNull(lesson.get());
        saves.save(file, written::write, () -> {
            saved = written;
            afterwards.run();
        });
    }

    void close() {
        afterAskingAboutChanges(() -> {
            lesson.set(null);
            lessons.leave();
        });
    }

    /** Runs an action that would lose the changes, once the user has had the chance to keep them. */
    public void afterAskingAboutChanges(Runnable action) {
        if (hasUnsavedChanges()) {
            notify.accept(Notice.info(
                    "Keep your lesson?",
                    "It has changes that are not in any file yet.",
                    new Notice.Action("Save the lesson…", () -> savePrompt.get().accept(action)),
                    new Notice.Action("Discard them", action)));
        } else {
            action.run();
        }
    }

    private boolean isPreviewed() {
        return lesson.get() != null && lessons.lesson.get() != null && lessons.source() == Lessons.Source.DRAFT;
    }

    /** The draft holds the map as it has been edited, so leaving that step loses nothing. */
    private Lesson.Step capture() {
        lessons.stage.forgetEdits();
        return lessons.stage.capture(steps());
    }

    private List<Lesson.Step> steps() {
        return requireNonNull(lesson.get()).steps();
    }

    private Lesson with(List<Lesson.Step> steps) {
        Lesson old = requireNonNull(lesson.get());
        return new Lesson(old.title(), old.about(), steps);
    }

    private void rearrange(Consumer<List<Lesson.Step>> change, int index) {
        List<Lesson.Step> steps = new ArrayList<>(steps());
        change.accept(steps);
        earlier.push(requireNonNull(lesson.get()));
        adopt(with(steps), index);
    }

    private void adopt(Lesson next, int index) {
        selected.set(0);
        lesson.set(next);
        selected.set(index);
        reload();
        lessons.play(next, index, Lessons.Source.DRAFT);
    }

    private void revise(Lesson next) {
        lesson.set(next);
        if (isPreviewed()) {
            lessons.revise(next, selected.get());
        }
    }

    private void reload() {
        loads.set(loads.get() + 1);
    }

    private void check(@Nullable Lesson checked) {
        checker.cancel();
        if (checked != null) {
            checker.submitAfter(TYPING_PAUSE, () -> faultsOf(checked), faults::set);
        }
    }

    private static List<List<String>> faultsOf(Lesson checked) {
        try {
            List<StagedStep> staged = StagedStep.allOf(checked);
            return IntStream.range(0, staged.size())
                    .mapToObj(index -> Quizzes.faultsOf(staged, index))
                    .toList();
        } catch (InputException cannotRun) {
            return Collections.nCopies(checked.steps().size(), List.of(String.valueOf(cannotRun.getMessage())));
        }
    }
}
