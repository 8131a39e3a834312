package org.waylight.engine.exits;

import java.util.List;
import org.waylight.engine.map.Location;

/**
 * A trip, second by second, with what three ways of keeping the answer current have cost by then.
 *
 * @param pollSeconds the time between two calls of the client that polls slowly
 */
public record TripLog(Trip trip, int pollSeconds, List<Moment> moments) {
    /**
     * What one way of keeping the answer current has cost so far.
     *
     * @param points the places and exits that the server sent
     * @param staleSeconds the seconds at which the client's answer was not the true one
     */
    public record Tally(int messages, long points, long serverNanos, int staleSeconds) {
        static final Tally NOTHING = new Tally(0, 0, 0, 0);

        /** The tally after one more call to the server. */
        Tally after(MovingClient client) {
            return new Tally(messages + 1, points + client.points(), serverNanos + client.answer.nanos(), staleSeconds);
        }

        Tally staleIf(boolean stale) {
            return stale ? new Tally(messages, points, serverNanos, staleSeconds + 1) : this;
        }
    }

    /** Where the client is at one second, and the costs by exits, by polling each second and by polling slowly. */
    public record Moment(Location place, Tally exits, Tally polling, Tally slowPolling) {}

    public Moment last() {
        return moments.get(moments.size() - 1);
    }
}
