package org.waylight.engine.map;

import java.util.Objects;
import java.util.Optional;

/** Where a free point lands on the roads, and how many ground metres away that is. */
public record Snap(Location location, double metres) {
    public static final double DEFAULT_LIMIT_METRES = 500;

    /** A scrap of road cut off from the rest must be this much nearer to win over the main network. */
    private static final double ISLAND_HANDICAP_METRES = 50;

    /** The landing place, if some road is within the limit. */
    public static Optional<Snap> find(Network network, Point point, double limitMetres) {
        double scale = network.projection().groundScale(point.y());
        double reach = limitMetres / scale;
        Shapes.ClosestPoint foot = network.shapes().nearest(point, reach, road -> true);
        if (foot == null) {
            return Optional.empty();
        }
        if (!network.isInMainNetwork(foot.road())) {
            double handicapped = Math.min(reach, foot.distance() + ISLAND_HANDICAP_METRES / scale);
            foot = Objects.requireNonNullElse(
                    network.shapes().nearest(point, handicapped, network::isInMainNetwork), foot);
        }
        int offsetMm = (int) Math.round(foot.share() * network.lengthMm(foot.road()));
        return Optional.of(new Snap(
                Location.onRoad(foot.road(), offsetMm), network.projection().groundMetres(point, foot.point())));
    }

    /** As {@link #find}, but a point that is too far off is an error that says how far. */
    public static Snap require(Network network, Point point, double limitMetres) {
        return find(network, point, limitMetres).orElseThrow(() -> tooFar(network, point, limitMetres));
    }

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
}
