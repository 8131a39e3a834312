package org.waylight.app.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.formats.exits.TripKeys;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.request.PlainParts;

/** A trip on the timeline: by clicked stops, at random, or along a track. */
public final class TripStudy extends WorkingStudy {
    public final BooleanProperty following = new SimpleBooleanProperty(true);
    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private final Consumer<Notice> notify;
    private final List<Point> stops = new ArrayList<>();
    private int seed;

    TripStudy(MapModel map, QueryModel query, Playback playback, Camera camera, Consumer<Notice> notify) {
        super("Trip", Question::isMoving, notify);
        this.map = map;
        this.query = query;
        this.playback = playback;
        this.notify = notify;
        follow(stops::clear, query.pin);
        follow(
                () -> moment().filter(now -> following.get())
                        .ifPresent(now -> camera.keepInView(
                                requireNonNull(map.shown.get()).network().pointAt(now.place()))),
                playback.position);
    }

    public Optional<TripLog> tripLog() {
        return Optional.ofNullable(query.replay.get())
                .flatMap(replay -> replay.answer().finding(TripLog.class));
    }

    public Optional<TripLog.Moment> moment() {
        return tripLog()
                .map(TripLog::moments)
                .map(all -> all.get(Math.max(0, Math.min(all.size(), playback.position.get()) - 1)));
    }

    /** Each click adds a stop. */
    @Override
    public boolean pickAt(Point point) {
        stops.add(point);
        RoadMap shown = requireNonNull(map.shown.get());
        ObjectNode keys = withSpeed();
        for (Point stop : stops) {
            keys.withArrayProperty("via").add(Json.place(shown.network().projection(), stop));
        }
        drive(keys);
        return true;
    }

    public void driveAtRandom() {
        stops.clear();
        drive(withSpeed().put("seed", ++seed));
    }

    public void driveTrack(Path file) {
        stops.clear();
        drive(Json.object().put("gpx", file.toString()));
    }

    private ObjectNode withSpeed() {
        return Json.object().put(Trip.SPEED.id(), (Double) query.valueOf(Trip.SPEED));
    }

    private void drive(ObjectNode keys) {
        RoadMap shown = requireNonNull(map.shown.get());
        PlainParts parts = requireNonNull(map.opened.get()).parts();
        Supplier<Query> asked = query.current();
        List<String> warnings = new ArrayList<>();
        keys.put(Trip.POLL.id(), (Double) query.valueOf(Trip.POLL));
        worker.submit(
                () -> TripKeys.read(solver, shown, parts, asked.get(), new Fields(keys), warnings::add),
                drive -> {
                    query.watch(drive);
                    if (!warnings.isEmpty()) {
                        notify.accept(Notice.info("The track was matched, with notes", String.join("\n", warnings)));
                    }
                },
                fault -> {
                    stops.clear();
                    notify.accept(Notice.error("No trip", fault));
                });
    }
}
