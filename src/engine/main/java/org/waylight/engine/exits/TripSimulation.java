package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/** Runs a trip with a moving query. It concludes with a {@link TripLog}, and its trace has one step for each second. */
public record TripSimulation(Query asked, Trip trip, int pollSeconds) implements Algorithm {
    public static final Question QUESTION = new Demonstration("trip", "A trip", Objective.LENGTH);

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
        return List.of("each second, move on", "past an exit: ask the server");
    }

    @Override
    public void run(Search search) {
        Network network = search.map().network();
        List<List<Leg>> seconds = trip.bySecond();
        TripLog tripLog = new TripLog(trip, pollSeconds, new ArrayList<>(), new TreeMap<>());
        TripLog.Moment now =
                new TripLog.Moment(trip.start(), TripLog.Tally.NOTHING, TripLog.Tally.NOTHING, TripLog.Tally.NOTHING);
        MovingClient client = null;
        Set<Integer> polled = Set.of();
        List<Figure> figures = List.of();
        for (int second = 0; second <= seconds.size(); second++) {
            search.solver().progress((double) second / seconds.size());
            List<Leg> moved = second == 0 ? List.of() : seconds.get(second - 1);
            Location place = moved.isEmpty()
                    ? trip.start()
                    : Location.onRoad(
                            moved.get(moved.size() - 1).road(),
                            moved.get(moved.size() - 1).toMm());
            TripLog.Tally exits = now.exits();
            if (client == null || moved.stream().anyMatch(client::passesAnExit)) {
                client = ask(search, place, tripLog.work());
                exits = exits.after(client.answer, client.region.exits().size());
                figures = search.tracer().isOn() ? figuresOf(client, network) : figures;
            }
            Answer fresh = search.solver()
                    .answer(search.map(), asked.by(new PollingQuery()).at(place));
            Set<Integer> truth = PollingQuery.poisOf(fresh);
            boolean polls = second % pollSeconds == 0;
            polled = polls ? truth : polled;
            if (search.tracer().isOn()) {
                boolean called = exits.messages() > now.exits().messages();
                String text = Units.duration(second)
                        + (called
                                ? ": asked the server, which sent " + Units.count(client.results.size(), "place")
                                        + " and "
                                        + Units.count(client.region.exits().size(), "exit") + "."
                                : ": no exit passed, so the answer stands.");
                search.tracer()
                        .note(
                                called ? 2 : 1,
                                new Note(
                                        text,
                                        false,
                                        new BitSet(),
                                        Stream.concat(
                                                        figures.stream(),
                                                        Stream.of(new Figure(
                                                                Figure.Kind.CLIENT, List.of(network.pointAt(place)))))
                                                .toList(),
                                        called));
            }
            now = new TripLog.Moment(
                    place,
                    exits.staleIf(!client.results.equals(truth)),
                    now.polling().after(fresh, 0),
                    polls
                            ? now.slowPolling().after(fresh, 0)
                            : now.slowPolling().staleIf(!polled.equals(truth)));
            tripLog.moments().add(now);
        }
        search.conclude(tripLog);
    }

    private MovingClient ask(Search search, Location place, Map<String, Long> work) {
        Answer reply = search.solver().answer(search.map(), asked.at(place));
        work.merge("settled", reply.settled(), Long::sum);
        asked.algorithm().rules().forEach(rule -> work.merge(rule.id(), reply.pruned(rule), Long::sum));
        return new MovingClient(reply);
    }

    private List<Figure> figuresOf(MovingClient client, Network network) {
        return Stream.of(
                        List.of(Figure.onRoads(Figure.Kind.TRIP, trip.legs())),
                        client.region.figures(network),
                        List.of(new Figure(
                                Figure.Kind.RINGS,
                                client.results.stream()
                                        .map(client.answer.map().pois()::point)
                                        .toList())))
                .flatMap(List::stream)
                .toList();
    }
}
