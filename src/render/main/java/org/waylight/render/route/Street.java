package org.waylight.render.route;

import java.util.ArrayList;
import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.Units;
import org.waylight.render.narration.PlaceNames;

/**
 * The legs of a route that follow each other under one name.
 *
 * @param name of the street; of its kind, such as "a footway", if it has none
 */
public record Street(String name, List<Leg> legs) {
    /** A route street by street, from its start. */
    public static List<Street> along(Network network, List<Leg> path) {
        List<Street> streets = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= path.size(); next++) {
            String name = nameOf(network, path.get(first));
            if (next == path.size() || !nameOf(network, path.get(next)).equals(name)) {
                streets.add(new Street(name, List.copyOf(path.subList(first, next))));
                first = next;
            }
        }
        return streets;
    }

    public double metres() {
        return Units.metres(Paths.lengthMm(legs));
    }

    private static String nameOf(Network network, Leg leg) {
        return PlaceNames.ofRoad(network, leg.road());
    }
}
