package org.waylight.app.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.shell.Workbench;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.formats.FileGuess;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.ImportOptions;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.DiagnosticsLayer;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;
import org.waylight.render.zones.ZonesLayer;

/** A file that is being imported: what it seems to be, what the user says it is, and a preview of the outcome. */
public final class ImportModel {
    public static final int PREVIEW_WIDTH = 400;
    public static final int PREVIEW_HEIGHT = 300;

    /** Null while nothing is being imported. */
    public final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

    public final ObjectProperty<FileGuess> guess = new SimpleObjectProperty<>(FileGuess.ROADS);
    public final ObjectProperty<@Nullable Preview> preview = new SimpleObjectProperty<>();
    /** Why there is no preview; empty if there is one, or one is on its way. */
    public final StringProperty refusal = new SimpleStringProperty("");

    public final Worker worker =
            new Worker("import", 0, fault -> refusal.set(Notice.error("", fault).text()));
    private final Workbench bench;
    private final Deque<Path> waiting = new ArrayDeque<>();
    /** By the word of a key, such as "crs", or by "column" and a meaning. */
    private final Map<String, String> choices = new TreeMap<>();

    /** The map as it would be. */
    public record Preview(ImportOptions request, MapModel.Arrival arrival, String summary, BufferedImage picture) {}

    public ImportModel(Workbench bench) {
        this.bench = bench;
    }

    /** One after another, tables last, and leaving out the files that only go with another. */
    public void offer(List<Path> files) {
        List<Path> usable = files.stream()
                .filter(each -> !each.toString()
                        .matches("(?i).*\\.(dbf|shx|prj|cpg|sbn|sbx|qix|shp\\.xml|co|co\\.gz|cnode|cnode\\.txt)"))
                .toList();
        waiting.clear();
        (usable.isEmpty() ? files : usable)
                .stream()
                        .sorted(Comparator.comparing(each -> each.toString().matches("(?i).*\\.(csv|tsv|txt|xlsx)")))
                        .forEach(waiting::add);
        next();
    }

    public void offer(Path one, FileRole role) {
        waiting.clear();
        begin(one, Map.of("role", Words.of(role)));
    }

    public String choice(String word) {
        FileGuess guessed = guess.get();
        return choices.getOrDefault(
                word,
                switch (word) {
                    case "role" -> Words.of(bench.map.opened.get() == null ? FileRole.ROADS : guessed.role());
                    case "layer" -> guessed.layers().stream().findFirst().orElse("");
                    default -> "";
                });
    }

    public FileRole role() {
        return Words.parse("role", choice("role"), FileRole.class);
    }

    /** An empty value leaves it to the file. */
    public void choose(String word, String value) {
        if (!value.strip().equals(choice(word))) {
            choices.put(word, value.strip());
            if (word.equals("layer")) {
                choices.keySet().removeIf(key -> key.startsWith("column"));
                guessAgain();
            } else {
                refresh();
            }
        }
    }

    public void accept() {
        Preview shown = preview.get();
        Path imported = file.get();
        if (shown != null && imported != null) {
            file.set(null);
            preview.set(null);
            bench.map.accept(shown.arrival, shown.request, () -> {
                bench.home.remember(imported);
                bench.notice.set(Notice.info(
                        "Imported " + imported.getFileName(),
                        Stream.concat(Stream.of(shown.summary), shown.arrival.opened().warnings().stream())
                                .collect(joining("\n")),
                        new Notice.Action("Show map health", () -> bench.parts.add(DiagnosticsLayer.LAYER))));
                next();
            });
        }
    }

    /** Goes on to the next file that waits, if any does. */
    public void next() {
        worker.cancel();
        file.set(null);
        preview.set(null);
        Optional.ofNullable(waiting.poll()).ifPresent(one -> begin(one, Map.of()));
    }

    private void begin(Path one, Map<String, String> given) {
        choices.clear();
        choices.putAll(given);
        guess.set(FileGuess.ROADS);
        file.set(one);
        guessAgain();
    }

    private void guessAgain() {
        Path one = requireNonNull(file.get());
        Optional<String> layer = Optional.ofNullable(choices.get("layer"));
        preview.set(null);
        refusal.set("");
        worker.submit(() -> FileGuess.of(one, layer), guessed -> {
            guess.set(guessed);
            refresh();
        });
    }

    private void refresh() {
        FileRole role = role();
        Palette palette = bench.palette.get();
        preview.set(null);
        refusal.set("");
        ImportOptions request;
        try {
            request = new ImportForm(this::choice).optionsFor(requireNonNull(file.get()), role);
        } catch (InputException refused) {
            worker.cancel();
            refusal.set(Notice.error("", refused).text());
            return;
        }
        Supplier<MapModel.Arrival> reading = bench.map.reader(request);
        worker.submit(
                () -> {
                    MapModel.Arrival arrival = reading.get();
                    RoadMap map = arrival.opened().map();
                    Set<MapLayer> parts = Set.of(
                            role == FileRole.INCIDENTS
                                    ? new IncidentsLayer()
                                    : role == FileRole.ZONES ? ZonesLayer.LAYER : PlacesLayer.LAYER);
                    return new Preview(
                            request,
                            arrival,
                            summary(role, map),
                            Pictures.of(
                                    new Frame(
                                            new Backdrop(map, palette, role == FileRole.ROADS ? Set.of() : parts),
                                            null,
                                            0,
                                            -1,
                                            null),
                                    Viewport.of(PREVIEW_WIDTH, PREVIEW_HEIGHT, 1)
                                            .fitting(map.network().junctions().bounds(), 12)));
                },
                preview::set);
    }

    private static String summary(FileRole role, RoadMap map) {
        Network network = map.network();
        return "Read "
                + switch (role) {
                    case POIS -> Units.count(map.pois().count(), "place");
                    case INCIDENTS -> Units.count(map.incidents().all().size(), "incident");
                    case ZONES -> Units.count(map.zones().size(), "zone");
                    case TRAFFIC -> "the times of " + Units.count(network.timedRoadCount(), "road");
                    case ROADS ->
                        Units.count(network.roadCount(), "road") + ", "
                                + Units.distance(Units.metres(network.totalLengthMm())) + " in all, and "
                                + Units.count(map.pois().count(), "place");
                } + ".";
    }
}
