package org.waylight.app.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.shell.Workbench;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.online.Overpass;
import org.waylight.formats.online.TileSource;
import org.waylight.formats.options.FileRole;
import org.waylight.render.basemap.RasterTiles;

/** Background tiles and downloads. Nothing here goes online until the user asks. */
public final class Online implements AutoCloseable {
    private static final javafx.util.Duration LOOK_EVERY = javafx.util.Duration.millis(400);

    /** Null while tiles are off. */
    public final ObjectProperty<@Nullable RasterTiles> basemap = new SimpleObjectProperty<>();

    private final Workbench bench;
    private final Overpass overpass = new Overpass(InstantSource.system());
    private final Worker fetcher = new Worker("basemap", 0, this::giveUp);
    private final Timeline clock = new Timeline(new KeyFrame(LOOK_EVERY, event -> fetchWhatIsShown()));
    private @Nullable TileSource source;
    private List<RasterTiles.Id> wanted = List.of();

    public Online(Workbench bench) {
        this.bench = bench;
        clock.setCycleCount(Animation.INDEFINITE);
    }

    public void showTiles(String template, String credit) {
        source = new TileSource(template, bench.home.resolve("tiles"), InstantSource.system());
        wanted = List.of();
        basemap.set(new RasterTiles(credit));
        clock.play();
    }

    public void hideTiles() {
        clock.stop();
        fetcher.cancel();
        basemap.set(null);
    }

    /** What is on screen, in degrees; empty on a plain plane. */
    public Optional<Bounds> areaInView() {
        Bounds view = bench.camera.goal().bounds();
        return projection()
                .map(earth ->
                        Bounds.of(Stream.of(new Point(view.minX(), view.minY()), new Point(view.maxX(), view.maxY()))
                                .map(earth::unproject)
                                .toList()));
    }

    /** The download is kept as a file, and goes through the import as any other. */
    public void download(String server, Bounds area) {
        Path file = bench.home
                .resolve("downloads")
                .resolve(String.format(
                        Locale.ROOT,
                        "Area at %.4f, %.4f.json",
                        area.centre().y(),
                        area.centre().x()));
        bench.map.stage.set("Downloading from OpenStreetMap");
        bench.map.progress.set(Progress.UNKNOWN);
        bench.map.loader.submit(
                () -> {
                    OutputFile.makeFolder(requireNonNull(file.getParent()));
                    overpass.download(server, area, file);
                    return file;
                },
                done -> bench.imports.offer(done, FileRole.ROADS),
                fault -> bench.notice.set(Notice.error("Could not download that", fault)));
    }

    private Optional<Projection> projection() {
        return Optional.ofNullable(bench.map.shown.get())
                .map(map -> map.network().projection())
                .filter(Projection::onEarth);
    }

    private void fetchWhatIsShown() {
        List<RasterTiles.Id> shown = projection()
                .map(earth -> RasterTiles.shownBy(bench.camera.goal(), earth))
                .orElse(List.of());
        RasterTiles before = basemap.get();
        TileSource tiles = source;
        if (before != null && tiles != null && !shown.equals(wanted)) {
            wanted = shown;
            fetcher.submit(() -> before.showing(shown, id -> tiles.fetch(id.zoom(), id.x(), id.y())), basemap::set);
        }
    }

    private void giveUp(Throwable fault) {
        hideTiles();
        bench.notice.set(Notice.error("Background tiles are off again", fault));
    }

    @Override
    public void close() {
        clock.stop();
        fetcher.close();
    }
}
