package org.waylight.app.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.shell.Workbench;
import org.waylight.app.work.Notice;
import org.waylight.app.work.Worker;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;

/** Saves the open project, and keeps a copy of unsaved work from which it can be recovered after a crash. */
public final class Projects implements AutoCloseable {
    private static final javafx.util.Duration COPY_EVERY = javafx.util.Duration.seconds(10);
    private static final Pattern COPY_NAME = Pattern.compile("unsaved-(\\d{1,18})-\\d+\\" + Project.EXTENSION);

    /** Where Save writes; null until the project has a file. */
    public final ObjectProperty<@Nullable Path> file = new SimpleObjectProperty<>();

    private final Workbench bench;
    private final Path copy;
    private final Worker copier = new Worker("recovery", Long.MAX_VALUE, fault -> {});
    private final Timeline clock = new Timeline(new KeyFrame(COPY_EVERY, event -> keepCopy()));
    private @Nullable RoadMap copied;

    public Projects(Workbench bench) {
        this.bench = bench;
        copy = bench.home.resolve(
                "unsaved-" + ProcessHandle.current().pid() + "-" + System.currentTimeMillis() + Project.EXTENSION);
        clock.setCycleCount(Animation.INDEFINITE);
        clock.play();
    }

    public void saveTo(Path target, Runnable afterwards) {
        RoadMap map = requireNonNull(bench.map.opened.get()).map();
        Optional<Snapshot> snapshot = Optional.of(Snapshots.capture(bench));
        Runnable markSaved = bench.map.history.savePoint();
        bench.save(target, path -> Project.write(map, snapshot, path), () -> {
            markSaved.run();
            file.set(target);
            bench.home.remember(target);
            keepCopy();
            afterwards.run();
        });
    }

    /** Brings the copy up to date, or removes it if all is saved. */
    public void keepCopy() {
        RoadMap map = bench.map.history.hasUnsavedEdits()
                ? requireNonNull(bench.map.opened.get()).map()
                : null;
        if (map != copied) {
            copied = map;
            Optional<Snapshot> snapshot = Optional.ofNullable(map).map(unsaved -> Snapshots.capture(bench));
            copier.submit(
                    () -> {
                        if (map == null) {
                            return copy.toFile().delete();
                        }
                        OutputFile.makeFolder(requireNonNull(copy.getParent()));
                        Project.write(map, snapshot, copy);
                        return true;
                    },
                    done -> {},
                    fault -> bench.notice.set(Notice.error("No copy of your unsaved work could be kept", fault)));
        }
    }

    /** Offers what a window that is no longer running has left. */
    public void offerRecovery() {
        HomeFolder.list(requireNonNull(copy.getParent()), Project.EXTENSION).stream()
                .filter(Projects::isOrphan)
                .findFirst()
                .ifPresent(left -> bench.notice.set(Notice.info(
                        "Recover your work?",
                        "Waylight ended with edits that were not saved.",
                        new Notice.Action(
                                "Recover it",
                                () -> bench.map.load(OpenOptions.of(left.toString()), () -> {
                                    bench.map.history.markUnsaved();
                                    file.set(null);
                                    copied = left.toFile().renameTo(copy.toFile())
                                            ? requireNonNull(bench.map.opened.get())
                                                    .map()
                                            : null;
                                })),
                        new Notice.Action("Delete it", left.toFile()::delete))));
    }

    private static boolean isOrphan(Path file) {
        Matcher name = COPY_NAME.matcher(String.valueOf(file.getFileName()));
        return name.matches() && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
    }

    @Override
    public void close() {
        clock.stop();
        copier.close();
        copy.toFile().delete();
    }
}
