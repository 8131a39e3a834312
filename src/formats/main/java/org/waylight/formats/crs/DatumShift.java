package org.waylight.formats.crs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.formats.report.ImportLog;

/**
 * Moves longitude and latitude from a local datum to WGS 84, by a Helmert transformation of geocentric coordinates
 * (IOGP Guidance Note 7-2).
 *
 * <p>An old datum has several published transformations, each fitted to one region. As PROJ does, this takes for each
 * point the most accurate one whose area holds it. Grids of corrections are not used, so the result is good to a few
 * metres and not to centimetres.
 */
final class DatumShift implements UnaryOperator<Point> {
    private static final Ellipsoid WGS84 = new Ellipsoid(6_378_137, 1 / 298.257223563);
    private static final String WGS84_DATUM = "6326";
    private static final double ARC_SECOND = Math.toRadians(1 / 3600.0);

    /** The figure of the Earth that a datum is measured on. */
    record Ellipsoid(double radius, double flattening) {
        private double eccentricitySquared() {
            return flattening * (2 - flattening);
        }

        private double[] geocentric(Point degrees) {
            double longitude = Math.toRadians(degrees.x());
            double sine = Math.sin(Math.toRadians(degrees.y()));
            double normal = radius / Math.sqrt(1 - eccentricitySquared() * sine * sine);
            double fromAxis = normal * Math.cos(Math.toRadians(degrees.y()));
            return new double[] {
                fromAxis * Math.cos(longitude),
                fromAxis * Math.sin(longitude),
                normal * (1 - eccentricitySquared()) * sine
            };
        }

        /** This is exact on the surface, and off by under a millimetre for each 100 m of height at most. */
        private Point degrees(double x, double y, double z) {
            double fromAxis = Math.hypot(x, y);
            double latitude = Math.atan2(z, fromAxis * (1 - eccentricitySquared()));
            double sine = Math.sin(latitude);
            double normal = radius / Math.sqrt(1 - eccentricitySquared() * sine * sine);
            return new Point(
                    Math.toDegrees(Math.atan2(y, x)),
                    Math.toDegrees(Math.atan2(z + eccentricitySquared() * normal * sine, fromAxis)));
        }
    }

    /** One transformation, as a row of the table of shifts holds it. */
    private static final class Helmert {
        final Bounds area;
        final double accuracyMetres;
        final double[] parameters;
        final boolean isIdentity;

        Helmert(double[] row) {
            area = new Bounds(row[0], row[1], row[2] < row[0] ? row[2] + 360 : row[2], row[3]);
            accuracyMetres = row[4];
            parameters = Arrays.copyOfRange(row, 5, 12);
            isIdentity = Arrays.stream(parameters).allMatch(parameter -> parameter == 0);
        }

        /** How many degrees a point lies outside its area, which may reach past the 180th meridian. */
        double gapTo(Point at) {
            double east = Math.abs(Math.IEEEremainder(at.x() - area.centre().x(), 360)) - area.width() / 2;
            double north = Math.abs(at.y() - area.centre().y()) - area.height() / 2;
            return Math.max(0, Math.max(east, north));
        }
    }

    private final String datumName;
    private final Ellipsoid ellipsoid;
    private final boolean isWgs84;
    /** The most accurate first. */
    private final List<Helmert> known;

    private DatumShift(String datumName, Ellipsoid ellipsoid, boolean isWgs84, List<double[]> rows) {
        this.datumName = datumName.replaceFirst("^D_", "").replace('_', ' ');
        this.ellipsoid = ellipsoid;
        this.isWgs84 = isWgs84;
        known = rows.stream()
                .map(Helmert::new)
                .sorted(Comparator.<Helmert>comparingDouble(shift -> shift.accuracyMetres)
                        .thenComparingDouble(shift -> -shift.area.width() * shift.area.height()))
                .toList();
    }

    /** The published shifts of a datum, which is known by its EPSG code if it has one, and else by its name. */
    static DatumShift of(String name, Optional<String> epsgCode, Ellipsoid ellipsoid) {
        String code = epsgCode.or(() -> CrsTables.datumCode(name)).orElse("");
        boolean isWgs84 = code.equals(WGS84_DATUM) || name.matches("(D_)?WGS[ _]?(19)?84");
        return new DatumShift(name, ellipsoid, isWgs84, CrsTables.shiftsOf(code));
    }

    /**
     * The shift that a file gives itself as TOWGS84: up to seven numbers, in metres, arc seconds and parts per million.
     */
    static DatumShift given(String name, double[] toWgs84, Ellipsoid ellipsoid) {
        double[] p = Arrays.copyOf(toWgs84, 7);
        double[] row = {
            -180,
            -90,
            180,
            90,
            Double.NaN,
            p[0],
            p[1],
            p[2],
            p[3] * ARC_SECOND,
            p[4] * ARC_SECOND,
            p[5] * ARC_SECOND,
            p[6] / 1e6
        };
        return new DatumShift(name, ellipsoid, false, List.of(row));
    }

    boolean isKnown() {
        return isWgs84 || !known.isEmpty();
    }

    @Override
    public Point apply(Point degrees) {
        Helmert shift = known.isEmpty() ? null : bestAt(degrees);
        if (shift == null || (shift.isIdentity && hasModernEllipsoid())) {
            return degrees;
        }
        double[] from = ellipsoid.geocentric(degrees);
        double[] p = shift.parameters;
        double scale = 1 + p[6];
        return WGS84.degrees(
                p[0] + scale * (from[0] - p[5] * from[1] + p[4] * from[2]),
                p[1] + scale * (p[5] * from[0] + from[1] - p[3] * from[2]),
                p[2] + scale * (-p[4] * from[0] + p[3] * from[1] + from[2]));
    }

    /** Says how a point near this one is shifted, and warns if no shift is known. */
    void report(Point degrees, ImportLog log) {
        if (isWgs84) {
            return;
        }
        if (known.isEmpty()) {
            log.warn("No shift to WGS 84 is known for the datum \"" + datumName + "\", so none was made. "
                    + (hasModernEllipsoid()
                            ? "Its ellipsoid is a modern one, and such datums mostly agree with WGS 84 to a few metres."
                            : "Positions may be hundreds of metres off; if the system has an EPSG code, give that."));
            return;
        }
        Helmert best = bestAt(degrees);
        if (best.gapTo(degrees) > 0 && !(best.isIdentity && hasModernEllipsoid())) {
            log.warn("The shift of the datum \"" + datumName
                    + "\" to WGS 84 was fitted to another region, so positions may be some hundred metres off.");
            return;
        }
        double accuracy = best.accuracyMetres;
        log.note("The datum " + datumName + " was shifted to WGS 84 "
                + (Double.isNaN(accuracy) ? "as the file says." : "to within about " + Units.distance(accuracy) + "."));
    }

    private boolean hasModernEllipsoid() {
        return Math.abs(ellipsoid.radius - WGS84.radius) < 1
                && Math.abs(ellipsoid.flattening - WGS84.flattening) < 1e-8;
    }

    /** A point outside all areas takes the nearest. */
    private Helmert bestAt(Point degrees) {
        Helmert best = known.get(0);
        for (int i = 1; i < known.size() && best.gapTo(degrees) > 0; i++) {
            best = known.get(i).gapTo(degrees) < best.gapTo(degrees) ? known.get(i) : best;
        }
        return best;
    }
}
