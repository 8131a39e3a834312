package org.waylight.engine.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Measures and checks a path, which is a list of {@link Leg}s. */
public final class Paths {
    private Paths() {}

    public static long lengthMm(List<Leg> path) {
        long lengthMm = 0;
        for (Leg leg : path) {
            lengthMm += leg.lengthMm();
        }
        return lengthMm;
    }

    /** The same path from its end to its start. */
    public static List<Leg> reversed(List<Leg> path) {
        List<Leg> legs = new ArrayList<>(path.size());
        for (int i = path.size() - 1; i >= 0; i--) {
            legs.add(path.get(i).reversed());
        }
        return legs;
    }

    /**
     * Why a path is not a real way of the stated length between two locations; empty if it is one. In a real way each
     * leg moves along a road of the map, in a lawful direction, from where the leg before it ended, and no turn is
     * forbidden.
     */
    public static Optional<String> flaw(Network network, Location from, Location to, List<Leg> path, long statedMm) {
        Location reached = network.normalised(from);
        for (Leg leg : path) {
            Location start = Location.onRoad(leg.road(), leg.fromMm());
            Location end = Location.onRoad(leg.road(), leg.toMm());
            if (!network.contains(start) || !network.contains(end)) {
                return Optional.of("the path has a leg that is not on the map");
            }
            if (leg.lengthMm() == 0) {
                return Optional.of("the path has an empty leg on road " + network.id(leg.road()));
            }
            if (!network.normalised(start).equals(reached)) {
                return Optional.of("the path jumps to road " + network.id(leg.road()));
            }
            if (network.isOneWay(leg.road()) && leg.toMm() < leg.fromMm()) {
                return Optional.of("the path runs against the one-way road " + network.id(leg.road()));
            }
            reached = network.normalised(end);
        }
        if (!reached.equals(network.normalised(to))) {
            return Optional.of("the path does not end at its destination");
        }
        if (network.restrictions().stream().anyMatch(restriction -> restriction.isBrokenBy(path))) {
            return Optional.of("the path makes a forbidden turn");
        }
        if (lengthMm(path) != statedMm) {
            return Optional.of("the path is " + Units.number(Units.metres(lengthMm(path))) + " m long, not "
                    + Units.number(Units.metres(statedMm)) + " m");
        }
        return Optional.empty();
    }
}
