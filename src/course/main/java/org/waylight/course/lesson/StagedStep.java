package org.waylight.course.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.canvas.Palette;
import org.waylight.render.diagram.Diagram;
import org.waylight.render.diagram.NumbersLayer;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/**
 * A step of a lesson with its run, which is all that its picture, its question and the numbers in its text come from.
 */
public record StagedStep(Lesson.Step step, Replay replay) {
    /** Runs every step. Those that show the same run share it. An error names its step. */
    public static List<StagedStep> allOf(Lesson lesson) {
        Solver solver = new Solver();
        List<StagedStep> staged = new ArrayList<>();
        for (Lesson.Step step : lesson.steps()) {
            try {
                staged.add(staged.stream()
                        .filter(earlier -> earlier.step.sharesRunWith(step))
                        .findFirst()
                        .map(earlier -> new StagedStep(step, earlier.replay))
                        .orElseGet(() -> of(solver, step)));
            } catch (InputException bad) {
                throw bad.in("step " + (staged.size() + 1));
            }
        }
        return staged;
    }

    public static StagedStep of(Solver solver, Lesson.Step step) {
        RoadMap map = step.map();
        Query query = step.scene().query(map);
        Query run = step.showsBuild()
                ? query.by(query.algorithm().construction().orElseThrow().of(solver, map, query))
                : query;
        return new StagedStep(step, Replay.record(solver, map, run));
    }

    /**
     * A step's scene with nothing left open, so that the window shows what the text speaks of whatever it showed
     * before. Its view is still empty if the step leaves that to the run.
     */
    public static Snapshot wholeScene(Lesson.Step step) {
        Snapshot scene = step.scene();
        RoadMap map = step.ground().opened().map();
        Query query = scene.query(map);
        Map<String, String> values = new HashMap<>();
        Query.parametersOf(query.algorithm())
                .forEach(parameter ->
                        values.put(parameter.id(), parameter.preset().toString()));
        values.putAll(scene.values());
        values.putAll(Snapshot.of(query, map).values());
        List<String> layers = scene.layers().orElseGet(() -> Diagram.usualLayers(query.question(), map).stream()
                .map(MapLayer::id)
                .toList());
        List<Point> view = scene.view().isEmpty() && Diagram.suits(map) && layers.contains(NumbersLayer.LAYER.id())
                ? Diagram.areaOf(map).corners()
                : scene.view();
        return new Snapshot(
                scene.question(),
                query.algorithm().id(),
                values,
                scene.without(),
                scene.ends(),
                view,
                Optional.of(layers),
                Optional.of(scene.hiddenKinds().orElse(List.of())),
                scene.panel().isEmpty() ? "Steps" : scene.panel(),
                scene.step());
    }

    /** Where the timeline stands. A step that plays its run speaks of the end. */
    public int position() {
        int size = replay.trace().size();
        return step.scene().step() < 0 ? size : Math.min(size, step.scene().step());
    }

    /** The area that is framed. */
    public Bounds area() {
        List<Point> view = wholeScene(step).view();
        return view.isEmpty() ? areaOf(replay) : Bounds.of(view);
    }

    /** The area that shows a run's answer, and its search too if that stays in the picture. */
    public static Bounds areaOf(Replay replay) {
        Bounds ofAnswer = FramePainter.boundsOf(replay);
        return QuestionRenderer.of(replay.answer()).hidesSearch(replay.answer())
                ? ofAnswer
                : ofAnswer.with(replay.searchBounds());
    }

    /** Its picture. The colours of a panel that only the window has are left out. */
    public Frame frame(Palette palette) {
        List<String> layers = wholeScene(step).layers().orElseThrow();
        Overlay overlay = QuestionRenderer.PARTS.builtIn().stream()
                .flatMap(part -> layers.stream().flatMap(id -> part.overlay(id, replay.answer()).stream()))
                .findFirst()
                .orElse(null);
        return new Frame(
                new Backdrop(replay.answer().map(), palette, MapLayers.withIds(layers), overlay),
                replay,
                position(),
                -1,
                null);
    }
}
