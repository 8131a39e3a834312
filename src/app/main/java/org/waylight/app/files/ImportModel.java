package org.waylight.app.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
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
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.Units;
import org.waylight.formats.FileGuess;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.Direction;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.ImportOptions;
import org.waylight.formats.report.ImportReport;
import org.waylight.render.basemap.DiagnosticsLayer;
import org.waylight.render.canvas.Palette;

/** A file that is being imported: what it seems to be, what the user says it is, and a preview of the outcome. */
public final class ImportModel {

    /** Null while nothing is being imported. */
    public final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

    final ObjectProperty<FileGuess> guess = new SimpleObjectProperty<>(FileGuess.ROADS);
    final ObjectProperty<@Nullable Preview> preview = new SimpleObjectProperty<>();
    /**
     * The report and the picture of the last reading. They stay while the file is read again, so that nothing jumps.
     */
    final ObjectProperty<@Nullable ImportReport> report = new SimpleObjectProperty<>();

    final ObjectProperty<@Nullable ImportPicture> picture = new SimpleObjectProperty<>();
    /** Why there is no preview; empty if there is one, or one is on its way. */
    final StringProperty refusal = new SimpleStringProperty("");

    private final Worker worker;
    private final Worker painter;
    private final MapModel mapModel;
    private final Appearance appearance;
    private final ObservableObjectValue<Palette> theme;
    private final Home home;
    private final Consumer<Notice> notify;
    private final Deque<Path> waiting = new ArrayDeque<>();
    /** By the word of a key, such as "crs", or by "column" and a meaning. */
    private final Map<String, String> choices = new TreeMap<>();

    private final Map<String, Direction> oneWayCodes = new HashMap<>();
    /** The middle of the close-up, in the map's plane; empty for the whole map. */
    private Optional<Point> closeUp = Optional.empty();

    /**
     * The map as it would be.
     *
     * @param spot where a close-up begins; finding it may build the map's spatial index, so the worker does that
     */
    public record Preview(ImportOptions request, MapModel.Arrival arrival, String summary, Point spot) {}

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
        worker = background.worker("import", Duration.ZERO, this::refuse);
        painter = background.worker("import picture", Duration.ZERO, this::refuse);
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

    String choice(String word) {
        FileGuess guessed = guess.get();
        return choices.getOrDefault(
                word,
                switch (word) {
                    case "role" -> Words.of(mapModel.opened.get() == null ? FileRole.ROADS : guessed.role());
                    case "layer" -> guessed.layers().stream().findFirst().orElse("");
                    default -> "";
                });
    }

    FileRole role() {
        return Words.parse("role", choice("role"), FileRole.class);
    }

    /** An empty value leaves it to the file. */
    void choose(String word, String value) {
        if (!value.strip().equals(choice(word))) {
            choices.put(word, value.strip());
            if (word.equals("layer") || word.equals("role")) {
                choices.keySet().removeIf(key -> key.startsWith("column"));
                forgetReading();
            } else if (word.equals(ImportForm.fieldOf(Column.ONEWAY))) {
                oneWayCodes.clear();
            }
            if (word.equals("layer")) {
                guessAgain();
            } else {
                refresh();
            }
        }
    }

    /** Says what a value of the one-way column means. */
    void chooseCode(String value, Direction meaning) {
        if (oneWayCodes.put(value, meaning) != meaning) {
            refresh();
        }
    }

    /** Whether the map is being read for walking, so that no one-way rule counts. */
    boolean ignoresOneWay() {
        Preview shown = preview.get();
        return choice("mode").equals("walk")
                || (shown != null && shown.arrival.opened().mode().equals(Optional.of(TravelMode.WALK)));
    }

    /** Moves the close-up to a point of the picture. */
    void lookCloserAt(double x, double y) {
        closeUp = Optional.ofNullable(picture.get()).map(shown -> shown.view().toMap(x, y));
        paint();
    }

