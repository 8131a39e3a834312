package org.waylight.render.basemap;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Pen;
import org.waylight.render.labels.LabelLayout;
import org.waylight.render.labels.LabelSource;

/** Paints a {@link Backdrop}: the base map, with its layers under and over the roads. Its labels are drawn apart. */
public final class BackdropPainter {
    private BackdropPainter() {}

    public static void paint(Pen pen, Backdrop backdrop) {
        RoadMap map = backdrop.map();
        RasterTiles tiles = backdrop.rasterTiles();
        LandPainter.paintGround(pen, map);
        if (tiles == null) {
            LandPainter.paintFeatures(pen, map.baseMap());
        } else {
            tiles.paint(pen, map.network().projection());
        }
        int[] roads = pen.roadsOf(map.network());
        Optional<Overlay> overlay = Optional.ofNullable(backdrop.overlay());
        paintLayers(pen, backdrop, MapLayer.Depth.GROUND, roads);
        overlay.ifPresent(colours -> colours.paintGround(pen));
        RoadPainter.paint(pen, map, roads);
        paintLayers(pen, backdrop, MapLayer.Depth.ROADS, roads);
        overlay.ifPresent(colours -> colours.paintRoads(pen));
        paintLayers(pen, backdrop, MapLayer.Depth.MARKS, roads);
        paintLayers(pen, backdrop, MapLayer.Depth.LABELS, roads);
    }

    /** The labels of a backdrop at a scale. They do not depend on its overlay. */
    public static LabelLayout labelsOf(Backdrop backdrop, double scale) {
        List<LabelSource> sources = new ArrayList<>();
        MapLayers.all().stream()
                .filter(backdrop::shows)
                .forEach(layer -> sources.addAll(layer.labels(backdrop, scale)));
        if (!backdrop.shows(OneWayLayer.LAYER)) {
            sources.add(new OneWayArrows(backdrop.map(), backdrop.palette(), scale));
        }
        return new LabelLayout(sources, scale);
    }

    /** Paints the labels, clear of all that the pen has covered. */
    public static void paintLabels(Pen pen, Backdrop backdrop) {
        labelsOf(backdrop, pen.view.scale()).labelsIn(pen.area(0)).paint(pen);
    }

    private static void paintLayers(Pen pen, Backdrop backdrop, MapLayer.Depth depth, int[] roads) {
        MapLayers.bottomUp().stream()
                .filter(layer -> layer.depth() == depth && backdrop.shows(layer))
                .forEach(layer -> layer.paint(pen, backdrop.map(), roads));
    }
}
