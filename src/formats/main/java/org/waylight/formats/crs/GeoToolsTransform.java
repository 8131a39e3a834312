package org.waylight.formats.crs;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;

/** Turns coordinates into WGS 84 longitude and latitude. */
final class GeoToolsTransform implements UnaryOperator<Point> {
    /** Held here because a logger that nothing refers to forgets its level. */
    private static final List<Logger> CHATTY = List.of(Logger.getLogger("org.geotools"), Logger.getLogger("hsqldb.db"));

    static {
        silence();
    }

    static void silence() {
        System.setProperty("hsqldb.reconfig_logging", "false");
        CHATTY.forEach(logger -> logger.setLevel(Level.OFF));
    }

    private final MathTransform transform;

    private GeoToolsTransform(CoordinateReferenceSystem source) throws FactoryException {
        CoordinateReferenceSystem flat = Objects.requireNonNullElse(CRS.getHorizontalCRS(source), source);
        transform = CRS.findMathTransform(flat, DefaultGeographicCRS.WGS84, true);
        if (transform.getSourceDimensions() != 2) {
            throw new FactoryException("not a system of map coordinates");
        }
    }

    static UnaryOperator<Point> ofCode(String code) {
        try {
            return new GeoToolsTransform(CRS.decode(code, true));
        } catch (FactoryException unknown) {
            throw new InputException(code + " is unknown; " + Crs.ADVICE, unknown);
        }
    }

    static UnaryOperator<Point> ofWellKnownText(String text) {
        try {
            return new GeoToolsTransform(CRS.parseWKT(text));
        } catch (FactoryException | IllegalArgumentException unreadable) {
            throw new InputException("this projection cannot be read; " + Crs.ADVICE, unreadable);
        }
    }

    @Override
    public Point apply(Point point) {
        double[] xy = {point.x(), point.y()};
        try {
            transform.transform(xy, 0, xy, 0, 1);
        } catch (TransformException outside) {
            throw new InputException(
                    "(" + point.x() + ", " + point.y() + ") lies outside its coordinate system", outside);
        }
        return new Point(xy[0], xy[1]);
    }
}
