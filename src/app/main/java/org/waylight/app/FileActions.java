package org.waylight.app;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.TextInputDialog;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Notice;
import org.waylight.app.model.Workbench;
import org.waylight.engine.map.InputException;
import org.waylight.formats.AnswerGeoJson;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Text;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.render.Frame;
import org.waylight.render.Pictures;
import org.waylight.render.Viewport;

/** The actions that ask for a file or a value, and then load or save. */
final class FileActions {
    private static final FileChooser.ExtensionFilter ALL = new FileChooser.ExtensionFilter("All files", "*");
    private static final FileChooser.ExtensionFilter ROADS = new FileChooser.ExtensionFilter(
            "Road maps",
            "*.pbf",
            "*.osm",
            "*.gz",
            "*.xml",
            "*.geojson",
            "*.json",
            "*.shp",
            "*.gr",
            "*.cedge",
            "*.csv",
            "*.txt");
    private static final FileChooser.ExtensionFilter TABLES =
            new FileChooser.ExtensionFilter("Tables", "*.csv", "*.tsv", "*.txt", "*.gz");
    private static final FileChooser.ExtensionFilter POINTS =
            new FileChooser.ExtensionFilter("Points", "*.csv", "*.tsv", "*.txt", "*.geojson", "*.json", "*.shp");

    private final Workbench bench;
    private final Window window;
    private @Nullable File folder;

    FileActions(Workbench bench, Window window) {
        this.bench = bench;
        this.window = window;
        bench.map.exportPrompt.set(this::exportMap);
        bench.map.crsPrompt.set(() ->
                ask("Coordinate system", "An EPSG code such as EPSG:27700, or “plane” for plain metres:", "EPSG:"));
    }

    void openMap() {
        choose("Open a map", ROADS).ifPresent(file -> bench.map.openFiles(List.of(file)));
    }

    void addPois() {
        choose("Load places to find", POINTS).ifPresent(bench.map::addPois);
    }

    void addIncidents() {
        choose("Load incidents", POINTS).ifPresent(bench.map::addIncidents);
    }

    void addZones() {
        choose("Load zones", POINTS).ifPresent(bench.map::addZones);
    }

    void addTraffic() {
        choose("Load speeds or travel times", TABLES).ifPresent(bench.map::addTraffic);
    }

    void scatter() {
        ask(
                        "Scatter places",
                        "Made-up places take the place of the map's own.\nHow many for every 100 junctions (0 to 100)?",
                        "1")
                .ifPresent(text -> {
                    double percent = Text.number(text);
                    if (percent >= 0 && percent <= 100) {
                        bench.map.scatter(percent / 100);
                    } else {
                        bench.notice.set(Notice.error(
                                "Could not scatter",
                                new InputException("Give a number from 0 to 100, not “" + text + "”.")));
                    }
                });
    }

    void safetyFromAttribute() {
        ask("Safety from an attribute", "The attribute or tag that holds a number for each road.\nHigher is safer.", "")
                .ifPresent(bench.map::useSafetyAttribute);
    }

    void exportPicture() {
        Frame frame = bench.frame();
        Viewport view = bench.camera.goal();
        if (frame != null) {
            export(
                    "Picture",
                    ".png",
                    file -> OutputFile.write(
                            file,
                            bytes -> Pictures.writePng(
                                    Pictures.of(frame, view.resized(view.width(), view.height(), 2)), bytes)));
        }
    }

    void exportAnswer() {
        Optional.ofNullable(bench.query.replay.get())
                .ifPresent(replay -> export("GeoJSON", ".geojson", file -> AnswerGeoJson.write(replay.answer(), file)));
    }

    void exportMap() {
        Runnable markSaved = bench.map.history.savePoint();
        Optional.ofNullable(bench.map.opened.get())
                .ifPresent(opened -> export("Plain map", PlainMapWriter.EXTENSION, file -> {
                    PlainMapWriter.write(opened.map(), file);
                    Platform.runLater(markSaved);
                }));
    }

    private void export(String kind, String extension, Consumer<Path> write) {
        FileChooser chooser = chooser("Export", new FileChooser.ExtensionFilter(kind, "*" + extension));
        chooser.setInitialFileName(requireNonNull(bench.map.shown.get())
                        .title()
                        .replaceAll("[^\\p{L}\\p{N}]+", "-")
                        .toLowerCase(Locale.ROOT)
                + extension);
        remembered(chooser.showSaveDialog(window)).ifPresent(file -> {
            Path named = OutputFile.hasExtension(file, extension) ? file : Path.of(file + extension);
            // The dialog asked before replacing the name that was typed, not this one.
            if (named.equals(file) || !Files.exists(named)) {
                bench.save(named, write);
            } else {
                bench.notice.set(Notice.info(
                        "Replace " + named.getFileName() + "?",
                        "A file of that name exists.",
                        new Notice.Action("Replace", () -> bench.save(named, write))));
            }
        });
    }

    private Optional<Path> choose(String title, FileChooser.ExtensionFilter filter) {
        return remembered(chooser(title, filter, ALL).showOpenDialog(window));
    }

    private FileChooser chooser(String title, FileChooser.ExtensionFilter... filters) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().addAll(filters);
        chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
        return chooser;
    }

    private Optional<Path> remembered(@Nullable File file) {
        folder = file == null ? folder : file.getParentFile();
        return Optional.ofNullable(file).map(File::toPath);
    }

    private Optional<String> ask(String title, String question, String preset) {
        TextInputDialog dialog = new TextInputDialog(preset);
        dialog.initOwner(window);
        dialog.setTitle(title);
        dialog.setHeaderText(question);
        dialog.setGraphic(null);
        return dialog.showAndWait();
    }
}