    /** Goes from the whole map to a close-up, or back. */
    void switchZoom() {
        closeUp = Optional.ofNullable(preview.get())
                .filter(shown -> closeUp.isEmpty())
                .map(shown -> shown.spot);
        paint();
    }

    void accept() {
        Preview shown = preview.get();
        Path imported = file.get();
        if (shown != null && imported != null) {
            file.set(null);
            preview.set(null);
            mapModel.accept(shown.arrival, shown.request, () -> {
                home.remember(imported);
                notify.accept(Notice.info(
                        "Imported " + imported.getFileName(),
                        shown.summary,
                        mapModel.reportAction(),
                        new Notice.Action("Show map health", () -> appearance.layers.add(DiagnosticsLayer.LAYER))));
                next();
            });
        }
    }

    /** Goes on to the next file that waits, if any does. */
    void next() {
        worker.cancel();
        file.set(null);
        preview.set(null);
        Optional.ofNullable(waiting.poll()).ifPresent(one -> begin(one, Map.of()));
    }

    private void begin(Path one, Map<String, String> given) {
        choices.clear();
        choices.putAll(given);
        forgetReading();
        guess.set(FileGuess.ROADS);
        file.set(one);
        guessAgain();
    }

    private void forgetReading() {
        painter.cancel();
        oneWayCodes.clear();
        closeUp = Optional.empty();
        report.set(null);
        picture.set(null);
    }

    private void refuse(Throwable fault) {
        painter.cancel();
        picture.set(null);
        refusal.set(Notice.error("", fault).text());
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
        preview.set(null);
        refusal.set("");
        ImportOptions request;
        try {
            request = new ImportForm(this::choice, oneWayCodes).optionsFor(requireNonNull(file.get()), role);
        } catch (InputException refused) {
            worker.cancel();
            refuse(refused);
            return;
        }
        Supplier<MapModel.Arrival> reading = mapModel.reader(request);
        worker.submit(() -> previewOf(reading.get(), request, role), shown -> {
            ImportReport read = shown.arrival.opened().report(role).orElseThrow();
            // Arrows can be read only from close by, so a file with one-way codes opens on a close-up.
            if (report.get() == null && read.oneWayCodes().isPresent()) {
                closeUp = Optional.of(shown.spot);
            }
            preview.set(shown);
            report.set(read);
            paint();
        });
    }

    private static Preview previewOf(MapModel.Arrival arrival, ImportOptions request, FileRole role) {
        RoadMap map = arrival.opened().map();
        return new Preview(request, arrival, summary(role, map), ImportPicture.tellingSpot(map.network()));
    }

    private void paint() {
        Preview shown = preview.get();
        FileRole role = role();
        Optional<Point> centre = closeUp;
        Palette palette = theme.get();
        if (shown != null) {
            painter.submit(() -> ImportPicture.of(shown.arrival.opened().map(), role, centre, palette), picture::set);
        }
    }

    private static String summary(FileRole role, RoadMap map) {
        Network network = map.network();
        return "Read "
                + switch (role) {
                    case POIS -> Units.count(map.pois().count(), "place");
                    case INCIDENTS -> Units.count(map.incidents().all().size(), "incident");
                    case HOMES ->
                        Units.count(map.homes().all().size(), "home")
                                + (map.homes().areWeighted()
                                        ? ", with "
                                                + Units.number(
                                                        Math.rint(map.homes().totalWeight())) + " people"
                                        : "");
                    case ZONES -> Units.count(map.zones().size(), "zone");
                    case BOUNDARY ->
                        "a boundary of "
                                + Units.count(
                                        map.incidents().coverage().boundary().size(), "polygon");
                    case CONTEXT ->
                        "the context. The base map now has "
                                + Units.count(map.baseMap().features().size(), "feature");
                    case TRAFFIC -> "the times of " + Units.count(network.timedRoadCount(), "road");
                    case ROADS ->
                        Units.count(network.roadCount(), "road") + ", "
                                + Units.distance(Units.metres(network.totalLengthMm())) + " in all, and "
                                + Units.count(map.pois().count(), "place");
                } + ".";
    }
}
