package org.waylight.engine.map;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The location on the roads to which a free point snaps, and how many ground metres away that is. */
public record Snap(Location location, double metres) {
    public static final double DEFAULT_LIMIT_METRES = 500;

    private static final int FEW_JUNCTIONS = 200;

    /**
     * A road wins over a street of the main network only if it is this much nearer. From a road outside that network
     * few places can be reached, and a tunnel or a motorway cannot be entered where it passes.
     */
    private static final double STREET_PREFERENCE_METRES = 50;

    /** Snaps a point, if some road is within the limit. */
    public static Optional<Snap> find(Network network, Point point, double limitMetres) {
        double scale = network.projection().groundScale(point.y());
        double reach = limitMetres / scale;
        Shapes.ClosestPoint closest = network.shapes().nearest(point, reach, road -> true);
        if (closest == null) {
            return Optional.empty();
        }
        IntPredicate isStreet =
                road -> network.isInMainNetwork(road) && network.info(road).hasFrontage();
        if (!isStreet.test(closest.road())) {
            Shapes shapes = network.shapes();
            double preferredReach = Math.min(reach, closest.distance() + STREET_PREFERENCE_METRES / scale);
            closest = Stream.of(isStreet, network::isInMainNetwork)
                    .flatMap(allowed -> Stream.ofNullable(shapes.nearest(point, preferredReach, allowed)))
                    .findFirst()
                    .orElse(closest);
        }
        int offsetMm = (int) Math.round(closest.share() * network.lengthMm(closest.road()));
        return Optional.of(new Snap(
                Location.onRoad(closest.road(), offsetMm), network.projection().groundMetres(point, closest.point())));
    }

    /** As {@link #find}, but a point that is too far off is an error that says how far. */
    public static Snap require(Network network, Point point, double limitMetres) {
        return find(network, point, limitMetres).orElseThrow(() -> tooFar(network, point, limitMetres));
    }

    /** The error for a point that is too far off. It says how far, and whether swapping its coordinates would help. */
    public static InputException tooFar(Network network, Point point, double limitMetres) {
        String distance = find(network, point, 1e9)
                .map(far -> "the nearest road is " + Units.distance(far.metres) + " away, more than "
                        + Units.distance(limitMetres))
                .orElse("no road is anywhere near");
        return new InputException(distance + (fitsSwapped(network, point, limitMetres) ? swapAdvice(network) : ""));
    }

    /** Whether the point would land on the map with its two coordinates exchanged. */
    public static boolean fitsSwapped(Network network, Point point, double limitMetres) {
        Projection projection = network.projection();
        Point given = projection.unproject(point);
        return (!projection.onEarth() || Projection.isPosition(given.y(), given.x()))
                && find(network, projection.project(given.y(), given.x()), limitMetres)
                        .isPresent();
    }

    private static String swapAdvice(Network network) {
        return "; it would fit with " + (network.projection().onEarth() ? "latitude and longitude" : "x and y")
                + " swapped";
    }

    /** Where an end of a query lies: on the junction of a small graph that it was put on, or else where it snaps. */
    public static Optional<Location> findEnd(Network network, Point point, double limitMetres) {
        return exactJunction(network, point)
                .or(() -> find(network, point, limitMetres).map(Snap::location));
    }

    /**
     * The junction of a small graph that a point lies exactly on. Snapping would move such a point to another road if
     * the junction had none yet, or lay outside the main network.
     */
    public static Optional<Location> exactJunction(Network network, Point point) {
        Junctions junctions = network.junctions();
        return IntStream.range(0, junctions.count() <= FEW_JUNCTIONS ? junctions.count() : 0)
                .filter(vertex -> junctions.point(vertex).distanceTo(point) < 1e-6)
                .mapToObj(Location::atVertex)
                .findFirst();
    }
}
