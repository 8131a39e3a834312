package org.waylight.app.map;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Editing;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Panels;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.RasterTiles;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.diagram.Diagram;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Highlights;

/** Puts together what the map shows now, from the models and the open panel. */
public final class FrameSource {
    private final MapModel map;
    private final QueryModel query;
    private final Playback playback;
    private final Appearance appearance;
    private final Editing editing;
    private final Panels panels;

    /** Kept from frame to frame, since a frame is drawn again only if it differs from the last. */
    private List<Highlight> pointedPath = List.of();

    public FrameSource(
            MapModel map, QueryModel query, Playback playback, Appearance appearance, Editing editing, Panels panels) {
        this.map = map;
        this.query = query;
        this.playback = playback;
        this.appearance = appearance;
        this.editing = editing;
        this.panels = panels;
        query.pointedPath.addListener((property, before, step) -> pointedPath = step.intValue() == Tracer.NONE
                ? List.of()
                : List.of(Highlights.traced(requireNonNull(query.replay.get()), step.intValue(), "queued path")));
    }

    /** Null until a map is open. */
    public @Nullable Frame frame() {
        RoadMap shown = map.shown.get();
        if (shown == null) {
            return null;
        }
        PanelModel panel = panels.model();
        Set<MapLayer> layers = new HashSet<>(appearance.layers);
        layers.addAll(panel.layers());
        layers.addAll(editing.tool.get().layers());
        if (query.isDemonstrating() && !Diagram.suits(shown)) {
            // Its marks have colours of their own, which would be lost among those of the levels.
            layers.remove(SafetyLayer.LAYER);
        }
        RasterTiles tiles = shown.network().projection().onEarth() ? appearance.rasterTiles.get() : null;
        return new Frame(
                new Backdrop(shown, appearance.palette.get(), layers, panel.overlay(), tiles),
                query.replay.get(),
                playback.position.get(),
                query.selected.get(),
                query.pin.get(),
                Stream.of(panel.highlights(), editing.sketch.get(), pointedPath)
                        .flatMap(List::stream)
                        .toList());
    }

    /** See {@link PanelModel#maps}. */
    public Function<Frame, List<Frame>> maps() {
        return panels.model().maps();
    }

    /** What one of the maps shows, counted from 0; null if the open panel has fewer. */
    public @Nullable Frame frameOf(int number) {
        List<Frame> all = Optional.ofNullable(frame()).map(maps()).orElse(List.of());
        return number < all.size() ? all.get(number) : null;
    }
}
