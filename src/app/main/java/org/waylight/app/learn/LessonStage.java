package org.waylight.app.learn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.Models;
import org.waylight.app.files.Snapshots;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Editing;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.trace.Replay;

/** Sets the window up for a step of a lesson: its map, its query, its view and its place on the timeline. */
final class LessonStage {
    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private final Camera camera;
    private final Editing editing;
    private final ExampleModel examples;
    private final Panels panels;
    private final Snapshots snapshots;

    /** The step that was last set up, with its run; null until that has come. */
    final ObjectProperty<@Nullable StagedStep> staged = new SimpleObjectProperty<>();

    private Lesson.@Nullable Step awaited;

    /** The map that a step has asked for, until it or another is opened. */
    private @Nullable RoadMap brought;

    /** Whether the open map is one that a step brought, or an edited version of that. */
    private boolean ownsMap;

    private Runnable onOtherMap = () -> {};

    LessonStage(Models models, ExampleModel examples, Panels panels, Snapshots snapshots) {
        map = models.map();
        query = models.query();
        playback = models.playback();
        camera = models.camera();
        editing = models.editing();
        this.examples = examples;
        this.panels = panels;
        this.snapshots = snapshots;
        query.replay.subscribe(this::receive);
        map.openings.subscribe((before, after) -> {
            ownsMap = openMap() == brought;
            brought = null;
            if (!ownsMap) {
                awaited = null;
                onOtherMap.run();
            }
        });
    }

    /** The listener hears when a map is opened that no step asked for. */
    void onOtherMap(Runnable listener) {
        onOtherMap = listener;
    }

    /** Calls back once the step's map is open, which may wait for the user to decide about their edits. */
    void show(Lesson.Step step, Runnable afterwards) {
        Snapshot scene = StagedStep.wholeScene(step);
        OpenedMap wanted = step.ground().opened();
        Runnable setUp = () -> {
            editing.showsTools.set(false);
            afterwards.run();
            setUp(step, scene);
        };
        if (openMap() == wanted.map()) {
            setUp.run();
            return;
        }
        brought = wanted.map();
        // With a view of its own, the map arrives with no search for an example.
        Snapshot first = scene.view().isEmpty() ? scene.viewing(wanted.map().extent()) : scene;
        map.show(new OpenedMap(wanted.map(), wanted.crs(), Optional.of(first)), () -> {
            forgetEdits();
            setUp.run();
        });
    }

    /** What a learner changes on a lesson's own map is not worth asking about. */
    void forgetEdits() {
        if (ownsMap) {
            map.history.savePoint().run();
        }
    }

    /** The view as it is now, as a step with no text. A step that has the same map shares it. */
    Lesson.Step capture(List<Lesson.Step> others) {
        OpenedMap open = requireNonNull(map.opened.get());
        Lesson.Ground ground = others.stream()
                .map(Lesson.Step::ground)
                .filter(known -> known.opened().map() == open.map())
                .findFirst()
                .orElse(new Lesson.Ground(open, ""));
        boolean showsBuild =
                query.isDemonstrating() && query.algorithm.get().construction().isPresent();
        Map<String, String> settings = Query.parametersOf(query.algorithm.get()).stream()
                .collect(Collectors.toMap(
                        Parameter::id, parameter -> query.valueOf(parameter).toString()));
        return new Lesson.Step(
                "", ground, snapshots.capture().withValues(settings), showsBuild, false, Optional.empty());
    }

    /** Whether the run on display is still the step's own. */
    boolean showsOwnRun() {
        StagedStep shown = staged.get();
        return shown != null && shown.replay() == query.replay.get();
    }

    private void setUp(Lesson.Step step, Snapshot scene) {
        examples.cancel();
        StagedStep last = staged.get();
        boolean keepsRun = last != null
                && showsOwnRun()
                && last.step().sharesRunWith(step)
                && !query.searcher.busy().get();
        staged.set(null);
        if (last != null && keepsRun) {
            snapshots.applyView(scene);
            panels.show(Workspace.LEARN, panels.current.get());
            if (scene.step() == Snapshot.PLAY) {
                playback.replay();
            } else {
                playback.seek(scene.step());
            }
            arrive(new StagedStep(step, last.replay()));
            return;
        }
        query.changeAndWait(() -> {
            snapshots.apply(scene);
            panels.show(Workspace.LEARN, panels.current.get());
        });
        awaited = step;
        if (step.showsBuild()) {
            query.demonstrateBuild();
        } else {
            query.changeAndPlay(() -> {});
        }
    }

    private void receive(@Nullable Replay replay) {
        Lesson.Step step = awaited;
        if (replay != null && step != null) {
            awaited = null;
            arrive(new StagedStep(step, replay));
        }
    }

    private void arrive(StagedStep shown) {
        camera.jumpTo(shown.area());
        staged.set(shown);
    }

    private @Nullable RoadMap openMap() {
        return Optional.ofNullable(map.opened.get()).map(OpenedMap::map).orElse(null);
    }
}
