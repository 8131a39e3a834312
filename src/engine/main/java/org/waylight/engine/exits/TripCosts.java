package org.waylight.engine.exits;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;

/**
 * What a whole trip costs one client and its server, by the four measures of Yung, Yiu and Lo (section 6).
 *
 * <p>A second of the client's work takes less time than reading a thread's CPU clock. So the server's replies are
 * collected first, and the client then goes through them between two readings.
 *
 * @param points the places and exits that the server sent
 * @param settled the vertices that the server settled
 * @param pruned how often each of the algorithm's rules applied, in their order
 */
public record TripCosts(
        int messages, long points, long serverNanos, long clientNanos, long settled, List<Long> pruned) {
    /** So many seconds of replies are held at once. */
    private static final int BATCH_SECONDS = 1000;

    /**
     * For a client that asks on passing an exit.
     *
     * @param clock gives the thread's CPU time, in nanoseconds
     */
    public static TripCosts byExits(Solver solver, RoadMap map, Query query, Trip trip, LongSupplier clock) {
        return new Drive(solver, map, query, clock, false).along(trip);
    }

    /** For a client that asks each second: the paper's PERIOD. */
    public static TripCosts byPolling(Solver solver, RoadMap map, Query query, Trip trip, LongSupplier clock) {
        return new Drive(solver, map, query.by(new PollingQuery()), clock, true).along(trip);
    }

    private static final class Drive {
        private final Solver solver;
        private final RoadMap map;
        private final Query query;
        private final LongSupplier clock;
        private final boolean polls;
        private final long[] pruned;
        private int messages;
        private long points;
        private long serverNanos;
        private long settled;

        Drive(Solver solver, RoadMap map, Query query, LongSupplier clock, boolean polls) {
            this.solver = solver;
            this.map = map;
            this.query = query;
            this.clock = clock;
            this.polls = polls;
            pruned = new long[query.algorithm().rules().size()];
        }

        TripCosts along(Trip trip) {
            // The index of the roads is no part of any call.
            TwoWayRoads.of(solver, map);
            List<List<Leg>> seconds = trip.bySecond();
            MovingClient client = new MovingClient(ask(trip.start()));
            long clientNanos = 0;
            for (int first = 0; first < seconds.size(); first += BATCH_SECONDS) {
                List<List<Leg>> batch = seconds.subList(first, Math.min(seconds.size(), first + BATCH_SECONDS));
                Deque<Answer> replies = new ArrayDeque<>();
                follow(client, batch, place -> {
                    replies.add(ask(place));
                    return replies.getLast();
                });
                long begun = clock.getAsLong();
                client = follow(client, batch, place -> replies.remove());
                clientNanos += clock.getAsLong() - begun;
            }
            return new TripCosts(
                    messages,
                    points,
                    serverNanos,
                    clientNanos,
                    settled,
                    Arrays.stream(pruned).boxed().toList());
        }

        /** Returns the client as it is after some seconds. */
        private MovingClient follow(MovingClient before, List<List<Leg>> seconds, Function<Location, Answer> server) {
            MovingClient client = before;
            for (List<Leg> moved : seconds) {
                if (polls || client.passesAnExit(moved)) {
                    client = new MovingClient(server.apply(Trip.endOf(moved)));
                }
            }
            return client;
        }

        private Answer ask(Location place) {
            long begun = clock.getAsLong();
            Answer reply = solver.answer(map, query.at(place));
            serverNanos += clock.getAsLong() - begun;
            messages++;
            points += new MovingClient(reply).points();
            settled += reply.settled();
            for (int rule = 0; rule < pruned.length; rule++) {
                pruned[rule] += reply.pruned(query.algorithm().rules().get(rule));
            }
            return reply;
        }
    }
}
