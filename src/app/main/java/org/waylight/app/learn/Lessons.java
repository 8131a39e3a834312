package org.waylight.app.learn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import org.waylight.app.files.Snapshots;
import org.waylight.app.model.Tool;
import org.waylight.app.shell.Workbench;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.nearest.Nearest;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.lessons.Lesson;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.diagram.NumbersLayer;

/** The lesson that is being played, and the one that is being recorded. */
public final class Lessons {
    private static final int CANVAS_COLUMNS = 13;
    private static final int CANVAS_ROWS = 9;
    private static final double CANVAS_METRES = 10;

    public final ObjectProperty<@Nullable Lesson> lesson = new SimpleObjectProperty<>();
    public final IntegerProperty step = new SimpleIntegerProperty();
    public final ObservableList<Lesson.Step> recorded = FXCollections.observableArrayList();
    private final Workbench bench;

    public Lessons(Workbench bench) {
        this.bench = bench;
    }

    public void open(String name) {
        bench.map.loader.submit(() -> Lesson.open(name), found -> show(found, 0));
    }

    /** For a clicker: through the lesson if there is one, and else through the search. */
    public void move(int steps) {
        Lesson playing = lesson.get();
        if (playing == null) {
            (steps > 0 ? (Runnable) bench.playback::nextResult : (Runnable) bench.playback::previousResult).run();
        } else if (step.get() + steps == playing.steps().size()) {
            lesson.set(null);
        } else if (step.get() + steps >= 0) {
            show(playing, step.get() + steps);
        }
    }

    public void record(String say) {
        recorded.add(new Lesson.Step(say, requireNonNull(bench.map.opened.get()), Snapshots.capture(bench)));
    }

    /** A grid of junctions with no roads, and the tool that draws them. */
    public void openCanvas() {
        NetworkBuilder grid = new NetworkBuilder(Projection.PLANE);
        IntStream.range(0, CANVAS_ROWS).forEach(row -> IntStream.range(0, CANVAS_COLUMNS)
                .forEach(column -> grid.addVertex(
                        (char) ('a' + column) + Integer.toString(row + 1),
                        new Point(CANVAS_METRES * column, CANVAS_METRES * row))));
        RoadMap blank = RoadMap.of(grid.build()).withTitle("Blank canvas", "");
        bench.map.show(new OpenedMap(blank, Crs.PLANE, Optional.empty(), List.of()), () -> {
            bench.query.play(Nearest.byExpansion());
            bench.studies.current.set(bench.studies.steps);
            bench.parts.addAll(List.of(NumbersLayer.LAYER, PlacesLayer.LAYER));
            bench.tool.set(Tool.DRAW);
        });
    }

    private void show(Lesson shown, int index) {
        Lesson.Step next = shown.steps().get(index);
        OpenedMap map = next.map();
        Runnable announce = () -> {
            bench.tool.set(Tool.START);
            step.set(0);
            lesson.set(shown);
            step.set(index);
        };
        if (Optional.ofNullable(bench.map.opened.get()).map(OpenedMap::map).equals(Optional.of(map.map()))) {
            bench.query.changeAndPlay(() -> Snapshots.apply(bench, next.scene()));
            announce.run();
        } else {
            bench.map.show(
                    new OpenedMap(map.map(), map.crs(), Optional.empty(), List.of(), Optional.of(next.scene())),
                    announce);
        }
    }
}
