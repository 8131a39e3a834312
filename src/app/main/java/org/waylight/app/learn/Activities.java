package org.waylight.app.learn;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.value.ObservableValue;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.model.Editing;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.course.exercise.Practice;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Solver;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.diagram.NumbersLayer;

/**
 * What Learn offers besides lessons: exercises on any run, the blank canvas, and the panels that show an index at work.
 */
public final class Activities {
    private static final Bounds CANVAS = new Bounds(0, 0, 14, 10);
    private static final int CANVAS_LEVELS = 3;
    private static final int MOST_SEEDS = 10_000;

    /** That of the exercise which is played. The same seed gives the same exercise. */
    public final IntegerProperty seed = new SimpleIntegerProperty();

    private final Lessons lessons;
    private final MapModel map;
    private final QueryModel query;
    private final Editing editing;
    private final ExampleModel examples;
    private final Panels panels;
    private final Random seeds = new Random();

    /** Makes the exercise of a seed in the same way as the one that is played. */
    private IntFunction<Lesson> exercises = any -> {
        throw new IllegalStateException("no exercise has been played");
    };

    Activities(Lessons lessons, Models models, ExampleModel examples, Panels panels) {
        this.lessons = lessons;
        map = models.map();
        query = models.query();
        editing = models.editing();
        this.examples = examples;
        this.panels = panels;
    }

    /** Whether there is a run that can be made again, which a trace from a file cannot. */
    public ObservableValue<Boolean> canPractise() {
        return query.replay
                .map(replay -> !(replay.answer().query().algorithm() instanceof ForeignTrace))
                .orElse(false);
    }

    /** Asks the learner to predict steps of the search that is shown, on whatever map that is. */
    public void practiseHere() {
        Lesson.Step step = lessons.stage.capture(List.of());
        exercises = chosen -> Practice.on(StagedStep.of(new Solver(), step), chosen);
        practiseAgain();
    }

    /** The same for the chosen algorithm on a small graph that the seed makes. */
    public void practiseOnNewGraph() {
        practiseOnNewGraph(query.algorithm.get());
    }

    void practiseOnNewGraph(Algorithm algorithm) {
        exercises = chosen -> Practice.onNewGraph(algorithm, chosen);
        practiseAgain();
    }

    void practiseAgain() {
        practise(1 + seeds.nextInt(MOST_SEEDS - 1));
    }

    /** Plays the exercise of a seed, of the same sort as the last. */
    void practise(int chosen) {
        IntFunction<Lesson> maker = exercises;
        map.work("Making the exercise", () -> maker.apply(chosen), made -> {
            seed.set(chosen);
            lessons.play(made, 0, Lessons.Source.PRACTICE);
        });
    }

    /** The algorithm that a beginner should meet first. */
    static Algorithm firstAlgorithm() {
        return QuestionUi.PARTS.builtIn().stream()
                .flatMap(part -> part.canvasAlgorithm().stream())
                .findFirst()
                .orElseThrow();
    }

    /** Opens a graph of just a start and a goal, with the tool that edits it. */
    public void openCanvas() {
        List<Point> ends = List.of(
                new Point(CANVAS.minX() + 1, CANVAS.centre().y()),
                new Point(CANVAS.maxX() - 1, CANVAS.centre().y()));
        NetworkBuilder graph = new NetworkBuilder(Projection.PLANE);
        graph.addVertex("s", ends.get(0));
        graph.addVertex("t", ends.get(1));
        RoadMap blank = RoadMap.of(graph.build())
                .withSafety(Safety.of(
                        CANVAS_LEVELS, new int[0], Safety.Source.GIVEN, Scoring.DEFAULT.withLevels(CANVAS_LEVELS)))
                .withTitle("My graph", "");
        Algorithm algorithm = firstAlgorithm();
        Snapshot scene = new Snapshot(
                algorithm.question().id(),
                algorithm.id(),
                Map.of(),
                List.of(),
                ends,
                CANVAS.corners(),
                Optional.of(List.of(NumbersLayer.LAYER.id(), PlacesLayer.LAYER.id())),
                Optional.empty(),
                "",
                Snapshot.PLAY);
        map.show(new OpenedMap(blank, Crs.PLANE, Optional.of(scene)), () -> {
            lessons.exploreFreely();
            panels.openFirst(Workspace.LEARN);
            editGraph();
        });
    }

    void editGraph() {
        editing.tool.set(Tool.GRAPH);
    }

    /** Opens one of Learn's own panels, and first turns to a question that it suits if need be. */
    void exhibit(Panel panel) {
        if (!panel.suits().test(query.question.getValue())) {
            query.questions.get().stream().filter(panel.suits()).findFirst().ifPresent(examples::ask);
        }
        lessons.exploreFreely();
        panels.show(Workspace.LEARN, panel);
        panels.resetLayers();
    }
}
