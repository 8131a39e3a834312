package org.waylight.render.basemap;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.function.Consumer;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Paints what lies under the roads: the land, its parks and its water, and the buildings. */
final class LandPainter {
    /** Buildings fade in between these two scales, and have outlines from the third. */
    private static final double FIRST_BUILDINGS = 0.07;

    private static final double FULL_BUILDINGS = 0.2;
    private static final double OUTLINED_BUILDINGS = 0.6;

    private static final int FEW_BUILDINGS = 50;

    /** An area that is smaller than this both ways, in screen units, cannot be seen. */
    private static final double SMALLEST = 0.7;

    private final Pen pen;
    private final BaseMap baseMap;
    private final double scale;
    private final Path2D path = new Path2D.Float(Path2D.WIND_EVEN_ODD);

    private LandPainter(Pen pen, BaseMap baseMap) {
        this.pen = pen;
        this.baseMap = baseMap;
        scale = pen.view.scale();
    }

    /** Paints bare land, as far as the map reaches. */
    static void paintGround(Pen pen, RoadMap map) {
        BaseMap baseMap = map.baseMap();
        boolean isBare = map.network().projection().onEarth() && baseMap.buildingCount() < FEW_BUILDINGS;
        Color colour = isBare ? MapColour.BARE_LAND.in(pen.palette) : pen.palette.background();
        Bounds view = pen.area(4);
        Bounds land = baseMap.extent().orElse(view);
        pen.graphics.setBackground(land.contains(view) ? colour : MapColour.OFF_MAP.in(pen.palette));
        pen.graphics.clearRect(0, 0, (int) pen.view.width() + 2, (int) pen.view.height() + 2);
        if (!land.contains(view) && land.overlaps(view)) {
            Rectangle2D sheet = pen.boxOf(land).createIntersection(pen.boxOf(view));
            pen.stroke(MapColour.MAP_EDGE.in(pen.palette), 2);
            pen.graphics.draw(sheet);
            pen.graphics.setColor(colour);
            pen.graphics.fill(sheet);
        }
    }

    static void paintFeatures(Pen pen, BaseMap baseMap) {
        new LandPainter(pen, baseMap).paint();
    }

    private void paint() {
        fill(FeatureKind.BUILT_UP, colour(MapColour.BUILT_UP, 1 - between(FULL_BUILDINGS, OUTLINED_BUILDINGS)));
        fill(FeatureKind.AREA, colour(MapColour.AREA, 1));
        stroke(FeatureKind.AREA, MapColour.MAJOR_LINE, 0.7);
        fill(FeatureKind.PARK, colour(MapColour.PARK, 1));
        fill(FeatureKind.WOOD, colour(MapColour.WOOD, 1));
        fill(FeatureKind.SAND, colour(MapColour.SAND, 1));
        stroke(FeatureKind.STREAM, MapColour.STREAM, Math.max(0.6, Math.min(5, 2 * Math.sqrt(scale))));
        stroke(FeatureKind.RIVER, MapColour.STREAM, Math.max(1.2, Math.min(12, 6 * Math.sqrt(scale))));
        fill(FeatureKind.SEA, colour(MapColour.WATER, 1));
        fill(FeatureKind.WATER, colour(MapColour.WATER, 1));
        stroke(FeatureKind.PIER, MapColour.SQUARE, Math.min(7, 3 * scale));
        fill(FeatureKind.SQUARE, colour(MapColour.SQUARE, 1));
        fill(FeatureKind.BUILDING, colour(MapColour.BUILDING, between(FIRST_BUILDINGS, FULL_BUILDINGS)));
        if (scale >= OUTLINED_BUILDINGS) {
            stroke(FeatureKind.BUILDING, MapColour.BUILDING_EDGE, 0.7);
        }
        stroke(FeatureKind.LINE, MapColour.MAJOR_LINE, pen.weight());
    }

    /** Where the scale lies between two others, from 0 to 1. */
    private double between(double low, double high) {
        return Math.max(0, Math.min(1, (scale - low) / (high - low)));
    }

    private Color colour(MapColour colour, double strength) {
        return Palette.translucent(colour.in(pen.palette), strength);
    }

    private void fill(FeatureKind kind, Color colour) {
        if (colour.getAlpha() > 0) {
            pen.graphics.setColor(colour);
            forEach(kind, 1, pen.graphics::fill);
        }
    }

    private void stroke(FeatureKind kind, MapColour colour, double width) {
        pen.stroke(colour.in(pen.palette), width);
        forEach(kind, width, pen.graphics::draw);
    }

    private void forEach(FeatureKind kind, double margin, Consumer<Shape> action) {
        for (MapFeature feature : baseMap.featuresIn(kind, pen.area(margin))) {
            if (Math.max(feature.bounds().width(), feature.bounds().height()) * scale >= SMALLEST) {
                path.reset();
                pen.append(path, feature);
                action.accept(path);
            }
        }
    }
}
