package org.waylight.app.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SaveQueue;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.OpenedMap;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.source.Origin;

/** Saves the open project, and keeps a copy of unsaved work from which it can be recovered after a crash. */
public final class Projects implements AutoCloseable {
    private static final Duration COPY_EVERY = Duration.ofSeconds(10);

    /** A copy that is being written is left to finish, since a newer one could otherwise stop each before its end. */
    private static final Duration COPY_GRACE = Duration.ofDays(1);

    private static final Pattern COPY_NAME = Pattern.compile("unsaved-(\\d{1,18})-\\d+\\" + Project.EXTENSION);

    /** Where Save writes; null until the project has a file. */
    public final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

    private final MapModel mapModel;
    private final Snapshots snapshots;
    private final Home home;
    private final SaveQueue saves;
    private final Consumer<Notice> notify;
    private final Path copy;
    private final Worker copier;
    private final Background background;
    private boolean isClosed;
    private @Nullable RoadMap copied;

    public Projects(
            MapModel mapModel,
            Snapshots snapshots,
            Home home,
            SaveQueue saves,
            Background background,
            Consumer<Notice> notify) {
        this.mapModel = mapModel;
        this.snapshots = snapshots;
        this.home = home;
        this.saves = saves;
        this.background = background;
        this.notify = notify;
        copy = home.resolve(
                "unsaved-" + ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + Project.EXTENSION);
        copier = background.worker(
                "recovery",
                COPY_GRACE,
                fault -> notify.accept(Notice.error("No copy of your unsaved work could be kept", fault)));
        mapModel.opened.subscribe((before, after) -> {
            if (before == null || after == null || !after.isVersionOf(before)) {
                file.set(null);
            }
        });
        keepCopyLater();
    }

    /** Notes that the open map came from a file. */
    public void opened(Path source) {
        home.remember(source);
        file.set(OutputFile.hasExtension(source, Project.EXTENSION) ? source : null);
    }

    /** Saves the project as it is now, however long the writing has to wait. */
    public void saveTo(Path target, Runnable afterwards) {
        OpenedMap saved = requireNonNull(mapModel.opened.get());
        Optional<Snapshot> snapshot = Optional.of(snapshots.capture());
        Runnable markSaved = mapModel.history.savePoint();
        saves.save(target, path -> Project.write(saved.map(), snapshot, saved.origin(), path), () -> {
            home.remember(target);
            // The save may have waited its turn while the user opened another map, which must not take this file.
            if (saved.isVersionOf(requireNonNull(mapModel.opened.get()))) {
                markSaved.run();
                file.set(target);
                keepCopy();
            }
            afterwards.run();
        });
    }

    /** Brings the copy up to date, or removes it if all is saved. */
    public void keepCopy() {
        RoadMap map = mapModel.history.hasUnsavedEdits()
                ? requireNonNull(mapModel.opened.get()).map()
                : null;
        if (map != copied) {
            copied = map;
            Optional<Snapshot> snapshot = Optional.ofNullable(map).map(unsaved -> snapshots.capture());
            Optional<Origin> origin = Optional.ofNullable(mapModel.opened.get()).flatMap(OpenedMap::origin);
            copier.submit(
                    () -> {
                        if (map == null) {
                            return copy.toFile().delete();
                        }
                        OutputFile.makeFolder(requireNonNull(copy.getParent()));
                        Project.write(map, snapshot, origin, copy);
                        return true;
                    },
                    done -> {});
        }
    }

    /** Offers what a window that is no longer running has left. */
    public void offerRecovery() {
        HomeFolder.list(requireNonNull(copy.getParent()), Project.EXTENSION).stream()
                .filter(Projects::isOrphan)
                .findFirst()
                .ifPresent(left -> notify.accept(Notice.info(
                        "Recover your work?",
                        "Waylight ended with edits that were not saved.",
                        new Notice.Action(
                                "Recover it",
                                () -> mapModel.load(OpenOptions.of(left.toString()), () -> {
                                    mapModel.history.markUnsaved();
                                    file.set(null);
                                    copied = left.toFile().renameTo(copy.toFile())
                                            ? requireNonNull(mapModel.opened.get())
                                                    .map()
                                            : null;
                                })),
                        new Notice.Action("Delete it", left.toFile()::delete))));
    }

    private void keepCopyLater() {
        CompletableFuture.delayedExecutor(COPY_EVERY.toMillis(), TimeUnit.MILLISECONDS, background::onUiThread)
                .execute(() -> {
                    if (!isClosed) {
                        keepCopyLater();
                        keepCopy();
                    }
                });
    }

    private static boolean isOrphan(Path file) {
        Matcher name = COPY_NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    @Override
    public void close() {
        isClosed = true;
        copier.cancel();
        copy.toFile().delete();
    }
}
