package org.waylight.engine.search;

import java.util.Optional;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;

/** Words for an answer with fewer than k places, or with no route, that say what would help. */
public final class Shortfall {
    private Shortfall() {}

    /** For a search between two ends on roads, which concludes with a finding of a class if any way joins them. */
    public static Optional<String> noRoute(Search search, Class<?> way) {
        Network network = search.map().network();
        Query query = search.query();
        if (network.normalised(query.from()).equals(network.normalised(query.to()))) {
            return Optional.of("The start and the destination are on one spot, so there is no way to go. Move either.");
        }
        if (search.finding(way).isPresent()) {
            return Optional.empty();
        }
        boolean startIsJoined = isInMainNetwork(network, query.from());
        boolean endIsJoined = isInMainNetwork(network, query.to());
        String cause = startIsJoined == endIsJoined ? "One of them" : startIsJoined ? "The destination" : "The start";
        String barriers = network.restrictsTurns() ? "one-way roads or forbidden turns" : "one-way roads";
        return Optional.of("No road leads from the start to the destination. " + cause + " is on an island"
                + (network.isSymmetric() ? "" : ", or behind " + barriers)
                + ": move it to a street that is joined to the rest, or add a road.");
    }

    /** For a search that has found every POI that can be reached at all. */
    public static Optional<String> outOfReach(Search search) {
        int pois = search.map().pois().count();
        int found = search.found();
        if (found >= search.query().amount(Question.K)) {
            return Optional.empty();
        }
        if (pois == 0) {
            return Optional.of("There are no places to find: add some from a file, or scatter some.");
        }
        if (found == pois) {
            return Optional.of("The map has only " + Units.count(pois, "place") + ".");
        }
        return Optional.of((found == 0 ? "No place" : "No other place")
                + " can be reached from here: the start is on an island, or one-way roads "
                + "lead away. Try another start.");
    }

    private static boolean isInMainNetwork(Network network, Location place) {
        return place.isVertex()
                ? network.roadsAt(place.vertex()).anyMatch(network::isInMainNetwork)
                : network.isInMainNetwork(place.road());
    }
}
