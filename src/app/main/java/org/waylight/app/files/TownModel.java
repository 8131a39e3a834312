package org.waylight.app.files;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Home;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Progress;
import org.waylight.formats.online.Area;
import org.waylight.formats.online.Nominatim;
import org.waylight.formats.online.Overpass;
import org.waylight.formats.online.Town;

/**
 * The way from a name to a downloaded map: the search, its matches, the area that is chosen, and the download. Only
 * {@link #search} and {@link #download} go online. A failure keeps every choice, so that it can be tried again.
 */
final class TownModel {
    /** Above this size the user is told that a dense city will take a while. */
    private static final double LARGE_SQUARE_KM = 30;

    /** What is going on in the background. */
    enum Activity {
        NONE,
        SEARCHING,
        DOWNLOADING
    }

    final StringProperty name = new SimpleStringProperty("");
    final StringProperty nominatimServer = new SimpleStringProperty("");
    final StringProperty overpassServer = new SimpleStringProperty("");
    final ObjectProperty<List<Town>> matches = new SimpleObjectProperty<>(List.of());
    final ObjectProperty<@Nullable Town> chosen = new SimpleObjectProperty<>();

    /** Whether to take the whole of the chosen town, and not a square round its centre. */
    final BooleanProperty takesWhole = new SimpleBooleanProperty();

    final DoubleProperty kmAcross = new SimpleDoubleProperty(Town.USUAL_KM_ACROSS);

    /** What would be downloaded; empty until a town is chosen. */
    final ObjectBinding<Optional<Area>> area =
            Bindings.createObjectBinding(this::chosenArea, chosen, takesWhole, kmAcross);

    final ObjectProperty<Activity> activity = new SimpleObjectProperty<>(Activity.NONE);

    /** How far the activity has got. */
    final StringProperty stage = new SimpleStringProperty("");

    /** Why the last search or download gave nothing; empty if it did not fail. */
    final StringProperty problem = new SimpleStringProperty("");

    private final Home home;
    private final Downloads downloads;
    private final Background background;
    private final Consumer<Path> open;
    private final Nominatim nominatim;
    private final Worker worker;

    /** @param open is given each file that has been downloaded */
    TownModel(Home home, Downloads downloads, Background background, Consumer<Path> open) {
        this.home = home;
        this.downloads = downloads;
        this.background = background;
        this.open = open;
        nominatim = new Nominatim(home.resolve(Nominatim.CACHE_FOLDER));
        worker = background.worker("town", Duration.ZERO, this::fail);
        chosen.subscribe(town -> takesWhole.set(town != null && town.isBestWhole()));
        resume();
    }

    /** Takes the servers from the settings, which "Download this area" shares, and forgets an old failure. */
    void resume() {
        nominatimServer.set(home.get("nominatim", Nominatim.USUAL_ADDRESS));
        overpassServer.set(home.get("overpass", Overpass.USUAL_ADDRESS));
        problem.set("");
    }

    /** Looks up the name. Coordinates are their own match, and need no server. */
    void search() {
        String wanted = name.get().strip();
        if (wanted.isEmpty()) {
            return;
        }
        show(List.of());
        begin(Activity.SEARCHING, "Searching");
        String server = remembered("nominatim", nominatimServer, Nominatim.USUAL_ADDRESS);
        worker.submit(
                () -> Town.ofCoordinates(wanted).map(List::of).orElseGet(() -> nominatim.search(server, wanted)),
                found -> {
                    show(found);
                    activity.set(Activity.NONE);
                    if (found.isEmpty()) {
                        fail(new InputException(Nominatim.nothingFound(wanted)));
                    }
                });
    }

    /** Downloads the chosen area, runs an action, and opens the map. */
    void download(Runnable onDone) {
        Town town = chosen.get();
        if (town == null || activity.get() != Activity.NONE) {
            return;
        }
        Area wanted = area.get().orElseThrow();
        String server = remembered("overpass", overpassServer, Overpass.USUAL_ADDRESS);
        Progress progress = (words, share) -> background.onUiThread(() -> stage.set(words));
        begin(Activity.DOWNLOADING, "Downloading");
        worker.submit(() -> downloads.fetch(server, town.name(), wanted, progress), file -> {
            activity.set(Activity.NONE);
            onDone.run();
            open.accept(file);
        });
    }

    /** Ends the search or the download that is running. */
    void stop() {
        worker.cancel();
        activity.set(Activity.NONE);
    }

    /** The size of the whole town, or why it cannot be taken whole. */
    String wholeInWords() {
        Town town = chosen.get();
        if (town == null) {
            return "";
        }
        return town.extent()
                .map(extent -> town.whole().isPresent()
                        ? extent.inWords()
                        : extent.sizeInWords() + " is over the limit of " + Overpass.MOST_SQUARE_KM + " km²")
                .orElse("The map knows it only as a point");
    }

    String squareInWords() {
        Town town = chosen.get();
        return town == null ? "" : Area.around(town.centre(), kmAcross.get()).inWords();
    }

    /** What to expect of the download, if there is anything to say. */
    String advice() {
        return area.get().filter(wanted -> wanted.squareKm() > LARGE_SQUARE_KM).isPresent()
                ? "In a dense city, an area this large takes minutes to download."
                : "";
    }

    private Optional<Area> chosenArea() {
        return Optional.ofNullable(chosen.get()).map(town -> town.whole()
                .filter(whole -> takesWhole.get())
                .orElseGet(() -> Area.around(town.centre(), kmAcross.get())));
    }

    private void show(List<Town> found) {
        matches.set(found);
        chosen.set(found.isEmpty() ? null : found.get(0));
    }

    private void begin(Activity next, String words) {
        problem.set("");
        stage.set(words);
        activity.set(next);
    }

    private void fail(Throwable fault) {
        activity.set(Activity.NONE);
        String cause = Notice.error("Could not open the town", fault).text();
        // A message may begin with a host's name, which keeps its lower case.
        problem.set(cause.matches("(?s)\\S+\\.\\S.*") ? cause : Ui.capitalised(cause));
    }

    /** A server's address that has been left empty goes back to the usual one. */
    private String remembered(String key, StringProperty server, String usual) {
        server.set(server.get().isBlank() ? usual : server.get().strip());
        home.put(key, server.get());
        return server.get();
    }
}
