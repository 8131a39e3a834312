package org.waylight.engine.exits;

import java.util.List;
import java.util.function.Function;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Figure;

/**
 * The connected stretch round a client in which its answer stays the same, and the ways out of it (Yung, Yiu and Lo,
 * definitions 3 and 4).
 *
 * @param legs the region, with its open ends closed
 * @param range the roads within r of the client, or as near as the k-th POI; empty unless the search was traced
 */
public record SafeRegion(List<Leg> legs, List<Exit> exits, List<Leg> range) {
    /**
     * A point at which one can leave the region.
     *
     * @param inclusive whether the point itself still has the same answer
     * @param beyond the nearest point with another answer, for each road by which one can leave
     */
    public record Exit(Location place, boolean inclusive, List<Location> beyond) {}

    /** Whether the region contains a place, which must be given by road and offset. */
    public boolean holds(Network network, Location place) {
        return legs.stream()
                        .anyMatch(leg -> leg.road() == place.road()
                                && leg.fromMm() <= place.offsetMm()
                                && place.offsetMm() <= leg.toMm())
                && exits.stream().noneMatch(exit -> !exit.inclusive && exit.place.equals(network.normalised(place)));
    }

    /** The range, the region and its exits, to be drawn. */
    List<Figure> figures(Network network) {
        Function<Boolean, List<Point>> exitsOf = inclusive -> exits.stream()
                .filter(exit -> exit.inclusive == inclusive)
                .map(exit -> network.pointAt(exit.place))
                .toList();
        return List.of(
                Figure.onRoads(Figure.Kind.RANGE, range),
                Figure.onRoads(Figure.Kind.REGION, legs),
                new Figure(Figure.Kind.INCLUSIVE_EXITS, exitsOf.apply(true)),
                new Figure(Figure.Kind.EXCLUSIVE_EXITS, exitsOf.apply(false)));
    }
}
