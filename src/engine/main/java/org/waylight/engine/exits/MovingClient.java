package org.waylight.engine.exits;

import java.util.List;
import java.util.Set;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.Answer;

/**
 * The client of Yung, Yiu and Lo (section 3.1), between two calls to the server. It knows only its results and its
 * exits, of which one that polls has none.
 */
final class MovingClient {
    final Answer answer;
    final Set<Integer> results;
    final List<SafeRegion.Exit> exits;
    private final Network network;

    MovingClient(Answer answer) {
        if (!answer.isComplete()) {
            throw new InputException(answer.remark().orElse("the server gave no answer"));
        }
        this.answer = answer;
        results = PollingQuery.poisOf(answer);
        exits = answer.finding(SafeRegion.class).map(SafeRegion::exits).orElse(List.of());
        network = answer.map().network();
    }

    /** How many places and exits the server sent. */
    int points() {
        return results.size() + exits.size();
    }

    /** Whether some moves make it ask again: by reaching an exclusive exit, or by moving on from an inclusive one. */
    boolean passesAnExit(List<Leg> moves) {
        for (Leg moved : moves) {
            if (passesAnExit(moved)) {
                return true;
            }
        }
        return false;
    }

    private boolean passesAnExit(Leg moved) {
        Location start = network.normalised(Location.onRoad(moved.road(), moved.fromMm()));
        Location end = network.normalised(Location.onRoad(moved.road(), moved.toMm()));
        for (SafeRegion.Exit exit : exits) {
            Location at = exit.place();
            boolean between = at.road() == moved.road()
                    && (long) (at.offsetMm() - moved.fromMm()) * (at.offsetMm() - moved.toMm()) < 0;
            if (at.equals(start) || between || (at.equals(end) && !exit.inclusive())) {
                return true;
            }
        }
        return false;
    }
}
