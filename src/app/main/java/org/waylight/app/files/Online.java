package org.waylight.app.files;

import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.formats.io.Progress;
import org.waylight.formats.online.Area;
import org.waylight.formats.online.TileSource;
import org.waylight.formats.online.Town;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.OpenOptions;
import org.waylight.render.basemap.RasterTiles;

/** Background tiles, and downloads of an area or a town. Nothing here goes online until the user asks. */
public final class Online implements AutoCloseable {
    private static final javafx.util.Duration LOOK_EVERY = javafx.util.Duration.millis(400);

    private final MapModel mapModel;
    private final Camera camera;
    private final Appearance appearance;
    private final ImportModel imports;
    private final Home home;
    private final Consumer<Notice> notify;
    private final Background background;
    private final Downloads downloads;
    private final TownModel towns;
    private final Worker fetcher;
    private final Timeline clock = new Timeline(new KeyFrame(LOOK_EVERY, event -> fetchWhatIsShown()));
    private @Nullable TownDialog townDialog;
    private @Nullable TileSource source;
    private List<RasterTiles.Id> wanted = List.of();

    public Online(
            MapModel mapModel,
            Camera camera,
            Appearance appearance,
            ImportModel imports,
            Home home,
            Background background,
            Consumer<Notice> notify) {
        this.mapModel = mapModel;
        this.camera = camera;
        this.appearance = appearance;
        this.imports = imports;
        this.home = home;
        this.notify = notify;
        this.background = background;
        downloads = new Downloads(home.resolve("downloads"));
        towns = new TownModel(home, downloads, background, this::open);
        fetcher = background.worker("raster-tiles", Duration.ZERO, this::giveUp);
        clock.setCycleCount(Animation.INDEFINITE);
    }

    /** Shows the dialog that finds a town by its name, as it was last left. */
    public void askForTown(Window owner) {
        if (townDialog == null) {
            townDialog = new TownDialog(towns, owner);
        }
        townDialog.show();
    }

    private void open(Path file) {
        mapModel.load(OpenOptions.of(file.toString()), () -> home.remember(file));
    }

    void showTiles(String template, String credit) {
        source = new TileSource(template, camera.goal().density() > 1, home.resolve("tiles"), InstantSource.system());
        wanted = List.of();
        appearance.rasterTiles.set(new RasterTiles(credit));
        clock.play();
    }

    boolean showsTiles() {
        return appearance.rasterTiles.get() != null;
    }

    void hideTiles() {
        clock.stop();
        fetcher.cancel();
        appearance.rasterTiles.set(null);
    }

    /** What is on screen, in degrees; empty on a plain plane. */
    Optional<Bounds> areaInView() {
        Bounds view = camera.goal().bounds();
        return projection()
                .map(earth ->
                        Bounds.of(Stream.of(new Point(view.minX(), view.minY()), new Point(view.maxX(), view.maxY()))
                                .map(earth::unproject)
                                .toList()));
    }

    /** The download is kept as a file, and goes through the import as any other. */
    void download(String server, Area area) {
        Progress progress = (stage, share) -> background.onUiThread(() -> mapModel.stage.set(stage));
        mapModel.stage.set("Downloading from OpenStreetMap");
        mapModel.progress.set(Progress.UNKNOWN);
        mapModel.loader.submit(
                () -> downloads.fetch(server, Town.of(area).name(), area, progress),
                done -> imports.offer(done, FileRole.ROADS),
                fault -> notify.accept(Notice.error("Could not download that", fault)));
    }

    private Optional<Projection> projection() {
        return Optional.ofNullable(mapModel.shown.get())
                .map(map -> map.network().projection())
                .filter(Projection::onEarth);
    }

    private void fetchWhatIsShown() {
        List<RasterTiles.Id> shown = projection()
                .map(earth -> RasterTiles.shownBy(camera.goal(), earth))
                .orElse(List.of());
        RasterTiles before = appearance.rasterTiles.get();
        TileSource tiles = source;
        if (before != null && tiles != null && !shown.equals(wanted)) {
            wanted = shown;
            fetcher.submit(
                    () -> before.showing(shown, id -> tiles.fetch(id.zoom(), id.x(), id.y())),
                    appearance.rasterTiles::set);
        }
    }

    private void giveUp(Throwable fault) {
        hideTiles();
        notify.accept(Notice.error("Background tiles are off again", fault));
    }

    @Override
    public void close() {
        clock.stop();
    }
}
