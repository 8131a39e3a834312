package org.waylight.app.debug;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.extension.Models;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.Background;
import org.waylight.app.work.FileWatch;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.FileVersion;
import org.waylight.formats.plugins.Plugins;
import org.waylight.formats.traces.ForeignTrace;

/** Plug-ins and traces from files. The one that runs, and the rival, are loaded again whenever their files change. */
public final class OwnAlgorithms {
    /** When a file was last loaded again, or why that failed. Empty until it is. */
    final StringProperty news = new SimpleStringProperty("");

    private final Models models;
    private final QueryModel query;
    private final ExampleModel examples;
    private final Panels panels;
    private final VersusModel versus;
    private final Home home;
    private final Worker reloader;

    /** The notice of a failed reload, which the next that succeeds takes down. */
    private final ObjectProperty<@Nullable Notice> notice;

    private @Nullable Notice failure;

    OwnAlgorithms(
            Models models,
            ExampleModel examples,
            Panels panels,
            VersusModel versus,
            Home home,
            ObjectProperty<@Nullable Notice> notice) {
        this.models = models;
        this.examples = examples;
        this.panels = panels;
        this.versus = versus;
        this.home = home;
        this.notice = notice;
        query = models.query();
        Background background = models.background();
        reloader = background.worker("reloads", Duration.ZERO, fault -> {
            failure = Notice.error("Could not load it again", fault);
            notice.set(failure);
            news.set("The last version that worked is shown.");
        });
        BooleanSupplier isBusy = () -> reloader.busy().get()
                || query.searcher.busy().get()
                || versus.busy().get();
        FileWatch jar = new FileWatch(background, true, isBusy, this::reloadJar);
        FileWatch rivalJar = new FileWatch(background, true, isBusy, this::reloadJar);
        FileWatch trace = new FileWatch(background, false, isBusy, this::reloadTrace);
        FileWatch rivalTrace = new FileWatch(background, false, isBusy, this::reloadRivalTrace);
        query.algorithm.subscribe(chosen -> jar.follow(fileOf(chosen)));
        query.running.subscribe(shown -> trace.follow(fileOf(shown).filter(file -> shown instanceof ForeignTrace)));
        versus.rival.subscribe(rival -> {
            Optional<Algorithm> followed = Optional.ofNullable(rival)
                    .filter(other -> other.kept().isEmpty())
                    .map(VersusModel.Rival::algorithm);
            rivalTrace.follow(followed.filter(ForeignTrace.class::isInstance).flatMap(OwnAlgorithms::fileOf));
            rivalJar.follow(
                    followed.filter(other -> !(other instanceof ForeignTrace)).flatMap(OwnAlgorithms::fileOf));
        });
    }

    /** The file that an algorithm was loaded from; empty for a built-in one. */
    static Optional<FileVersion> fileOf(Algorithm algorithm) {
        return algorithm instanceof FileVersion.Holder holder ? Optional.of(holder.fileVersion()) : Optional.empty();
    }

    /** A jar is a program, so it is run only on the user's word. */
    public void offerPlugin(Path jar) {
        notice.set(Notice.info(
                "Load " + jar.getFileName() + "?",
                "A plug-in is a program, and can do all that you can. It is loaded "
                        + "again whenever it changes. To have it at every start, put it in " + home.resolve("plugins")
                        + ".",
                new Notice.Action("Load it", () -> models.map()
                        .work("Loading the plug-in", () -> Plugins.load(jar), this::play))));
    }

    public void openTrace(Path file) {
        MapModel map = models.map();
        Optional<RoadMap> open = Optional.ofNullable(map.shown.get());
        map.work("Reading the trace", () -> ForeignTrace.read(file, open), trace -> {
            news.set("");
            show(trace, () -> {
                panels.openFirst(Workspace.DEBUG);
                if (!models.camera().goal().bounds().contains(trace.bounds())) {
                    models.camera().fit(trace.bounds());
                }
            });
        });
    }

    /** Reads a trace, and holds the search against it. */
    void compareWithTrace(Path file) {
        RoadMap open = models.map().shown.get();
        if (open != null) {
            models.map().work("Reading the trace", () -> ForeignTrace.readOn(file, open), this::compareWith);
        }
    }

