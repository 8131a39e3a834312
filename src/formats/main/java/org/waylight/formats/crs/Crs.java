package org.waylight.formats.crs;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;

/** The coordinate system of a file. Coordinates are always east first, whatever the EPSG's own axis order. */
public final class Crs {
    /** Metres on a plane that has no place on Earth. */
    public static final Crs PLANE = planeIn(1);

    public static final Crs DEGREES = new Crs("EPSG:4326", UnaryOperator.identity());

    /** Ends each message about a file whose system is unknown, so that a caller can offer to ask for it. */
    public static final String ADVICE = "give its coordinate system as an EPSG code, or \"plane\" for plain metres";

    private static final Pattern EPSG_CODE = Pattern.compile("(?i)(?:.*EPSG.*[:/ ]|EPSG)?(\\d{4,6})");
    private static final Pattern UNQUOTED_NAME = Pattern.compile(
            "\\b(PROJCS|GEOGCS|DATUM|SPHEROID|PRIMEM|UNIT|PROJECTION|PARAMETER)\\[([^\",\\]]+)(?=[,\\]])");

    private final String name;
    private final UnaryOperator<Point> toDegrees;

    private final boolean onEarth;

    private Crs(String name, UnaryOperator<Point> toDegrees) {
        this(name, toDegrees, true);
    }

    private Crs(String name, UnaryOperator<Point> toDegrees, boolean onEarth) {
        this.onEarth = onEarth;
        this.name = name;
        this.toDegrees = toDegrees;
    }

    /** The error for coordinates that are not degrees, in a file that names no system. */
    public static InputException undeclared() {
        return new InputException("its coordinates are not degrees and it does not say what they are; " + ADVICE);
    }

    /** A plane whose unit of length is the given number of metres. */
    public static Crs planeIn(double metres) {
        if (!(metres > 0)) {
            throw new InputException("unit must be above 0 m");
        }
        return new Crs("plane", point -> new Point(point.x() * metres, point.y() * metres), false);
    }

    /** Takes "plane", or an EPSG code in any of its spellings. */
    public static Crs named(String text) {
        String name = text.strip();
        if (name.equalsIgnoreCase("plane")) {
            return PLANE;
        }
        Matcher code = EPSG_CODE.matcher(name);
        if (name.toUpperCase(Locale.ROOT).endsWith("CRS84")
                || (code.matches() && code.group(1).equals("4326"))) {
            return DEGREES;
        }
        if (!code.matches()) {
            throw new InputException("\"" + text + "\" is unknown; " + ADVICE);
        }
        return new Crs("EPSG:" + code.group(1), GeoToolsTransform.ofCode("EPSG:" + code.group(1)));
    }

    /** Reads the well-known text of a {@code .prj} file. */
    public static Crs ofWellKnownText(String text) {
        String quoted = UNQUOTED_NAME.matcher(text.strip()).replaceAll("$1[\"$2\"");
        if (quoted.matches("(?s)GEOGCS\\[\"(GCS_WGS_1984|WGS 84)\".*")) {
            return DEGREES;
        }
        // ESRI describes Web Mercator as if it were on the ellipsoid. Taken literally, that is some 20 km off.
        if (quoted.contains("Web_Mercator") || quoted.contains("Pseudo-Mercator")) {
            return named("EPSG:3857");
        }
        return new Crs(quoted.replaceFirst("(?s)^[^\"]*\"([^\"]*).*", "$1"), GeoToolsTransform.ofWellKnownText(quoted));
    }

    public String name() {
        return name;
    }

    public boolean onEarth() {
        return onEarth;
    }

    /** A projection that is centred on a map of these points. There must be at least one. */
    public Projection projectionFor(List<Point> points) {
        if (!onEarth()) {
            return Projection.PLANE;
        }
        // The median, since a few points far off must not drag the centre away.
        Point centre = toDegrees.apply(new Point(median(points, Point::x), median(points, Point::y)));
        return Projection.centredOn(centre.x(), centre.y());
    }

    /** Converts a point from this system to a map's plane. */
    public Point toMap(Projection projection, Point point) {
        if (onEarth() != projection.onEarth()) {
            throw new InputException(
                    onEarth()
                            ? "this map is a plain plane and has no latitude or longitude; use x and y"
                            : "plain x and y cannot be placed on a map of the Earth");
        }
        Point degrees = toDegrees.apply(point);
        return projection.project(degrees.x(), degrees.y());
    }

    private static double median(List<Point> points, ToDoubleFunction<Point> axis) {
        int stride = points.size() / 1000 + 1;
        double[] sample = IntStream.iterate(0, i -> i < points.size(), i -> i + stride)
                .mapToDouble(i -> axis.applyAsDouble(points.get(i)))
                .sorted()
                .toArray();
        return sample[sample.length / 2];
    }
}
