package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * Follows a trip with a moving query, and compares three clients: one that asks the server only on passing a safe exit,
 * one that polls each second, and one that polls slowly. It concludes with a {@link TripLog}, and its trace has one
 * step for each second.
 */
public record TripSimulation(Query asked, Trip trip, int pollSeconds) implements Algorithm {
    public static final Question QUESTION = new Demonstration("trip", "A trip", Objective.LENGTH);

    private enum Line implements PseudoCode.Name {
        MOVE,
        ASK
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("each second, move the client q on:", Line.MOVE)
            .line("  if it passed an exit: ask the server", Line.ASK);

    @Override
    public Question question() {
        return QUESTION;
    }

    @Override
    public String id() {
        return asked.algorithm().id();
    }

    @Override
    public String title() {
        return "A moving client";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return "Yung, Yiu and Lo";
    }

    @Override
    public List<Variable> variables() {
        return List.of(
                Variables.watched("t", "the time since the start"),
                Variables.watched("|R|", "the results that it holds", Units::number),
                Variables.watched("|E|", "the exits that it holds", Units::number));
    }

    @Override
    public Set<Check> checks() {
        return Set.of();
    }

    @Override
    public void run(Search search) {
        Network network = search.map().network();
        List<List<Leg>> seconds = trip.bySecond();
        TripLog tripLog = new TripLog(trip, pollSeconds, new ArrayList<>());
        TripLog.Moment now =
                new TripLog.Moment(trip.start(), TripLog.Tally.NOTHING, TripLog.Tally.NOTHING, TripLog.Tally.NOTHING);
        TripServer server = new TripServer(search, asked);
        MovingClient client = null;
        Set<Integer> polled = Set.of();
        List<Figure> figures = List.of();
        for (int second = 0; second <= seconds.size(); second++) {
            search.solver().progress((double) second / seconds.size());
            List<Leg> moved = second == 0 ? List.of() : seconds.get(second - 1);
            Location place = moved.isEmpty() ? trip.start() : Trip.endOf(moved);
            boolean calls = client == null || client.passesAnExit(moved);
            TripLog.Tally exits = now.exits();
            if (client == null || calls) {
                client = new MovingClient(server.exitsAt(place));
                exits = exits.after(client);
                figures = search.tracer().isOn() ? figuresOf(client, network) : figures;
            }
            MovingClient fresh = new MovingClient(server.poll(place, seconds.size() - second));
            boolean polls = second % pollSeconds == 0;
            polled = polls ? fresh.results : polled;
            if (search.tracer().isOn()) {
                showSecond(search, second, place, client, calls, figures);
            }
            now = new TripLog.Moment(
                    place,
                    exits.staleIf(!client.results.equals(fresh.results)),
                    now.polling().after(fresh),
                    polls ? now.slowPolling().after(fresh) : now.slowPolling().staleIf(!polled.equals(fresh.results)));
            tripLog.moments().add(now);
        }
        search.conclude(tripLog);
    }

    private static void showSecond(
            Search search, int second, Location place, MovingClient client, boolean called, List<Figure> figures) {
        String news = called
                ? "asked the server, which sent " + Units.count(client.results.size(), "place") + " and "
                        + Units.count(client.exits.size(), "exit")
                : "no exit passed, so the answer stands";
        List<Figure> all = new ArrayList<>(figures);
        all.add(new Figure(Figure.Kind.CLIENT, List.of(search.map().network().pointAt(place))));
        search.tracer().watch("t", Units.duration(second));
        search.tracer().watch("|R|", client.results.size());
        search.tracer().watch("|E|", client.exits.size());
        Note note = new Note(Units.duration(second) + ": " + news + ".", false, new BitSet(), all, called);
        search.tracer().note(CODE.number(called ? Line.ASK : Line.MOVE), note);
    }

    private List<Figure> figuresOf(MovingClient client, Network network) {
        return Stream.of(
                        List.of(Figure.onRoads(Figure.Kind.TRIP, trip.legs())),
                        client.answer.finding(SafeRegion.class).orElseThrow().figures(network),
                        List.of(new Figure(
                                Figure.Kind.RINGS,
                                client.results.stream()
                                        .map(client.answer.map().pois()::point)
                                        .toList())))
                .flatMap(List::stream)
                .toList();
    }
}
