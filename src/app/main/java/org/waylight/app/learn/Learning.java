package org.waylight.app.learn;

import java.time.Duration;
import java.util.Optional;
import org.waylight.app.extension.Models;
import org.waylight.app.files.Snapshots;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.Home;
import org.waylight.app.model.Playback;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SaveQueue;
import org.waylight.app.work.Worker;
import org.waylight.render.diagram.Diagram;
import org.waylight.render.diagram.NumbersLayer;
import org.waylight.render.trace.Replay;

/** Makes the models of Learn. */
public final class Learning {
    public final Lessons lessons;
    public final Activities activities;
    public final LessonDraft draft;

    final Models models;
    final Panels panels;

    public Learning(
            Models models, ExampleModel examples, Panels panels, Snapshots snapshots, Home home, SaveQueue saves) {
        this.models = models;
        this.panels = panels;
        LessonStage stage = new LessonStage(models, examples, panels, snapshots);
        QuizModel quiz = new QuizModel(stage, models.playback(), models.camera(), worker("quiz"));
        lessons = new Lessons(models.map(), panels, stage, quiz, new CourseProgress(home));
        activities = new Activities(lessons, models, examples, panels);
        draft = new LessonDraft(lessons, saves, worker("lesson-check"), models.notices());
        Ui.follow(
                () -> models.playback().isLeisurely.set(isLearning() && showsDiagram()),
                panels.workspace(),
                models.query().replay);
    }

    /** Whether the gallery of lessons stands in the place of the map. */
    public boolean showsFrontPage() {
        return isLearning() && lessons.showsFrontPage.get();
    }

    /** Does what a clicker's key should: turns the lesson if there is one, and else steps through the search. */
    public void click(int steps) {
        Playback playback = models.playback();
        if (showsFrontPage()) {
            lessons.progress.next().filter(next -> steps > 0).ifPresent(next -> lessons.open(next.id()));
        } else if (lessons.lesson.get() != null) {
            lessons.click(steps);
        } else {
            playback.stride(showsDiagram() ? Playback.Stride.EVENT : Playback.Stride.RESULT, steps);
        }
    }

    /** Whether the run is drawn as a diagram. */
    public boolean showsDiagram() {
        Replay replay = models.query().replay.get();
        return models.appearance().layers.contains(NumbersLayer.LAYER)
                && Optional.ofNullable(models.map().shown.get())
                        .filter(Diagram::suits)
                        .isPresent()
                && (replay == null || NumbersLayer.drawsAsDiagram(replay.answer()));
    }

    Worker worker(String name) {
        return models.background().worker(name, Duration.ZERO, fault -> models.notices()
                .accept(Notice.error("That did not work", fault)));
    }

    private boolean isLearning() {
        return panels.workspace().get() == Workspace.LEARN;
    }
}
