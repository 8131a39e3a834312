package org.waylight.engine.map;

import java.util.Locale;

/**
 * Converts between longitude and latitude and the map's plane. {@link #PLANE} is for a map that is not on Earth.
 *
 * <p>On Earth it is the Mercator projection of the WGS 84 ellipsoid, true to scale at the map's centre. Mercator is
 * conformal, so one factor, {@link #groundScale}, turns any short distance in the plane into ground metres.
 */
public final class Projection {
    public static final Projection PLANE = new Projection(false, 0, 0);

    /** The Mercator projection cannot show the poles. */
    public static final double MAX_LATITUDE = 89;

    private static final double EQUATOR_RADIUS = 6_378_137;
    private static final double ECCENTRICITY = 0.0818191908426215;

    private final boolean onEarth;
    private final double centreLongitude;
    private final double centreLatitude;
    private final double centreRadius;
    private final double centreNorthing;

    private Projection(boolean onEarth, double longitude, double latitude) {
        this.onEarth = onEarth;
        centreLongitude = longitude;
        centreLatitude = latitude;
        double sine = Math.sin(Math.toRadians(latitude));
        centreRadius = parallelRadius(sine);
        centreNorthing = atanh(sine) - ECCENTRICITY * atanh(ECCENTRICITY * sine);
    }

    public static Projection centredOn(double longitude, double latitude) {
        requireOnEarth(longitude, latitude);
        return new Projection(true, longitude, latitude);
    }

    public static boolean isPosition(double longitude, double latitude) {
        return Math.abs(longitude) <= 180 && Math.abs(latitude) <= MAX_LATITUDE;
    }

    public boolean onEarth() {
        return onEarth;
    }

    /** The longitude and latitude that it was centred on, to the last digit. */
    Point centre() {
        return new Point(centreLongitude, centreLatitude);
    }

    /** The point at a longitude and latitude; on a bare plane, the point (x, y). */
    public Point project(double longitude, double latitude) {
        if (!onEarth) {
            return new Point(longitude, latitude);
        }
        requireOnEarth(longitude, latitude);
        double sine = Math.sin(Math.toRadians(latitude));
        double northing = atanh(sine) - ECCENTRICITY * atanh(ECCENTRICITY * sine);
        return new Point(
                centreRadius * Math.toRadians(wrap(longitude - centreLongitude)),
                centreRadius * (northing - centreNorthing));
    }

    /** The same for a point with longitude in x and latitude in y. */
    public Point project(Point outside) {
        return project(outside.x(), outside.y());
    }

    /** The reverse of {@link #project}: longitude in x, latitude in y. */
    public Point unproject(Point point) {
        if (!onEarth) {
            return point;
        }
        return new Point(
                wrap(centreLongitude + Math.toDegrees(point.x() / centreRadius)),
                Math.toDegrees(Math.asin(sineOfLatitude(point.y(), 6))));
    }

    /** A point as people type it: "latitude, longitude", or "x, y". */
    public String format(Point point) {
        Point outside = unproject(point);
        return onEarth
                ? String.format(Locale.ROOT, "%.5f, %.5f", outside.y(), outside.x())
                : String.format(Locale.ROOT, "%.1f, %.1f", point.x(), point.y());
    }

    /** The ground metres in one unit of the plane, at a y coordinate. */
    public double groundScale(double y) {
        return onEarth ? parallelRadius(sineOfLatitude(y, 1)) / centreRadius : 1;
    }

    public double groundMetres(Point from, Point to) {
        return from.distanceTo(to) * groundScale((from.y() + to.y()) / 2);
    }

    /** Inverts the projection by fixed-point iteration. Each round gains more than two digits. */
    private double sineOfLatitude(double y, int rounds) {
        double northing = y / centreRadius + centreNorthing;
        double sine = Math.tanh(northing);
        for (int round = 0; round < rounds; round++) {
            sine = Math.tanh(northing + ECCENTRICITY * atanh(ECCENTRICITY * sine));
        }
        return sine;
    }

    private static void requireOnEarth(double longitude, double latitude) {
        if (!isPosition(longitude, latitude)) {
            throw new InputException("latitude " + Units.number(latitude) + ", longitude " + Units.number(longitude)
                    + " is out of range (latitude -89 to 89, longitude -180 to 180)"
                    + (isPosition(latitude, longitude) ? "; the two may be swapped" : ""));
        }
    }

    private static double parallelRadius(double sine) {
        return EQUATOR_RADIUS * Math.sqrt((1 - sine * sine) / (1 - ECCENTRICITY * ECCENTRICITY * sine * sine));
    }

    private static double atanh(double value) {
        return 0.5 * Math.log((1 + value) / (1 - value));
    }

    private static double wrap(double degrees) {
        // The remainder is a slow native call, and nearly every angle is in range already.
        return Math.abs(degrees) <= 180 ? degrees : Math.IEEEremainder(degrees, 360);
    }
}
