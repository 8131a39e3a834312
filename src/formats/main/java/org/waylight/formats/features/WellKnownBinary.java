package org.waylight.formats.features;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Triangle;
import org.waylight.engine.map.Point;
import org.waylight.formats.io.FileLimits;

/**
 * Reads well-known binary, in ISO's form and in PostGIS's. JTS reads it too, but not the circular arcs that surveyors'
 * and CAD files hold. Here an arc becomes a line of short chords.
 */
final class WellKnownBinary {
    /** A chord spans at most this angle, so an arc comes out under 0.01% short. */
    private static final double CHORD_RADIANS = Math.toRadians(2);

    private static final int POINT = 1;
    private static final int LINE = 2;
    private static final int POLYGON = 3;

    private static final int CIRCULAR_STRING = 8;
    private static final int COMPOUND_CURVE = 9;
    private static final int CURVE_POLYGON = 10;
    private static final int MULTI_SURFACE = 12;

    // PostGIS sets these bits of the type, where ISO adds thousands.
    private static final int HAS_Z = 0x80000000;
    private static final int HAS_M = 0x40000000;
    private static final int HAS_SRID = 0x20000000;

    private final ByteBuffer bytes;
    final List<List<Point>> parts = new ArrayList<>();
    Feature.Form form = Feature.Form.POINT;
    /** The code of its coordinate system; 0 if it gives none. */
    int srid;

    /** Throws an unchecked exception of the buffer's if the bytes are damaged. */
    WellKnownBinary(byte[] geometry) {
        bytes = ByteBuffer.wrap(geometry);
        read(0);
    }

    private void read(int depth) {
        bytes.order(bytes.get() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int flags = bytes.getInt();
        int code = flags & 0xFFFF;
        int type = code % 1000;
        int extraOrdinates = Integer.bitCount(flags & (HAS_Z | HAS_M)) + Integer.bitCount(code / 1000);
        srid = (flags & HAS_SRID) == 0 ? srid : bytes.getInt();
        if (depth > FileLimits.MOST_NESTING || type < POINT || type > MULTI_SURFACE) {
            throw new IllegalArgumentException("no geometry of type " + type + " at depth " + depth);
        }
        if (type == POINT) {
            parts.add(points(1, extraOrdinates));
        } else if (type == LINE || type == CIRCULAR_STRING) {
            List<Point> points = points(bytes.getInt(), extraOrdinates);
            parts.add(type == LINE ? points : chordsOf(points));
            form = form == Feature.Form.AREA ? form : Feature.Form.LINE;
        } else {
            int first = parts.size();
            form = type == POLYGON || type == CURVE_POLYGON ? Feature.Form.AREA : form;
            for (int left = bytes.getInt(); left > 0; left--) {
                if (type == POLYGON) {
                    parts.add(points(bytes.getInt(), extraOrdinates));
                } else {
                    read(depth + 1);
                }
            }
            if (type == COMPOUND_CURVE) {
                joinPartsFrom(first);
            }
        }
    }

    private void joinPartsFrom(int first) {
        List<Point> whole = new ArrayList<>();
        List<List<Point>> pieces = parts.subList(first, parts.size());
        pieces.forEach(piece -> whole.addAll(piece.subList(whole.isEmpty() || piece.isEmpty() ? 0 : 1, piece.size())));
        pieces.clear();
        parts.add(whole);
    }

    private List<Point> points(int count, int extraOrdinates) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            points.add(new Point(bytes.getDouble(), bytes.getDouble()));
            bytes.position(bytes.position() + extraOrdinates * Double.BYTES);
        }
        return points;
    }

    /** Each arc is given by its start, any point on it, and its end, which is the start of the next. */
    private static List<Point> chordsOf(List<Point> controls) {
        List<Point> line = new ArrayList<>(controls.subList(0, Math.min(1, controls.size())));
        for (int i = 2; i < controls.size(); i += 2) {
            addArc(controls.get(i - 2), controls.get(i - 1), controls.get(i), line);
            line.add(controls.get(i));
        }
        return line;
    }

    private static void addArc(Point start, Point on, Point end, List<Point> line) {
        Coordinate a = new Coordinate(start.x(), start.y());
        Coordinate b = new Coordinate(on.x(), on.y());
        Coordinate c = new Coordinate(end.x(), end.y());
        boolean isCircle = start.equals(end);
        int turn = isCircle ? Orientation.COUNTERCLOCKWISE : Orientation.index(a, b, c);
        if (turn == Orientation.COLLINEAR) {
            return;
        }
        Coordinate centre = isCircle ? LineSegment.midPoint(a, b) : Triangle.circumcentre(a, b, c);
        double from = Angle.angle(centre, a);
        double sweep = isCircle ? 2 * Math.PI : Angle.normalizePositive(turn * (Angle.angle(centre, c) - from));
        int chords = (int) Math.ceil(sweep / CHORD_RADIANS);
        for (int chord = 1; chord < chords; chord++) {
            double angle = from + turn * sweep * chord / chords;
            line.add(new Point(
                    centre.x + centre.distance(a) * Math.cos(angle), centre.y + centre.distance(a) * Math.sin(angle)));
        }
    }
}
