package org.waylight.app.exits;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.waylight.app.model.Camera;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.search.Query;
import org.waylight.formats.exits.TripOptions;
import org.waylight.formats.exits.Trips;

/** A trip on the timeline: by clicked stops, at random, or along a track. */
public final class TripModel extends SolvingPanelModel {
    final BooleanProperty following = new SimpleBooleanProperty(true);
    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private final Consumer<Notice> notify;
    private final List<Point> stops = new ArrayList<>();
    private int seed;

    TripModel(
            MapModel map,
            QueryModel query,
            Playback playback,
            Camera camera,
            SolverThread thread,
            Consumer<Notice> notify) {
        super(thread, notify);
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
        List<Point> clicked = List.copyOf(stops);
        drive(
                network -> new TripOptions.Via(clicked.stream()
                        .map(stop -> Snap.require(network, stop, Snap.DEFAULT_LIMIT_METRES)
                                .location())
                        .toList()),
                chosenSpeed());
        return true;
    }

    void driveAtRandom() {
        stops.clear();
        TripOptions.Course walk = new TripOptions.RandomWalk(++seed, Trip.SECONDS.preset());
        drive(network -> walk, chosenSpeed());
    }

    void driveTrack(Path file) {
        stops.clear();
        drive(network -> new TripOptions.Track(file), OptionalDouble.empty());
    }

    private OptionalDouble chosenSpeed() {
        return OptionalDouble.of(query.amountOf(Trip.SPEED));
    }

    /** The course is worked out on the worker, since snapping a stop can fail. */
    private void drive(Function<Network, TripOptions.Course> course, OptionalDouble speedKmh) {
        RoadMap shown = requireNonNull(map.shown.get());

        Supplier<Query> asked = query.current();
        List<String> warnings = new ArrayList<>();
        int pollSeconds = (int) query.amountOf(Trip.POLL);
        worker.submit(
                () -> Trips.plan(
                        solver,
                        shown,
                        asked.get(),
                        new TripOptions(course.apply(shown.network()), speedKmh, pollSeconds),
                        warnings::add),
                drive -> {
                    query.demonstrate(drive);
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
