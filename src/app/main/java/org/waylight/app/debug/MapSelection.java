package org.waylight.app.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Camera;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.tools.Pointer;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.TracedPath;

/** The map's part in the debugger: it draws the current and the selected path, and a click on it selects. */
final class MapSelection extends PanelModel {
    private final RunModel runs;
    private final WhyModel why;
    private final Camera camera;

    /** The junction or road that was last clicked or selected. The search need not have come there. */
    final ObjectProperty<@Nullable Location> place = new SimpleObjectProperty<>();

    private boolean isPicking;

    MapSelection(RunModel runs, WhyModel why, Camera camera) {
        this.runs = runs;
        this.why = why;
        this.camera = camera;
        runs.selectedPath.subscribe((before, after) -> {
            if (!isPicking) {
                followPath();
            }
        });
        runs.run.subscribe(run -> {
            if (run == null || !run.goesOn()) {
                place.set(null);
            }
        });
        why.open().subscribe(isOpen -> {
            if (isOpen && why.why.get() == null && place.get() != null) {
                why.pick(Optional.empty(), Optional.ofNullable(place.get()));
            }
        });
    }

    void clear() {
        runs.selectedPath.set(Tracer.NONE);
        place.set(null);
    }

    @Override
    public boolean examinesTheRun() {
        return true;
    }

    @Override
    public boolean pick(Optional<Integer> poi, Optional<Location> clicked) {
        RunModel.Run run = runs.ready().orElse(null);
        if (run == null || (poi.isEmpty() && clicked.isEmpty())) {
            return false;
        }
        RoadMap map = run.replay().answer().map();
        Network network = map.network();
        Location at = poi.map(index -> network.normalised(map.pois().get(index).location()))
                .orElseGet(clicked::orElseThrow);
        int node = run.paths().nodeAt(at);
        int path = poi.isPresent() || at.isVertex()
                ? bestPath(run, step -> run.paths().node(step) == node)
                : bestPath(run, step -> run.trace().touches(step, network, at));
        if (path == Tracer.NONE && poi.isEmpty() && run.trace().size() > 0 && selectNear(run, network.pointAt(at))) {
            return true;
        }
        isPicking = true;
        runs.selectedPath.set(path);
        isPicking = false;
        place.set(at);
        why.pick(poi, clicked);
        return true;
    }

    /** A click beside everything clears the selection. It does not move the start, as it does in Explore. */
    @Override
    public boolean pickAt(Point point) {
        runs.ready().filter(run -> !selectNear(run, point)).ifPresent(run -> clear());
        return runs.ready().isPresent();
    }

    @Override
    public List<Highlight> highlights() {
        return runs.ready().map(this::highlightsOf).orElse(List.of());
    }

    private List<Highlight> highlightsOf(RunModel.Run run) {
        List<Highlight> paths = new ArrayList<>();
        TracedPath.currentAt(run.replay(), runs.playback.position.get()).ifPresent(paths::add);
        if (runs.selectedPath.get() != Tracer.NONE) {
            paths.add(TracedPath.selected(run.replay(), runs.selectedPath.get()));
        }
        return paths;
    }

    /** Selects a path that ends off the roads near a point, and returns whether there is one. */
    private boolean selectNear(RunModel.Run run, Point point) {
        Trace trace = run.trace();
        OptionalInt nearest = IntStream.range(0, trace.size())
                .filter(step -> trace.kind(step) == EventKind.QUEUE
                        && trace.offRoad(step).isPresent())
                .reduce((one, other) -> run.replay().pointOf(one).distanceTo(point)
                                <= run.replay().pointOf(other).distanceTo(point)
                        ? one
                        : other)
                .stream()
                .filter(step -> run.replay().pointOf(step).distanceTo(point)
                                * camera.shown().scale()
                        <= Pointer.REACH)
                .findFirst();
        nearest.ifPresent(found -> runs.selectedPath.set(
                bestPath(run, step -> run.paths().node(step) == run.paths().node(found))));
        return nearest.isPresent();
    }

    /** Of some paths, the newest that has been queued by now; or else the first that the run will record. */
    private int bestPath(RunModel.Run run, IntPredicate isWanted) {
        Trace trace = run.trace();
        IntStream queued = IntStream.iterate(runs.playback.position.get() - 1, step -> step >= 0, step -> step - 1)
                .filter(step -> trace.kind(step) == EventKind.QUEUE && isWanted.test(step));
        return queued.findFirst().orElseGet(() -> IntStream.range(0, trace.size())
                .filter(step -> trace.kind(step) != EventKind.NOTE
                        && trace.kind(step) != EventKind.REPORT
                        && isWanted.test(step))
                .map(trace::path)
                .findFirst()
                .orElse(Tracer.NONE));
    }

    /** A path that was selected in a pane is brought into view, and its end is what "Why?" explains. */
    private void followPath() {
        int path = runs.selectedPath.get();
        place.set(null);
        runs.ready().filter(run -> path != Tracer.NONE && open().get()).ifPresent(run -> {
            Point end = run.replay().pointOf(path);
            if (!camera.goal().bounds().contains(end.x(), end.y())) {
                camera.centreOn(end, 0);
            }
            if (run.trace().offRoad(path).isEmpty()) {
                place.set(run.replay()
                        .answer()
                        .map()
                        .network()
                        .normalised(run.trace().place(path)));
                why.why.set(null);
                if (why.open().get()) {
                    why.pick(Optional.empty(), Optional.ofNullable(place.get()));
                }
            }
        });
    }
}
