package org.waylight.app.learn;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.files.Snapshots;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Editing;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.SaveQueue;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.lessons.Lesson;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.diagram.NumbersLayer;

/** What Learn shows, the lesson that is being played, and the one that is being recorded. */
public final class Lessons {
    private static final int CANVAS_COLUMNS = 13;
    private static final int CANVAS_ROWS = 9;
    private static final double CANVAS_METRES = 10;

    public final ObjectProperty<@Nullable Lesson> lesson = new SimpleObjectProperty<>();
    public final BooleanProperty showsFrontPage = new SimpleBooleanProperty(true);
    public final IntegerProperty step = new SimpleIntegerProperty();
    public final ObservableList<Lesson.Step> recorded = FXCollections.observableArrayList();
    private final MapModel mapModel;
    private final QueryModel query;
    private final ExampleModel examples;
    private final Playback playback;
    private final Editing editing;
    private final Appearance appearance;
    private final Panels panels;
    private final Snapshots snapshots;
    private final SaveQueue saves;

    public Lessons(
            MapModel mapModel,
            QueryModel query,
            ExampleModel examples,
            Playback playback,
            Editing editing,
            Appearance appearance,
            Panels panels,
            Snapshots snapshots,
            SaveQueue saves) {
        this.mapModel = mapModel;
        this.query = query;
        this.examples = examples;
        this.playback = playback;
        this.editing = editing;
        this.appearance = appearance;
        this.panels = panels;
        this.snapshots = snapshots;
        this.saves = saves;
        // A lesson's text is about its own map. A step that brings another announces the lesson again.
        mapModel.shown.map(shown -> shown.network().junctions()).subscribe(otherRoads -> {
            showsFrontPage.set(showsFrontPage.get() || lesson.get() != null);
            lesson.set(null);
        });
        // A project may open on one of Learn's own panels, which needs the question's form beside it.
        panels.current.subscribe(
                panel -> showsFrontPage.set(showsFrontPage.get() && panel.workspace() != Workspace.LEARN));
    }

    public void open(String name) {
        mapModel.loader.submit(() -> Lesson.open(name), found -> show(found, 0));
    }

    /** Ends any lesson, and goes back to the front page. */
    public void leave() {
        lesson.set(null);
        showsFrontPage.set(true);
        panels.openFirst(Workspace.LEARN);
        panels.resetLayers();
    }

    /** Opens one of Learn's own panels, and first turns to a question that it suits if need be. */
    void exhibit(Panel panel) {
        if (!panel.suits().test(query.question.getValue())) {
            query.questions.get().stream().filter(panel.suits()).findFirst().ifPresent(examples::ask);
        }
        showsFrontPage.set(false);
        panels.show(Workspace.LEARN, panel);
        panels.resetLayers();
    }

    /** For a clicker: through the lesson if there is one, and else through the search. */
    public void move(int steps) {
        Lesson playing = lesson.get();
        if (playing == null) {
            (steps > 0 ? (Runnable) playback::nextResult : (Runnable) playback::previousResult).run();
        } else if (step.get() + steps == playing.steps().size()) {
            leave();
        } else if (step.get() + steps >= 0) {
            show(playing, step.get() + steps);
        }
    }

    public void record(String say) {
        recorded.add(new Lesson.Step(say, requireNonNull(mapModel.opened.get()), snapshots.capture()));
    }

    /** Saves the steps that have been recorded. Any that are recorded meanwhile are kept for the next lesson. */
    public void saveRecorded(Path file) {
        Lesson saved =
                new Lesson(String.valueOf(file.getFileName()).replace(Lesson.EXTENSION, ""), List.copyOf(recorded));
        saves.save(file, saved::write, () -> recorded.removeAll(saved.steps()));
    }

    /** A grid of junctions with no roads, and the tool that draws them. */
    public void openCanvas() {
        NetworkBuilder grid = new NetworkBuilder(Projection.PLANE);
        IntStream.range(0, CANVAS_ROWS).forEach(row -> IntStream.range(0, CANVAS_COLUMNS)
                .forEach(column -> grid.addVertex(
                        (char) ('a' + column) + Integer.toString(row + 1),
                        new Point(CANVAS_METRES * column, CANVAS_METRES * row))));
        RoadMap blank = RoadMap.of(grid.build()).withTitle("Blank canvas", "");
        mapModel.show(new OpenedMap(blank, Crs.PLANE, Optional.empty()), () -> {
            examples.cancel();
            QuestionUi.PARTS.builtIn().stream()
                    .flatMap(part -> part.canvasAlgorithm().stream())
                    .findFirst()
                    .ifPresent(query::play);
            showsFrontPage.set(false);
            panels.openFirst(Workspace.LEARN);
            appearance.layers.addAll(List.of(NumbersLayer.LAYER, PlacesLayer.LAYER));
            editing.tool.set(Tool.DRAW);
        });
    }

    private void show(Lesson shown, int index) {
        Lesson.Step next = shown.steps().get(index);
        OpenedMap map = next.map();
        Runnable announce = () -> {
            editing.showsTools.set(false);
            showsFrontPage.set(false);
            panels.show(Workspace.LEARN, panels.current.get());
            step.set(0);
            lesson.set(shown);
            step.set(index);
        };
        if (Optional.ofNullable(mapModel.opened.get()).map(OpenedMap::map).equals(Optional.of(map.map()))) {
            examples.cancel();
            query.changeAndPlay(() -> snapshots.apply(next.scene()));
            announce.run();
        } else {
            mapModel.show(new OpenedMap(map.map(), map.crs(), Optional.of(next.scene())), announce);
        }
    }
}
