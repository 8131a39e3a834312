package org.waylight.app.traffic;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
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

/** A model of travel times, over roads coloured by their congestion at the time of departure. */
abstract class CongestionModel extends SolvingPanelModel {
    final ObjectProperty<@Nullable Traffic> traffic = new SimpleObjectProperty<>();

    final QueryModel query;

    private final MapModel map;
    private @Nullable Overlay overlay;

    CongestionModel(MapModel map, QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.map = map;
        this.query = query;
        follow(
                () -> overlay = Optional.ofNullable(traffic.get())
                        .map(times -> TrafficOverlays.congestion(times, depart()))
                        .orElse(null),
                traffic,
                query.observe(Fastest.DEPART));
    }

    double depart() {
        return query.amountOf(Fastest.DEPART);
    }

    final void setDepart(double second) {
        query.values.put(Fastest.DEPART.id(), second);
    }

    @Override
    public List<String> hover(Optional<Integer> poi, Optional<Location> place) {
        Traffic times = traffic.get();
        return times == null || poi.isPresent()
                ? List.of()
                : place
                        .map(Location::road)
                        .filter(times.network()::exists)
                        .map(road -> Units.duration(times.seconds(Adjacency.forwardArc(road), depart()))
                                + " to drive at " + TimeOfDay.format(depart()))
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
