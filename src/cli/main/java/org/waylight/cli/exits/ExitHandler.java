package org.waylight.cli.exits;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import org.waylight.cli.parts.AnswerJson;
import org.waylight.cli.parts.QueryContext;
import org.waylight.cli.parts.QueryHandler;
import org.waylight.cli.parts.Reply;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.exits.TripSimulation;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.formats.exits.TripKeys;
import org.waylight.formats.exits.TripOptions;
import org.waylight.formats.exits.Trips;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.plain.PlainMapWriter;

/**
 * Replies with a safe region and its exits. With the key {@code trip} it drives a trip instead, and replies with what
 * that cost. It also handles the key {@code changes}.
 */
final class ExitHandler extends QueryHandler {
    private final boolean withChanges;
    private final Optional<TripSimulation> simulation;

    ExitHandler(QueryContext context) {
        super(context);
        Fields request = context.request();
        withChanges = request.flag("changes", false);
        simulation = request.optional(TripKeys.KEY, key -> request.object(key, trip -> plan(trip, context)));
    }

    @Override
    public Query query() {
        return simulation.map(driven -> Query.of(driven, driven.trip().start())).orElseGet(super::query);
    }

    @Override
    public void reply(Answer answer, Reply reply) {
        // The start moves, so a path from it would hold for only one point of the region.
        AnswerJson json = new AnswerJson(map(), Exits.QUESTION, false);
        json.results(answer.results(), reply.json().putArray("results"));
        answer.finding(SafeRegion.class).ifPresent(region -> {
            json.legs(region.legs(), reply.json().putArray("region"));
            ArrayNode exits = reply.json().putArray("exits");
            region.exits().forEach(exit -> putExit(exit, answer, exits.addObject()));
        });
        answer.finding(TripLog.class).ifPresent(log -> putTrip(log, reply.json().putObject("trip")));
        Network network = map().network();
        if (!network.isSymmetric()) {
            context.warn()
                    .accept("One-way rules" + (network.restrictsTurns() ? " and turn restrictions" : "")
                            + " are ignored here.");
        }
    }

    private static TripSimulation plan(Fields trip, QueryContext context) {
        TripOptions options =
                TripKeys.read(trip, context.opened().elements(), context.map().network());
        return Trips.plan(context.solver(), context.map(), context.query(), options, context.warn());
    }

    private void putExit(SafeRegion.Exit exit, Answer answer, ObjectNode into) {
        PlainMapWriter.location(map().network(), exit.place(), into)
                .put("kind", exit.inclusive() ? "inclusive" : "exclusive");
        if (withChanges) {
            Exits.Change change = Exits.changeAt(context.solver(), answer, exit);
            context.json().poiIds(change.entering(), into.putArray("entering"));
            context.json().poiIds(change.leaving(), into.putArray("leaving"));
        }
    }

    /** Writes what the trip cost each of three clients: one that uses the exits, and two that poll. */
    private static void putTrip(TripLog log, ObjectNode into) {
        into.put("seconds", log.moments().size() - 1)
                .put("poll", log.pollSeconds())
                .set("length", AnswerJson.metres(log.trip().metres()));
        putTally(log.last().exits(), into.putObject("exits"));
        putTally(log.last().polling(), into.putObject("polling"));
        putTally(log.last().slowPolling(), into.putObject("slowPolling"));
    }

    private static void putTally(TripLog.Tally tally, ObjectNode into) {
        into.put("messages", tally.messages())
                .put("points", tally.points())
                .put("stale", tally.staleSeconds())
                .set("micros", Json.number(tally.serverNanos() / 1000.0));
    }
}
