package org.waylight.engine.exits;

import org.waylight.engine.map.Location;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Search;

/**
 * The server that the clients of one trip call.
 *
 * <p>For the paper's algorithms it searches afresh at every call. For {@link SafeExitSearch#GROWING} it does so only
 * until the polls still to come are on course to cost more than one search from each POI. It then makes those searches,
 * and answers every client from their {@link DistanceTable}. As with any index, that time counts toward no answer.
 */
final class TripServer {
    private final Search trip;
    private final Query asked;
    private Query forExits;
    private Query forPolls;
    private boolean mayTabulate;
    private long polls;
    private long settledByPolls;

    TripServer(Search trip, Query asked) {
        this.trip = trip;
        this.asked = asked;
        forExits = asked;
        forPolls = asked.by(new PollingQuery());
        mayTabulate = asked.algorithm() == SafeExitSearch.GROWING
                && DistanceTable.fits(trip.map(), trip.solver().limits());
    }

    /** The results and the safe region at a place. */
    Answer exitsAt(Location place) {
        return trip.solver().answer(trip.map(), forExits.at(place));
    }

    /** The results at a place, for a client that will ask so many times more. */
    Answer poll(Location place, int pollsToCome) {
        Answer reply = trip.solver().answer(trip.map(), forPolls.at(place));
        polls++;
        settledByPolls += reply.settled();
        if (mayTabulate && settledByPolls / polls * pollsToCome > DistanceTable.entries(trip.map())) {
            DistanceTable table = new DistanceTable(trip.solver().aside(trip.map(), asked));
            forExits = asked.by(new TableLookup(table, true));
            forPolls = asked.by(new TableLookup(table, false));
            mayTabulate = false;
        }
        return reply;
    }
}
