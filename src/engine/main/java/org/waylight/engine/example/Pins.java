package org.waylight.engine.example;

import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Snap;

/**
 * The ends of a candidate, as free points and as the places on the roads to which they snap. A query with no
 * destination ends where it starts.
 */
public record Pins(Point start, Point end, Location from, Location to) {
    /** The points snap however far they are from a road. On a map with no roads the locations mean nothing. */
    static Pins at(Network network, Point start, Point end) {
        Location from = snapped(network, start);
        return new Pins(start, end, from, end.equals(start) ? from : snapped(network, end));
    }

    static Location snapped(Network network, Point point) {
        return Snap.findEnd(network, point, Sites.ANY_DISTANCE).orElse(Location.atVertex(0));
    }
}
