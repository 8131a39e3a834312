package org.waylight.formats.online;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Units;

/** A box on the Earth between two parallels and two meridians, in degrees. It does not cross the 180th meridian. */
public record Area(double south, double west, double north, double east) {
    /** The box of these sides, less any part that lies beyond the 180th meridian or too near a pole to be drawn. */
    static Area clipped(double south, double west, double north, double east) {
        double most = Projection.MAX_LATITUDE;
        return new Area(within(south, most), within(west, 180), within(north, most), within(east, 180));
    }

    /** A square round a point that has its longitude in x and its latitude in y. */
    public static Area around(Point centre, double kmAcross) {
        Point corner = Projection.centredOn(0, centre.y()).unproject(new Point(kmAcross * 500, kmAcross * 500));
        double halfHeight = corner.y() - centre.y();
        return clipped(
                centre.y() - halfHeight, centre.x() - corner.x(), centre.y() + halfHeight, centre.x() + corner.x());
    }

    /** The longitude is in x, and the latitude in y. */
    Point centre() {
        return new Point((west + east) / 2, (south + north) / 2);
    }

    public double squareKm() {
        Bounds metres = inMetres();
        return metres.width() * metres.height() / 1e6;
    }

    /** The length of the longer side. */
    double kmAcross() {
        Bounds metres = inMetres();
        return Math.max(metres.width(), metres.height()) / 1000;
    }

    /** As in "13 km²". */
    public String sizeInWords() {
        return squareKm() < 0.01 ? "under 0.01 km²" : rounded(squareKm()) + " km²";
    }

    /** The width, the height and the size, as in "3.2 × 4.1 km, 13 km²". */
    public String inWords() {
        Bounds metres = inMetres();
        return rounded(metres.width() / 1000) + " × " + rounded(metres.height() / 1000) + " km, " + sizeInWords();
    }

    /** South, west, north and east, as Overpass and the command line take them. */
    public String coordinates() {
        return String.format(Locale.ROOT, "%.6f,%.6f,%.6f,%.6f", south, west, north, east);
    }

    private Bounds inMetres() {
        Projection projection = Projection.centredOn(centre().x(), centre().y());
        return Bounds.EMPTY.with(projection.project(west, south)).with(projection.project(east, north));
    }

    /** Two significant digits, or three from 100 on, so that an area just over a limit does not read as the limit. */
    private static String rounded(double value) {
        return Units.number(BigDecimal.valueOf(value)
                .round(new MathContext(value < 100 ? 2 : 3))
                .doubleValue());
    }

    private static double within(double degrees, double most) {
        return Math.max(-most, Math.min(most, degrees));
    }
}
