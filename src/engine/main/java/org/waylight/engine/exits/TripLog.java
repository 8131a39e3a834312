package org.waylight.engine.exits;

import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Location;

/**
 * A trip, second by second, with what three ways of keeping the answer current have cost by then.
 *
 * @param pollSeconds the time between two calls of the client that polls slowly
 * @param work the server's work on the calls for exits: the vertices settled, and the count of each rule
 */
public record TripLog(Trip trip, int pollSeconds, List<Moment> moments, Map<String, Long> work) {
    /**
     * What one way of keeping the answer current has cost so far.
     *
     * @param points the places and exits that the server sent
     * @param clientNanos the client's time in taking in replies and in testing its moves against the exits
     * @param staleSeconds the seconds at which the client's answer was not the true one
     */
    public record Tally(int messages, long points, long serverNanos, long clientNanos, int staleSeconds) {
        static final Tally NOTHING = new Tally(0, 0, 0, 0, 0);

        /** The tally after one more call to the server. */
        Tally after(MovingClient client) {
            return new Tally(
                    messages + 1,
                    points + client.results.size() + client.exits.size(),
                    serverNanos + client.answer.nanos(),
                    clientNanos + client.nanos,
                    staleSeconds);
        }

        Tally withClientWork(long nanos) {
            return new Tally(messages, points, serverNanos, clientNanos + nanos, staleSeconds);
        }

        Tally staleIf(boolean stale) {
            return stale ? new Tally(messages, points, serverNanos, clientNanos, staleSeconds + 1) : this;
        }
    }

    /** Where the client is at one second, and the costs by exits, by polling each second and by polling slowly. */
    public record Moment(Location place, Tally exits, Tally polling, Tally slowPolling) {}

    public Moment last() {
        return moments.get(moments.size() - 1);
    }
}