    /**
     * The search takes the trace's start and destination, since it could else only differ. If the question has no
     * destination and the trace has, the plainest question about routes takes its place.
     */
    void compareWith(ForeignTrace trace) {
        examples.cancel();
        query.changeAndPlay(() -> {
            if (trace.destination().isPresent()
                    && !query.question.getValue().ends().hasDestination()) {
                Catalog.questions().stream()
                        .filter(other -> other.ends() == Question.Ends.TWO_ON_ROADS
                                && other.objective().equals(trace.question().objective()))
                        .min(Comparator.comparingInt(other -> other.parameters().size()))
                        .ifPresent(query::ask);
            }
            query.pin.set(trace.start());
            trace.destination().ifPresent(query.endPin::set);
        });
        versus.compareWith(trace);
        panels.open(Debugger.VERSUS);
    }

    private void play(List<Algorithm> found) {
        news.set("");
        query.refreshQuestions();
        examples.ask(found.get(0).question());
        query.play(found.get(0));
        // A jar with a question of its own is more likely there to be asked than to be debugged.
        if (Catalog.algorithms(found.get(0).question()).stream()
                .anyMatch(other -> fileOf(other).isEmpty())) {
            panels.switchTo(Workspace.DEBUG);
        }
    }

    /** Plays a trace, on a map of its own if it does not lie on the open one. */
    private void show(ForeignTrace trace, Runnable afterwards) {
        Runnable play = () -> {
            examples.cancel();
            afterwards.run();
            query.pin.set(trace.start());
            query.demonstrate(trace.query());
        };
        RoadMap map = trace.map();
        if (map.equals(models.map().shown.get())) {
            play.run();
        } else {
            models.map().show(OpenedMap.made(map, Optional.empty()), () -> {
                models.appearance().layers.clear();
                query.searcher.cancel();
                play.run();
            });
        }
    }

    private void reloadJar(FileVersion changed) {
        reloader.submit(() -> Plugins.load(changed.file()), found -> {
            announce();
            query.refreshQuestions();
            Optional.ofNullable(versus.rival.get())
                    .filter(rival -> rival.kept().isEmpty())
                    .flatMap(rival -> successorOf(rival.algorithm(), changed, found))
                    .ifPresent(versus::compareWith);
            successorOf(query.algorithm.get(), changed, found).ifPresent(next -> {
                models.playback().keepPlaceInNext();
                query.choose(next);
            });
        });
    }

    /** The algorithm of a rebuilt jar that takes the place of one from that jar: its namesake, or else the first. */
    private static Optional<Algorithm> successorOf(Algorithm old, FileVersion jar, List<Algorithm> found) {
        return found.stream()
                .filter(next -> fileOf(old).map(FileVersion::file).equals(Optional.of(jar.file()))
                        && next.question().equals(old.question()))
                .min(Comparator.comparing(next -> !next.id().equals(old.id())));
    }

    private void reloadTrace(FileVersion changed) {
        Algorithm before = query.running.getValue();
        Optional<RoadMap> open = Optional.ofNullable(models.map().shown.get());
        reloader.submit(() -> ForeignTrace.read(changed.file(), open), trace -> {
            if (before.equals(query.running.getValue())) {
                announce();
                show(trace, () -> {
                    models.playback().keepPlaceInNext();
                    models.camera().bringIntoView(trace.bounds());
                });
            }
        });
    }

    private void reloadRivalTrace(FileVersion changed) {
        VersusModel.Rival before = versus.rival.get();
        RoadMap open = requireNonNull(models.map().shown.get());
        reloader.submit(() -> ForeignTrace.readOn(changed.file(), open), trace -> {
            if (Objects.equals(before, versus.rival.get())) {
                announce();
                versus.compareWith(trace);
            }
        });
    }

    private void announce() {
        news.set("Loaded again at "
                + LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT))
                + ".");
        if (failure != null && failure.equals(notice.get())) {
            notice.set(null);
        }
    }
}
