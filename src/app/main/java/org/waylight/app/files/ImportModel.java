package org.waylight.app.files;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableObjectValue;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.work.Background;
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
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;

/** A file that is being imported: what it seems to be, what the user says it is, and a preview of the outcome. */
public final class ImportModel {
    static final int PREVIEW_WIDTH = 400;
    static final int PREVIEW_HEIGHT = 300;

    /** Null while nothing is being imported. */
    public final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

    final ObjectProperty<FileGuess> guess = new SimpleObjectProperty<>(FileGuess.ROADS);
    final ObjectProperty<@Nullable Preview> preview = new SimpleObjectProperty<>();
    /** Why there is no preview; empty if there is one, or one is on its way. */
    public final StringProperty refusal = new SimpleStringProperty("");

    private final Worker worker;
    private final MapModel mapModel;
    private final Appearance appearance;
    private final ObservableObjectValue<Palette> theme;
    private final Home home;
    private final Consumer<Notice> notify;
    private final Deque<Path> waiting = new ArrayDeque<>();
    /** By the word of a key, such as "crs", or by "column" and a meaning. */
    private final Map<String, String> choices = new TreeMap<>();

    /** The map as it would be. */
    public record Preview(ImportOptions request, MapModel.Arrival arrival, String summary, BufferedImage picture) {}

    public ImportModel(
            MapModel mapModel,
            Appearance appearance,
            ObservableObjectValue<Palette> theme,
            Home home,
            Background background,
            Consumer<Notice> notify) {
        this.mapModel = mapModel;
        this.appearance = appearance;
        this.theme = theme;
        this.home = home;
        this.notify = notify;
        worker = background.worker(
                "import",
                Duration.ZERO,
                fault -> refusal.set(Notice.error("", fault).text()));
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
                    case "role" -> Words.of(mapModel.opened.get() == null ? FileRole.ROADS : guessed.role());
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
            mapModel.accept(shown.arrival, shown.request, () -> {
                home.remember(imported);
                notify.accept(Notice.info(
                        "Imported " + imported.getFileName(),
                        Stream.concat(Stream.of(shown.summary), shown.arrival.opened().warnings().stream())
                                .collect(joining("\n")),
                        new Notice.Action("Show map health", () -> appearance.layers.add(DiagnosticsLayer.LAYER))));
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
        Palette palette = theme.get();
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
        Supplier<MapModel.Arrival> reading = mapModel.reader(request);
        worker.submit(
                () -> {
                    MapModel.Arrival arrival = reading.get();
                    RoadMap map = arrival.opened().map();

                    return new Preview(
                            request,
                            arrival,
                            summary(role, map),
                            Pictures.of(
                                    new Frame(new Backdrop(map, palette, layersShowing(role)), null, 0, -1, null),
                                    Viewport.of(PREVIEW_WIDTH, PREVIEW_HEIGHT, 1)
                                            .fitting(map.network().junctions().bounds(), 12)));
                },
                preview::set);
    }

    /** The layer that draws what a file holds. It has the id by which requests name that kind of file. */
    private static Set<MapLayer> layersShowing(FileRole role) {
        return MapLayers.withIds(List.of(Words.of(role)));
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
