package org.waylight.app.debug;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.panel.PanelModel;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;

/** Breakpoints. A click on the map sets one there, or takes it away. */
final class BreakpointsModel extends PanelModel {
    private final MapModel map;
    private final Playback playback;
    private final Map<String, Point> places = new HashMap<>();

    /** The name given to each junction, and to each road by its start, so that a second click finds the same title. */
    private final Map<Location, String> names = new HashMap<>();

    private List<Highlight> highlights = List.of();

    BreakpointsModel(MapModel map, Playback playback) {

        this.map = map;
        this.playback = playback;
        playback.breakpoints.subscribe(() -> highlights = List.of(Highlights.crosses(
                playback.breakpoints.stream()
                        .map(stop -> places.get(stop.title()))
                        .filter(Objects::nonNull)
                        .toList(),
                "breakpoint")));
        map.shown.map(shown -> shown.network().junctions()).subscribe(junctions -> {
            playback.breakpoints.removeIf(stop -> places.containsKey(stop.title()));
            places.clear();
            names.clear();
        });
    }

    @Override
    public boolean pick(Optional<Integer> poi, Optional<Location> place) {
        Network network = requireNonNull(map.shown.get()).network();
        place.ifPresent(at -> {
            Breakpoint stop = Breakpoint.at(nameOf(network, at), network, at);
            places.put(stop.title(), network.pointAt(at));
            playback.toggle(stop);
        });
        return true;
    }

    /** Breakpoints are told apart by their titles, so a name that another place already has gets a number. */
    private String nameOf(Network network, Location at) {
        Location key = at.isVertex() ? at : Location.onRoad(at.road(), 0);
        if (!names.containsKey(key)) {
            String plain = at.isVertex() ? PlaceNames.asJunction(network, at.vertex()) : PlaceNames.of(network, at);
            String name = plain;
            for (int number = 2; names.containsValue(name); number++) {
                name = plain + " (" + number + ")";
            }
            names.put(key, name);
        }
        return requireNonNull(names.get(key));
    }

    @Override
    public boolean examinesTheRun() {
        return true;
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
    }
}
