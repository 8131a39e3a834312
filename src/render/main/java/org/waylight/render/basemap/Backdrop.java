package org.waylight.render.basemap;

import static java.util.stream.Collectors.joining;

import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Palette;

/**
 * All that is drawn under the search. It changes seldom, so it is what tiles are cached by.
 *
 * @param layers those that are turned on
 */
public record Backdrop(
        RoadMap map,
        Palette palette,
        Set<MapLayer> layers,
        @Nullable Overlay overlay,
        @Nullable RasterTiles rasterTiles) {
    public Backdrop {
        layers = Set.copyOf(layers);
    }

    public Backdrop(RoadMap map, Palette palette, Set<MapLayer> layers, @Nullable Overlay overlay) {
        this(map, palette, layers, overlay, null);
    }

    public Backdrop(RoadMap map, Palette palette, Set<MapLayer> layers) {
        this(map, palette, layers, null);
    }

    public Backdrop withOverlay(@Nullable Overlay other) {
        return new Backdrop(map, palette, layers, other, rasterTiles);
    }

    public Backdrop withoutRasterTiles() {
        return new Backdrop(map, palette, layers, overlay);
    }

    /** Whom the map's data and its tiles are owed to. */
    public String credit() {
        return Stream.of(map.credit(), rasterTiles == null ? "" : rasterTiles.credit())
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(joining(" · "));
    }

    /** Whether a layer is on, and no overlay has taken its place. */
    public boolean shows(MapLayer layer) {
        return layers.contains(layer) && (layer.depth() != MapLayer.Depth.ROADS || overlay == null);
    }
}
