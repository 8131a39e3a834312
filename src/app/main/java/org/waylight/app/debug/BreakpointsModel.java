package org.waylight.app.debug;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.PanelModel;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.render.narration.PlaceNames;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;
import org.waylight.render.trace.Replay;

/** Sets the breakpoints on lines and at places, and marks the places on the map. {@link Playback} holds them all. */
public final class BreakpointsModel extends PanelModel {
    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private final Map<String, Point> places = new HashMap<>();

    /** The name given to each junction, and to each road by its start, so that a second click finds the same title. */
    private final Map<Location, String> names = new HashMap<>();

    private List<Highlight> highlights = List.of();

    BreakpointsModel(MapModel map, QueryModel query, Playback playback) {
        this.map = map;
        this.query = query;
        this.playback = playback;
        playback.breakpoints.subscribe(() -> {
            List<Point> points = playback.breakpoints.stream()
                    .map(stop -> places.get(stop.title()))
                    .filter(Objects::nonNull)
                    .toList();
            highlights = points.isEmpty() ? List.of() : List.of(Highlights.stops(points));
        });
        map.shown.map(shown -> shown.network().junctions()).subscribe(junctions -> {
            playback.breakpoints.removeIf(stop -> places.containsKey(stop.title()));
            places.clear();
            names.clear();
        });
    }

    /** Sets a breakpoint at a junction or on a road, or takes it away. */
    public void toggleAt(Location at) {
        Network network = requireNonNull(map.shown.get()).network();
        Breakpoint stop = Breakpoint.at(nameOf(network, at), network, at);
        places.put(stop.title(), network.pointAt(at));
        playback.toggle(stop);
    }

    /** The same for the line of the newest step. */
    public void toggleCurrentLine() {
        Replay replay = query.replay.get();
        if (replay != null && playback.position.get() > 0) {
            playback.toggle(Breakpoint.onLine(replay.trace().line(playback.position.get() - 1)));
        }
    }

    @Override
    public List<Highlight> highlights() {
        return highlights;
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
}
