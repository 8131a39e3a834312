package org.waylight.engine.search;

import java.util.Optional;
import org.waylight.engine.map.Units;

/** Words for an answer with fewer than k places. */
public final class Shortfall {
    private Shortfall() {}

    public static Optional<String> noRoute(Search search) {
        return search.finding().isPresent()
                ? Optional.empty()
                : Optional.of("No road leads from the start to the end: one is on an island, or one-way " + "roads"
                        + (search.map().network().restrictsTurns() ? " or forbidden turns" : "") + " are in the way.");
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
}
