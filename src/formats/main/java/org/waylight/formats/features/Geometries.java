package org.waylight.formats.features;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.formats.io.FileLimits;

/** Makes features from geometries in well-known text (WKT) and well-known binary (WKB). */
public final class Geometries {
    private Geometries() {}

    public static Feature ofText(String place, String text, Attributes row) {
        String plain = text.replaceFirst("(?i)^SRID=\\d+;", "");
        if (plain.toUpperCase(Locale.ROOT).split("COLLECTION", -1).length > FileLimits.MOST_NESTING) {
            throw new InputException(place + ": its geometry is nested too deeply");
        }
        try {
            WKTReader reader = new WKTReader();
            reader.setFixStructure(true);
            return of(place, plain.isEmpty() ? new GeometryFactory().createPoint() : reader.read(plain), row);
        } catch (org.locationtech.jts.io.ParseException
                | IllegalArgumentException
                | org.locationtech.jts.util.AssertionFailedException bad) {
            throw new InputException(
                    place + ": \"" + text.substring(0, Math.min(40, text.length()))
                            + "\" is not a geometry such as POINT (8 50)",
                    bad);
        }
    }

    public static Feature ofBinary(String place, byte[] bytes, Attributes row) {
        try {
            return of(place, new WKBReader().read(bytes), row);
        } catch (org.locationtech.jts.io.ParseException | RuntimeException | StackOverflowError bad) {
            throw new InputException(place + ": its geometry is damaged, or has curves", bad);
        }
    }

    private static Feature of(String place, Geometry geometry, Attributes row) {
        List<List<Point>> parts = new ArrayList<>();
        geometry.apply((org.locationtech.jts.geom.GeometryComponentFilter) part -> {
            if (part instanceof LineString || part instanceof org.locationtech.jts.geom.Point) {
                parts.add(Arrays.stream(part.getCoordinates())
                        .map(at -> new Point(at.x, at.y))
                        .toList());
            }
        });
        parts.removeIf(part -> part.isEmpty() || !part.stream().allMatch(at -> Double.isFinite(at.x() + at.y())));
        Feature.Form form =
                switch (geometry.getDimension()) {
                    case 2 -> Feature.Form.AREA;
                    case 1 -> Feature.Form.LINE;
                    default -> Feature.Form.POINT;
                };
        return new Feature(place, form, parts, row);
    }
}
