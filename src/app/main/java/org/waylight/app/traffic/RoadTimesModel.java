package org.waylight.app.traffic;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.QueryModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.TravelTimes;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;

/** One road's times through the day, to see and to edit. It is the start's own road until another is clicked. */
public final class RoadTimesModel extends DepartureModel {
    private static final int NONE = -1;

    /** The arc that is shown; -1 for none. */
    final IntegerProperty arc = new SimpleIntegerProperty(NONE);

    final ObjectProperty<@Nullable Traffic> traffic = new SimpleObjectProperty<>();
    private final MapModel map;
    private List<Highlight> highlights = List.of();

    RoadTimesModel(MapModel map, QueryModel query, SolverThread thread, Consumer<Notice> notify) {
        super(query, thread, notify);
        this.map = map;
        follow(this::refresh, map.shown);
        follow(this::markRoad, traffic, arc);
    }

    /** Empty while there is no road, or its times are being worked out. */
    public Optional<TravelTimeProfile> profile() {
        return Optional.ofNullable(traffic.get())
                .filter(times -> times.network().exists(Adjacency.roadOf(arc.get())))
                .map(times -> times.profile(arc.get()));
    }

    /** Changes the shown direction, and leaves the other as it was. */
    void setProfile(TravelTimeProfile changed) {
        TravelTimeProfile other = requireNonNull(traffic.get()).profile(arc.get() ^ 1);
        setTravel(
                Adjacency.isBackward(arc.get())
                        ? new TravelTimes(other, changed)
                        : new TravelTimes(
                                changed,
                                requireNonNull(traffic.get()).network().isOneWay(Adjacency.roadOf(arc.get()))
                                        ? TravelTimeProfile.NONE
                                        : other));
    }

    void useModel() {
        setTravel(TravelTimes.NONE);
    }

    @Override
    public boolean pick(Optional<Integer> poi, Optional<Location> place) {
        place.ifPresent(at -> arc.set(Adjacency.forwardArc(at.road())));
        return place.isPresent();
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }

    private void markRoad() {
        highlights = Optional.ofNullable(traffic.get())
                .map(Traffic::network)
                .filter(network -> network.exists(Adjacency.roadOf(arc.get())))
                .map(network -> Highlights.road(network, network.legOf(arc.get())))
                .stream()
                .toList();
    }

    private void setTravel(TravelTimes times) {
        int road = Adjacency.roadOf(arc.get());
        map.history.edit(
                "changing a road's times",
                edited -> MapEdits.changeRoad(
                        edited, road, edited.network().road(road).withTravel(times)));
    }

    private void refresh() {
        RoadMap shown = map.shown.get();
        Point pin = query.pin.get();
        Traffic before = traffic.get();
        if (shown != null && pin != null) {
            worker.submit(() -> Traffic.of(solver, shown), times -> {
                if (before == null
                        || before.network().junctions() != shown.network().junctions()
                        || !shown.network().exists(Adjacency.roadOf(arc.get()))) {
                    arc.set(Optional.ofNullable(shown.network().shapes().nearest(pin, 1e9, road -> true))
                            .map(foot -> Adjacency.forwardArc(foot.road()))
                            .orElse(NONE));
                }
                traffic.set(times);
            });
        }
    }
}
