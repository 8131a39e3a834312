package org.waylight.formats.crs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.formats.report.ImportLog;

/** The coordinate system of a file. Coordinates are always east first, whatever the EPSG's own axis order. */
public final class Crs {
    /** Metres on a plane that has no place on Earth. */
    public static final Crs PLANE = planeIn(1);

    public static final Crs DEGREES = new Crs("EPSG:4326", UnaryOperator.identity());

    /** Ends each message about a file whose system is unknown, so that a caller can offer to ask for it. */
    public static final String ADVICE = "give its coordinate system as an EPSG code, or \"plane\" for plain metres";

    private static final Pattern EPSG_CODE = Pattern.compile("(?i)(?:.*EPSG.*[:/ ]|EPSG)?(\\d{4,6})");
    private static final Pattern ESRI_CODE = Pattern.compile("(?i)(?:.*ESRI.*[:/ ]|ESRI)(\\d{4,6})");
    /** The codes that Web Mercator had before it got its own. */
    private static final Set<String> WEB_MERCATOR = Set.of("900913", "102100", "102113", "3785");

    private static final int LAST_EPSG_CODE = 32_767;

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

    /** Takes "plane", or an EPSG or ESRI code in any of its spellings. */
    public static Crs named(String text) {
        String name = text.strip();
        if (name.equalsIgnoreCase("plane")) {
            return PLANE;
        }
        Matcher code = (ESRI_CODE.matcher(name).matches() ? ESRI_CODE : EPSG_CODE).matcher(name);
        if (name.toUpperCase(Locale.ROOT).endsWith("CRS84")
                || (code.matches() && code.group(1).equals("4326"))) {
            return DEGREES;
        }
        if (!code.matches()) {
            throw new InputException("\"" + text + "\" is unknown; " + ADVICE);
        }
        // The two authorities share one range of numbers, and files often credit one with a code of the other.
        String number = WEB_MERCATOR.contains(code.group(1)) ? "3857" : code.group(1);
        Optional<String> ofEsri =
                Integer.parseInt(number) > LAST_EPSG_CODE ? CrsTables.esriDefinition(number) : Optional.empty();
        return ofEsri.map(definition -> GeoToolsTransform.of(new PrjText(definition))
                        .map(transform -> new Crs("ESRI:" + number, transform)))
                .orElseGet(
                        () -> GeoToolsTransform.ofCode(number).map(transform -> new Crs("EPSG:" + number, transform)))
                .orElseThrow(() -> new InputException(
                        (code.pattern().equals(ESRI_CODE) ? "ESRI:" : "EPSG:") + number + " is unknown; " + ADVICE));
    }

    /**
     * Reads the well-known text of a {@code .prj} file. Its own numbers define the projection, since people edit those
     * and keep the name. The code that it gives or is named for serves only if the numbers cannot be read, or its datum
     * is unknown.
     */
    public static Crs ofWellKnownText(String text) {
        PrjText prj = new PrjText(text);
        if (prj.isWgs84()) {
            return DEGREES;
        }
        if (prj.isWebMercator()) {
            return named("EPSG:3857");
        }
        Optional<GeoToolsTransform> asWritten = GeoToolsTransform.of(prj);
        GeoToolsTransform transform = asWritten
                .filter(GeoToolsTransform::hasKnownDatum)
                .or(() -> prj.epsgCode().flatMap(GeoToolsTransform::ofCode))
                .or(() -> asWritten)
                .orElseThrow(() -> new InputException("this projection cannot be read; " + ADVICE));
        return new Crs(
                prj.name() + prj.epsgCode().map(code -> " (EPSG:" + code + ")").orElse(""), transform);
    }

    /** Tells the user how positions near these points are moved to WGS 84, and warns if they cannot be. */
    public void reportDatum(List<Point> points, ImportLog log) {
        if (toDegrees instanceof GeoToolsTransform transform && !points.isEmpty()) {
            log.note("The coordinates were read as " + name + ".");
            transform.report(new Point(median(points, Point::x), median(points, Point::y)), log);
        }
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
