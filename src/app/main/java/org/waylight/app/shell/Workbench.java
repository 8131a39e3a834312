package org.waylight.app.shell;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.waylight.app.debug.OwnAlgorithms;
import org.waylight.app.explore.PlaceFinder;
import org.waylight.app.files.ImportModel;
import org.waylight.app.files.Online;
import org.waylight.app.files.Projects;
import org.waylight.app.files.Snapshots;
import org.waylight.app.learn.Lessons;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.zones.Zones;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Words;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.project.Project;
import org.waylight.formats.traces.ForeignTrace;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.zones.ZonesLayer;

/** All the models of one window, and what ties them together. */
public final class Workbench implements AutoCloseable {
    /** Above 0, so that a first route bends at the zones and does not wander inside them. */
    private static final double FIRST_ALPHA = 0.3;

    public final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();
    public final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.DARK);
    public final ObservableSet<MapLayer> parts = FXCollections.observableSet(new HashSet<>());
    public final Camera camera = new Camera();
    public final Playback playback = new Playback();
    public final MapModel map = new MapModel(notice::set, this::arrive);
    public final QueryModel query = new QueryModel(map.shown, playback, notice::set);

    public final Panels studies = new Panels(map, query, playback, camera, notice::set);
    public final ObjectProperty<Tool> tool = new SimpleObjectProperty<>(Tool.START);
    /** For roads that are painted or drawn; see {@link #level}. */
    public final IntegerProperty chosenLevel = new SimpleIntegerProperty(1);
    /** What a tool shows of an edit that is under way. */
    public final ObjectProperty<List<Highlight>> sketch = new SimpleObjectProperty<>(List.of());

    public final Lessons lessons = new Lessons(this);
    public final OwnAlgorithms own = new OwnAlgorithms(this);
    public final BooleanProperty presenting = new SimpleBooleanProperty();
    public final BooleanProperty reducedMotion;
    public final Home home;
    public final Projects projects;
    public final ImportModel imports = new ImportModel(this);
    public final Online online = new Online(this);
    private final Worker finder =
            new Worker("finder", 0, fault -> notice.set(Notice.error("Could not search the names", fault)));
    public final Worker writer =
            new Worker("writer", Long.MAX_VALUE, fault -> notice.set(Notice.error("Could not save that", fault)));
    private @Nullable PlaceFinder names;

    public Workbench(Path homeFolder) {
        home = new Home(homeFolder);
        projects = new Projects(this);
        reducedMotion = home.flag("reducedMotion");
        reducedMotion.subscribe(reduced -> playback.waitsToBeAsked = reduced);
        query.pointedPath.addListener((property, before, step) -> sketch.set(
                step.intValue() == Tracer.NONE
                        ? List.of()
                        : List.of(Highlights.traced(
                                requireNonNull(query.replay.get()), step.intValue(), "queued path"))));
        palette.set(home.get("theme", "").equals("light") ? Palette.LIGHT : Palette.DARK);
        palette.addListener((property, before, after) -> home.put("theme", Words.of(after)));
        query.values.put(Zones.ALPHA.id(), FIRST_ALPHA);
        query.algorithm.map(algorithm -> algorithm.question().usesZones()).subscribe(usesZones -> showUsualParts());
        query.algorithm.map(algorithm -> algorithm.question().usesTime()).subscribe(usesTime -> {
            if (usesTime) {
                map.offerToDrive();
            }
        });
    }

    /** What the map shows now; null until a map is open. */
    public @Nullable Frame frame() {
        RoadMap shown = map.shown.get();
        if (shown == null) {
            return null;
        }
        PanelModel study = studies.current.get();
        Set<MapLayer> shownParts = new HashSet<>(parts);
        shownParts.addAll(tool.get() == Tool.PAINT ? Set.of(SafetyLayer.LAYER) : study.extraParts());
        if (tool.get() == Tool.PLACE || tool.get() == Tool.REMOVE) {
            shownParts.add(PlacesLayer.LAYER);
        }
        if (tool.get().isForZones()) {
            shownParts.add(ZonesLayer.LAYER);
        }
        if (query.running.getValue().question().isConstruction()) {
            shownParts.remove(SafetyLayer.LAYER);
        }
        return new Frame(
                new Backdrop(
                        shown,
                        palette.get(),
                        shownParts,
                        study.overlay(),
                        shown.network().projection().onEarth() ? online.basemap.get() : null),
                query.replay.get(),
                playback.position.get(),
                query.selected.get(),
                query.pin.get(),
                Stream.concat(study.highlights().stream(), sketch.get().stream())
                        .toList());
    }

    /** What the second map shows, when two runs are compared. */
    public @Nullable Frame rivalFrame() {
        return Optional.ofNullable(frame()).map(studies.versus::beside).orElse(null);
    }

    /** The chosen level, as far as the map has it. */
    public int level() {
        return Math.min(
                chosenLevel.get(),
                Optional.ofNullable(map.shown.get())
                        .map(shown -> shown.safety().levels())
                        .orElse(1));
    }

    /** Whether anything is being loaded or worked out. */
    public boolean isBusy() {
        Stream<Worker> ofStudies = studies.all.stream()
                .filter(SolvingPanelModel.class::isInstance)
                .map(study -> ((SolvingPanelModel) study).worker);
        return Stream.concat(Stream.of(map.loader, query.searcher, writer, imports.worker), ofStudies)
                .anyMatch(worker -> worker.busy().get());
    }

    public void fitMap() {
        Optional.ofNullable(map.shown.get())
                .ifPresent(shown -> camera.fit(shown.network().junctions().bounds()));
    }

    public void fitAnswer() {
        Optional.ofNullable(query.replay.get()).ifPresent(replay -> camera.fit(FramePainter.boundsOf(replay)));
    }

    public void find(String text, Consumer<List<PlaceFinder.Hit>> onFound) {
        RoadMap shown = map.shown.get();
        if (shown != null) {
            finder.submit(
                    () -> {
                        PlaceFinder known = names != null && names.isFor(shown) ? names : new PlaceFinder(shown);
                        names = known;
                        return known.find(text);
                    },
                    onFound);
        }
    }

    /** Waylight's own files open at once, and all others by way of the import. */
    public void openFiles(List<Path> files) {
        Path first = files.get(0);
        if (OutputFile.hasExtension(first, Project.EXTENSION)
                || OutputFile.hasExtension(first, PlainMapWriter.EXTENSION)) {
            map.load(OpenOptions.of(first.toString()), () -> opened(first));
        } else if (OutputFile.hasExtension(first, ".jar")) {
            own.offerPlugin(first);
        } else if (ForeignTrace.isTrace(first)) {
            own.openTrace(first);
        } else if (OutputFile.hasExtension(first, Lesson.EXTENSION)) {
            lessons.open(first.toString());
        } else if (OutputFile.hasExtension(first, ".gpx") && map.shown.get() != null) {
            query.ask(Exits.QUESTION);
            studies.current.set(studies.trip);
            studies.trip.driveTrack(first);
        } else {
            imports.offer(files);
        }
    }

    /** Notes that the open map came from a file. */
    public void opened(Path file) {
        home.remember(file);
        projects.file.set(OutputFile.hasExtension(file, Project.EXTENSION) ? file : null);
    }

    /** Writes a file in the background, and says how that went. */
    public void save(Path file, Consumer<Path> write, Runnable afterwards) {
        writer.submit(
                () -> {
                    write.accept(file);
                    return file;
                },
                saved -> {
                    notice.set(Notice.info("Saved", saved.toString()));
                    afterwards.run();
                });
    }

    private void arrive(MapModel.Arrival arrival) {
        RoadMap next = arrival.opened().map();
        RoadMap before = map.shown.get();
        boolean newRoads =
                before == null || before.network().junctions() != next.network().junctions();
        query.changeAndPlay(() -> {
            projects.file.set(newRoads ? null : projects.file.get());
            map.hiddenKinds.set(arrival.hiddenKinds());
            map.history.adopt(arrival.opened(), !newRoads);
            if (newRoads || (before != null && !before.incidents().equals(next.incidents()))) {
                showUsualParts();
            }
            if (next.network().roadCount() == 0) {
                query.ask(Zones.CROSSING);
            } else if (before != null
                    && !newRoads
                    && !before.zones().equals(next.zones())
                    && !query.algorithm.get().question().usesZones()) {
                query.ask(Zones.ROUTE);
            }
            if (before != null && newRoads && arrival.opened().snapshot().isEmpty() && isSamePlace(before, next)) {
                UnaryOperator<Point> carried = point -> next.network()
                        .projection()
                        .project(before.network().projection().unproject(point));
                query.pin.set(carried.apply(requireNonNull(query.pin.get())));
                query.endPin.set(carried.apply(requireNonNull(query.endPin.get())));
                camera.jumpTo(carried.apply(camera.goal().centre()));
                return;
            }
            arrival.firstQuery().ifPresent(first -> {
                query.pin.set(first.start());
                query.values.put(Exits.R.id(), first.rangeMetres());
                query.endPin.set(first.endOn(next.network()));
                query.values.put(SafestNearby.DC.id(), first.limitMetres());
                camera.jumpTo(first.area());
            });
            arrival.opened().snapshot().ifPresent(snapshot -> Snapshots.apply(this, snapshot));
        });
    }

    private void showUsualParts() {
        Optional.ofNullable(map.shown.get())
                .map(shown ->
                        QuestionRenderer.of(query.algorithm.get().question()).usualLayers(shown))
                .ifPresent(usual -> {
                    parts.retainAll(usual);
                    parts.addAll(usual);
                });
    }

    /** The same map for another mode of travel keeps its start and its view. */
    private static boolean isSamePlace(RoadMap before, RoadMap next) {
        return before.title().equals(next.title()) && before.mode() != next.mode();
    }

    @Override
    public void close() {
        List.of(map.loader, query.searcher, finder, writer, imports.worker).forEach(Worker::close);
        projects.close();
        online.close();
        studies.all.forEach(PanelModel::close);
    }
}
