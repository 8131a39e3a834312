package org.waylight.app.traffic;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.SolvingPanelModel;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SolverThread;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.TimeBounds;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;
import org.waylight.render.trace.Replay;
import org.waylight.render.traffic.TrafficOverlays;

/** The A* heuristic as a layer, and the vertices that the upper bound pruned. */
final class BoundsModel extends SolvingPanelModel {
    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private @Nullable Layer layer;
    private List<Highlight> pruned = List.of();

    private record Layer(TimeBounds bounds, Overlay overlay) {}

    BoundsModel(MapModel map, QueryModel query, Playback playback, SolverThread thread, Consumer<Notice> notify) {
        super(thread, notify);
        this.map = map;
        this.query = query;
        this.playback = playback;
        follow(this::refresh, map.shown);
        follow(this::markPruned, query.replay, playback.position);
    }

    @Override
    public List<String> hover(Optional<Integer> poi, Optional<Location> place) {
        TimeBounds bounds = layer == null || layer.bounds.map() != map.shown.get() ? null : layer.bounds;
        return bounds == null
                ? List.of()
                : place
                        .map(bounds.map().network()::nearerEnd)
                        .map(vertex -> Double.isFinite(bounds.lowerSeconds(vertex))
                                ? "From its junction a place takes " + Units.duration(bounds.lowerSeconds(vertex))
                                        + " to " + Units.duration(bounds.upperSeconds(vertex))
                                : "No place can be reached from here")
                        .stream()
                        .toList();
    }

    @Override
    public @Nullable Overlay overlay() {
        return layer != null && map.sharesJunctionsWith(layer.bounds.map()) ? layer.overlay : null;
    }

    @Override
    public List<Highlight> highlights() {
        return pruned;
    }

    private void refresh() {
        Optional.ofNullable(map.shown.get())
                .ifPresent(shown -> worker.submit(
                        () -> {
                            TimeBounds bounds = TimeBounds.of(solver, shown);
                            return new Layer(bounds, TrafficOverlays.lowerBounds(bounds));
                        },
                        built -> layer = built));
    }

    private void markPruned() {
        Replay replay = query.replay.get();
        pruned = replay == null
                ? List.of()
                : List.of(Highlights.crosses(
                        IntStream.range(0, Math.min(replay.trace().size(), playback.position.get()))
                                .filter(step -> replay.trace().rule(step) == Fastest.BOUNDED.number())
                                .mapToObj(replay::pointOf)
                                .toList(),
                        "pruned by the upper bound"));
    }
}
