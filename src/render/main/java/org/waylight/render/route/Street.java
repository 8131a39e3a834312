package org.waylight.render.route;

import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.render.narration.PlaceNames;

/**
 * The legs of a route that follow each other under one name.
 *
 * @param name of the street; of its kind, such as "a footway", if it has none
 * @param turn by which it is entered
 */
public record Street(Network network, String name, Turn turn, List<Leg> legs) {
    /** How the direction changes from one street to the next. */
    public enum Turn {
        START,
        STRAIGHT,
        LEFT,
        RIGHT,
        BACK;

        /** In degrees, the least change of direction that is a turn, and the least that is a turn back. */
        private static final double LEAST = 30;

        private static final double LEAST_BACK = 160;

        static Turn between(List<Point> before, List<Point> after) {
            double change = heading(after.get(0), after.get(1))
                    - heading(before.get(before.size() - 2), before.get(before.size() - 1));
            double degrees = Math.toDegrees(Math.IEEEremainder(change, 2 * Math.PI));
            return Math.abs(degrees) < LEAST
                    ? STRAIGHT
                    : Math.abs(degrees) > LEAST_BACK ? BACK : degrees > 0 ? LEFT : RIGHT;
        }

        private static double heading(Point from, Point to) {
            return Math.atan2(to.y() - from.y(), to.x() - from.x());
        }
    }

    /** A route street by street, from its start. */
    public static List<Street> along(Network network, List<Leg> path) {
        List<Street> streets = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= path.size(); next++) {
            String name = nameOf(network, path.get(first));
            if (next == path.size() || !nameOf(network, path.get(next)).equals(name)) {
                Turn turn = first == 0
                        ? Turn.START
                        : Turn.between(network.lineOf(path.get(first - 1)), network.lineOf(path.get(first)));
                streets.add(new Street(network, name, turn, List.copyOf(path.subList(first, next))));
                first = next;
            }
        }
        return streets;
    }

    /** Its name, or for one that has none its kind and a street close by, as in "a footway near Mikonkatu". */
    public String title() {
        Leg middle = legs.get(legs.size() / 2);
        return PlaceNames.of(network, Location.onRoad(middle.road(), (middle.fromMm() + middle.toMm()) / 2));
    }

    public double metres() {
        return Units.metres(Paths.lengthMm(legs));
    }

    private static String nameOf(Network network, Leg leg) {
        return PlaceNames.ofRoad(network, leg.road());
    }
}
