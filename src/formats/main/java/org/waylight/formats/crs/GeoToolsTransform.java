package org.waylight.formats.crs;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.formats.report.ImportLog;
import si.uom.NonSI;
import si.uom.SI;

/**
 * Turns coordinates into WGS 84 longitude and latitude. GeoTools undoes the projection, and a {@link DatumShift} does
 * the rest, because GeoTools makes no shift for a datum that it knows only by ESRI's name.
 */
final class GeoToolsTransform implements UnaryOperator<Point> {
    /** Held here because a logger that nothing refers to forgets its level. */
    private static final List<Logger> CHATTY = List.of(Logger.getLogger("org.geotools"), Logger.getLogger("hsqldb.db"));

    /** The projections that GeoTools places kilometres away from where PROJ does. */
    private static final Pattern UNRELIABLE = Pattern.compile("(?i)behrmann|equal.earth|gnomonic|.*grinten.*");

    static {
        silence();
    }

    static void silence() {
        System.setProperty("hsqldb.reconfig_logging", "false");
        CHATTY.forEach(logger -> logger.setLevel(Level.OFF));
    }

    /** To degrees on the system's own datum, with longitude counted from its own prime meridian. */
    private final MathTransform toOwnDegrees;

    private final double primeMeridian;
    private final DatumShift shift;

    private GeoToolsTransform(CoordinateReferenceSystem source, Optional<double[]> toWgs84) throws FactoryException {
        CoordinateReferenceSystem flat = Objects.requireNonNullElse(CRS.getHorizontalCRS(source), source);
        CoordinateReferenceSystem unprojected = flat instanceof ProjectedCRS projected ? projected.getBaseCRS() : flat;
        if (!(unprojected instanceof GeographicCRS base)) {
            throw new FactoryException("not a system of map coordinates");
        }
        if (flat instanceof ProjectedCRS projected
                && UNRELIABLE
                        .matcher(projected
                                .getConversionFromBase()
                                .getMethod()
                                .getName()
                                .getCode())
                        .matches()) {
            throw new FactoryException("an unreliable projection");
        }
        GeodeticDatum datum = base.getDatum();
        toOwnDegrees = CRS.findMathTransform(
                flat, new DefaultGeographicCRS("degrees", datum, DefaultEllipsoidalCS.GEODETIC_2D), true);
        primeMeridian = datum.getPrimeMeridian()
                .getAngularUnit()
                .getConverterTo(NonSI.DEGREE_ANGLE)
                .convert(datum.getPrimeMeridian().getGreenwichLongitude());
        Ellipsoid given = datum.getEllipsoid();
        DatumShift.Ellipsoid ellipsoid = new DatumShift.Ellipsoid(
                given.getAxisUnit().getConverterTo(SI.METRE).convert(given.getSemiMajorAxis()),
                1 - given.getSemiMinorAxis() / given.getSemiMajorAxis());
        String name = datum.getName().getCode();
        Optional<String> code = datum.getIdentifiers().stream()
                .filter(id -> "EPSG".equals(id.getCodeSpace()))
                .map(id -> id.getCode())
                .findFirst();
        shift = toWgs84.map(numbers -> DatumShift.given(name, numbers, ellipsoid))
                .orElseGet(() -> DatumShift.of(name, code, ellipsoid));
    }

    /** Empty if the EPSG has no such system, or GeoTools lacks its projection. */
    static Optional<GeoToolsTransform> ofCode(String epsgCode) {
        try {
            CoordinateReferenceSystem official = CRS.decode("EPSG:" + epsgCode, false);
            // Files in the old systems of Bohemia keep the official order of southing and then westing.
            boolean isSouthFirst =
                    official.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.SOUTH);
            return Optional.of(new GeoToolsTransform(
                    isSouthFirst ? official : CRS.decode("EPSG:" + epsgCode, true), Optional.empty()));
        } catch (FactoryException | IllegalArgumentException | NoClassDefFoundError unknown) {
            return Optional.empty();
        }
    }

    /** Empty if GeoTools cannot read the text, or its projection needs a library that the jar leaves out. */
    static Optional<GeoToolsTransform> of(PrjText prj) {
        try {
            return Optional.of(new GeoToolsTransform(CRS.parseWKT(prj.forGeoTools()), prj.toWgs84()));
        } catch (FactoryException | IllegalArgumentException | NoClassDefFoundError unreadable) {
            return Optional.empty();
        }
    }

    boolean hasKnownDatum() {
        return shift.isKnown();
    }

    /** Says how the datum is shifted near a point of this system. */
    void report(Point point, ImportLog log) {
        shift.report(ownDegrees(point), log);
    }

    @Override
    public Point apply(Point point) {
        return shift.apply(ownDegrees(point));
    }

    private Point ownDegrees(Point point) {
        double[] xy = {point.x(), point.y()};
        try {
            toOwnDegrees.transform(xy, 0, xy, 0, 1);
        } catch (TransformException | AssertionError outside) {
            throw new InputException(
                    "(" + point.x() + ", " + point.y() + ") lies outside its coordinate system", outside);
        }
        return new Point(primeMeridian == 0 ? xy[0] : Math.IEEEremainder(xy[0] + primeMeridian, 360), xy[1]);
    }
}
