package org.waylight.app.traffic;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.traffic.TrafficOverlays;

/** The layer that colours the roads by their congestion at the time of departure. */
final class CongestionModel extends DepartureModel {
    private final ObjectProperty<@Nullable Traffic> traffic = new SimpleObjectProperty<>();
    private final MapModel map;
    private @Nullable Overlay overlay;

    CongestionModel(MapModel map, QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        super(query, thread, notify);
        this.map = map;
        follow(
                () -> Optional.ofNullable(map.shown.get())
                        .ifPresent(shown -> worker.submit(() -> Traffic.of(solver, shown), traffic::set)),
                map.shown);
        follow(
                () -> overlay = Optional.ofNullable(traffic.get())
                        .map(times -> TrafficOverlays.congestion(times, depart()))
                        .orElse(null),
                traffic,
                query.observe(Fastest.DEPART));
    }

    @Override
    public List<String> hover(Optional<Integer> poi, Optional<Location> place) {
        Traffic times = traffic.get();
        return times == null || poi.isPresent() || overlay() == null
                ? List.of()
                : place
                        .map(Location::road)
                        .filter(times.network()::exists)
                        .map(road -> "Takes " + Units.duration(times.seconds(Adjacency.forwardArc(road), depart()))
                                + " at " + TimeOfDay.format(depart()))
                        .stream()
                        .toList();
    }

    @Override
    public @Nullable Overlay overlay() {
        Traffic times = traffic.get();
        RoadMap shown = map.shown.get();
        return times != null
                        && shown != null
                        && times.network().junctions() == shown.network().junctions()
                ? overlay
                : null;
    }
}
