package org.waylight.render.basemap;

import java.awt.Color;
import org.waylight.engine.map.RoadClass;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/**
 * How a class of road is drawn, in the order of painting. Widths grow more slowly than the scale, as on printed maps.
 */
enum RoadStyle {
    PATH(1.1, 0.5, MapColour.PATH, 1.3),
    SERVICE(3.6, 0.5, MapColour.MINOR_ROAD, 1),
    PEDESTRIAN(5.5, 0.6, MapColour.MINOR_ROAD, 0.45),
    MINOR(7.5, 0.6, MapColour.MINOR_ROAD, 0.4),

    /** With no classes there is nothing for a street to stand back from. */
    UNKNOWN(7.5, 0.8, MapColour.MAJOR_ROAD, 0.25),
    TERTIARY(9, 0.9, MapColour.MAJOR_ROAD, 0.2),
    SECONDARY(10.5, 1.3, MapColour.MAJOR_ROAD, 0.1),
    PRIMARY(12, 1.8, MapColour.MAJOR_ROAD, 0.07),
    MOTORWAY(13, 2, MapColour.MOTORWAY, 0.05);

    /** A road that is thinner than this has no room for a casing. */
    private static final double THINNEST_CASED = 2.3;

    private static final double GROWTH = 0.75;
    private static final double WIDEST_PATH = 2.2;

    private final double metres;
    private final double thinnest;
    private final MapColour fill;
    private final double leastScaleForName;

    RoadStyle(double metres, double thinnest, MapColour fill, double leastScaleForName) {
        this.metres = metres;
        this.thinnest = thinnest;
        this.fill = fill;
        this.leastScaleForName = leastScaleForName;
    }

    static RoadStyle of(RoadClass roadClass) {
        return switch (roadClass) {
            case FERRY, FOOTWAY, CYCLEWAY, PATH -> PATH;
            case SERVICE -> SERVICE;
            case PEDESTRIAN, LIVING_STREET -> PEDESTRIAN;
            case RESIDENTIAL, UNCLASSIFIED -> MINOR;
            case UNKNOWN -> UNKNOWN;
            case TERTIARY -> TERTIARY;
            case SECONDARY -> SECONDARY;
            case PRIMARY, TRUNK -> PRIMARY;
            case MOTORWAY -> MOTORWAY;
        };
    }

    /** In screen units, without the casing. */
    double width(double scale) {
        double widest = this == PATH ? WIDEST_PATH : (Pen.WIDEST_ROAD - 4) * metres / MOTORWAY.metres;
        return Math.max(thinnest, Math.min(widest, metres * Math.pow(scale, GROWTH)));
    }

    boolean isCased(double scale) {
        return width(scale) >= THINNEST_CASED;
    }

    boolean isMajor() {
        return compareTo(UNKNOWN) >= 0;
    }

    boolean isNamedAt(double scale) {
        return scale >= leastScaleForName;
    }

    /** Its fill, or its one line if it has no casing. */
    Color colour(Palette palette, double scale) {
        if (isCased(scale) || this == PATH) {
            return fill.in(palette);
        }
        return (isMajor() ? MapColour.MAJOR_LINE : MapColour.MINOR_LINE).in(palette);
    }

    Color casing(Palette palette) {
        return (isMajor() ? MapColour.MAJOR_CASING : MapColour.MINOR_CASING).in(palette);
    }
}
