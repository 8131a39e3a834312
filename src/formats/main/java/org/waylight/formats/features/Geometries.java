package org.waylight.formats.features;

import java.nio.BufferUnderflowException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.WKTReader;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.formats.io.FileLimits;

/** Makes features from geometries in well-known text (WKT) and well-known binary (WKB). */
public final class Geometries {
    private static final Pattern SRID = Pattern.compile("(?i)^SRID=(\\d+);\\s*");
    private static final Pattern TEXT =
            Pattern.compile("(?is)(SRID=\\d+;\\s*)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION|\\w*(CURVE"
                    + "|CIRCULAR)\\w*)\\s*(Z?M?\\s*\\(|EMPTY).*");
    /** PostGIS prints a geometry as binary in hexadecimal, which begins with the byte order and a small type. */
    private static final Pattern HEXADECIMAL =
            Pattern.compile("(\\\\x)?(01\\p{XDigit}{4}00|00[0-9A-Ea-e]000)\\p{XDigit}{34,}");

    private Geometries() {}

    /** Whether a cell holds well-known text, or well-known binary in hexadecimal. */
    public static boolean isGeometry(String text) {
        return TEXT.matcher(text).matches() || HEXADECIMAL.matcher(text).matches();
    }

    /** The code of the coordinate system that PostGIS puts before a geometry, if there is one. */
    public static Optional<String> sridOf(String text) {
        Optional<String> code = HEXADECIMAL.matcher(text).matches()
                ? Optional.of(Integer.toString(binary("its first geometry", () -> bytesOf(text)).srid))
                : SRID.matcher(text).results().findFirst().map(found -> found.group(1));
        return code.filter(digits -> !digits.equals("0"));
    }

    public static Feature ofText(String place, String text, Attributes row) {
        if (HEXADECIMAL.matcher(text).matches()) {
            WellKnownBinary geometry = binary(place, () -> bytesOf(text));
            return of(place, geometry.form, geometry.parts, row);
        }
        String plain = SRID.matcher(text).replaceFirst("");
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
        WellKnownBinary geometry = binary(place, () -> bytes);
        return of(place, geometry.form, geometry.parts, row);
    }

    private static byte[] bytesOf(String hexadecimal) {
        return HexFormat.of().parseHex(hexadecimal.replace("\\x", ""));
    }

    private static WellKnownBinary binary(String place, Supplier<byte[]> bytes) {
        try {
            return new WellKnownBinary(bytes.get());
        } catch (BufferUnderflowException | IllegalArgumentException bad) {
            throw new InputException(place + ": its geometry is damaged, or is no point, line or polygon", bad);
        }
    }

    private static Feature of(String place, Feature.Form form, List<List<Point>> parts, Attributes row) {
        parts.removeIf(part -> part.isEmpty() || !part.stream().allMatch(at -> Double.isFinite(at.x() + at.y())));
        return new Feature(place, form, parts, row);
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
        Feature.Form form =
                switch (geometry.getDimension()) {
                    case 2 -> Feature.Form.AREA;
                    case 1 -> Feature.Form.LINE;
                    default -> Feature.Form.POINT;
                };
        return of(place, form, parts, row);
    }
}
