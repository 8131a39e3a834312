package org.waylight.app.model;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.render.Backdrop;
import org.waylight.render.Frame;
import org.waylight.render.Palette;

/** All the models of one window, and what ties them together. */
public final class Workbench implements AutoCloseable {
    public final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();
    public final ObjectProperty<Palette> palette = new SimpleObjectProperty<>(Palette.DARK);
    public final ObservableSet<Backdrop.Part> parts = FXCollections.observableSet(EnumSet.noneOf(Backdrop.Part.class));
    public final Camera camera = new Camera();
    public final Playback playback = new Playback();
    public final MapModel map = new MapModel(notice::set, this::arrive);
    public final QueryModel query = new QueryModel(map.shown, playback, notice::set);

    private final Worker finder =
            new Worker("finder", 0, fault -> notice.set(Notice.error("Could not search the names", fault)));
    private final Worker writer =
            new Worker("writer", Long.MAX_VALUE, fault -> notice.set(Notice.error("Could not save that", fault)));
    private @Nullable PlaceFinder names;

    /** What the map shows now; null until a map is open. */
    public @Nullable Frame frame() {
        RoadMap shown = map.shown.get();
        return shown == null
                ? null
                : new Frame(
                        new Backdrop(shown, palette.get(), parts),
                        query.replay.get(),
                        playback.position.get(),
                        query.selected.get(),
                        query.pin.get());
    }

    public void fitMap() {
        Optional.ofNullable(map.shown.get())
                .ifPresent(shown -> camera.fit(shown.network().junctions().bounds()));
    }

    public void fitAnswer() {
        Optional.ofNullable(query.replay.get()).ifPresent(replay -> camera.fit(replay.answerBounds()));
    }

    public void find(String text, Consumer<List<PlaceFinder.Hit>> onFound) {
        RoadMap shown = map.shown.get();
        if (shown != null) {
            finder.submit(
                    () -> {
                        PlaceFinder known = names != null && names.isFor(shown) ? names : new PlaceFinder(shown);
                        names = known;
                        return known.find(text);
                    },
                    onFound);
        }
    }

    /** Writes a file in the background, and says how that went. */
    public void save(Path file, Consumer<Path> write) {
        writer.submit(
                () -> {
                    write.accept(file);
                    return file;
                },
                saved -> notice.set(Notice.info("Saved", saved.toString())));
    }

    private void arrive(MapModel.Arrival arrival) {
        RoadMap next = arrival.opened().map();
        RoadMap before = map.shown.get();
        boolean newRoads =
                before == null || before.network().junctions() != next.network().junctions();
        query.changeAndPlay(() -> {
            map.hiddenKinds.set(arrival.hiddenKinds());
            map.opened.set(arrival.opened());
            if (newRoads || (before != null && !before.incidents().equals(next.incidents()))) {
                parts.retainAll(Backdrop.usualParts(next));
                parts.addAll(Backdrop.usualParts(next));
            }
            arrival.firstQuery().ifPresent(first -> {
                query.pin.set(first.start());
                query.values.put(SafestNearby.DC.id(), first.limitMetres());
                camera.jumpTo(first.area());
            });
        });
    }

    @Override
    public void close() {
        List.of(map.loader, query.searcher, finder, writer).forEach(Worker::close);
    }
}
