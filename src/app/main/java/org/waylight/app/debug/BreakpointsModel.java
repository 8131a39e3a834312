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
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;

/** Breakpoints. A click on the map sets one there, or takes it away. */
final class BreakpointsModel extends PanelModel {
    private final MapModel map;
    private final Playback playback;
    private final Map<String, Point> places = new HashMap<>();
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
        map.shown
                .map(shown -> shown.network().junctions())
                .subscribe(junctions -> playback.breakpoints.removeIf(stop -> places.containsKey(stop.title())));
    }

    @Override
    public boolean pick(Optional<Integer> poi, Optional<Location> place) {
        Network network = requireNonNull(map.shown.get()).network();
        place.ifPresent(at -> {
            Breakpoint stop = Breakpoint.at(
                    at.isVertex() ? "junction " + network.junctions().id(at.vertex()) : "road " + network.id(at.road()),
                    network,
                    at);
            places.put(stop.title(), network.pointAt(at));
            playback.toggle(stop);
        });
        return true;
    }

    @Override
    public boolean needsRoom() {
        return true;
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
