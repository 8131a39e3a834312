package org.waylight.engine.exits;

import java.util.Set;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.Answer;

/**
 * The client of Yung, Yiu and Lo (section 3.1), between two calls to the server. It knows only its results and its
 * exits.
 */
final class MovingClient {
    final Answer answer;
    final SafeRegion region;
    final Set<Integer> results;
    private final Network network;

    MovingClient(Answer answer) {
        this.answer = answer;
        region = answer.finding(SafeRegion.class)
                .orElseThrow(() -> new InputException(answer.remark().orElse("the server gave no answer")));
        results = PollingQuery.poisOf(answer);
        network = answer.map().network();
    }

    /** Whether a move makes it ask again: by reaching an exclusive exit, or by moving on from an inclusive one. */
    boolean passesAnExit(Leg moved) {
        for (SafeRegion.Exit exit : region.exits()) {
            Location at = exit.place();
            boolean atStart = at.equals(network.normalised(Location.onRoad(moved.road(), moved.fromMm())));
            boolean atEnd = at.equals(network.normalised(Location.onRoad(moved.road(), moved.toMm())));
            boolean between = at.road() == moved.road()
                    && (long) (at.offsetMm() - moved.fromMm()) * (at.offsetMm() - moved.toMm()) < 0;
            if (atStart || between || (atEnd && !exit.inclusive())) {
                return true;
            }
        }
        return false;
    }
}
