package org.waylight.render.narration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.zones.ZoneIndex;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.render.trace.Replay;

/** Puts a replay's steps into plain sentences. */
public final class Narrator {
    private Narrator() {}

    /** What happened last at a position. */
    public static String sentence(Replay replay, int position) {
        Trace trace = replay.trace();
        Answer answer = replay.answer();
        if (position == 0) {
            return "The search is about to begin.";
        }
        int step = position - 1;
        String length = answer.query().algorithm().question().objective().format(trace.amount(step));
        return switch (trace.kind(step)) {
            case QUEUE ->
                trace.parent(step) == Tracer.NONE
                        ? "Queued a first path at " + placeName(replay, step) + "."
                        : "Queued a path of " + length + " to " + placeName(replay, step) + ".";
            case SETTLE -> "Settled the best path in the queue: " + length + " to " + placeName(replay, step) + ".";
            case PRUNE, DROP ->
                "Pruned at " + length + ": "
                        + answer.query().algorithm().rules().stream()
                                .filter(rule -> rule.number() == trace.rule(step))
                                .findFirst()
                                .map(PruningRule::reason)
                                .orElse("another way to this point is at least as good")
                        + ".";
            case REPORT ->
                "Found place " + trace.resultsAt(position) + ": "
                        + answer.map()
                                .pois()
                                .get(answer.results().get(trace.resultsAt(step)).poi())
                                .title() + ", " + length + " away.";
            case LINK ->
                answer.query()
                        .algorithm()
                        .links()
                        .get(trace.line(step) - 1)
                        .sentence()
                        .replace("{length}", length)
                        .replace(
                                "{from}",
                                "junction "
                                        + answer.map()
                                                .network()
                                                .junctions()
                                                .id(trace.origin(step).vertex()))
                        .replace(
                                "{to}",
                                answer.map()
                                        .network()
                                        .junctions()
                                        .id(trace.place(step).vertex()));
            case NOTE -> trace.noteAt(position).orElseThrow().text();
        };
    }

    /** Where the search stands, in words that change seldom enough to be read while it plays. */
    public static String summary(Replay replay, int position) {
        Answer answer = replay.answer();
        if (position < replay.trace().size()) {
            String first = answer.query().algorithm().question().objective().best();
            return replay.trace()
                    .noteAt(position)
                    .map(Note::text)
                    .orElse("Spreading from the start, " + first + " path first. "
                            + (answer.query().algorithm().question().usesZones()
                                    ? "Drag either end."
                                    : "Click the map to start elsewhere."));
        }
        if (!answer.isComplete()) {
            return "The search stopped at its limit.";
        }
        if (answer.finding(TripLog.class).isPresent()) {
            TripLog.Moment end = answer.finding(TripLog.class).get().last();
            return "The trip took " + Units.count(end.exits().messages(), "call") + " by exits, and "
                    + Units.number(end.polling().messages()) + " by polling each second.";
        }
        if (answer.finding(SafeRegion.class).isPresent()) {
            return Units.count(answer.results().size(), "place") + ", the same up to "
                    + Units.count(answer.finding(SafeRegion.class).get().exits().size(), "exit")
                    + ". Drag the client past one.";
        }
        if (answer.finding(ZoneRoute.class).isPresent()) {
            return "Found the cheapest route. Drag either end, or move α.";
        }
        return answer.results().isEmpty()
                ? answer.remark().orElse("Nothing was found.")
                : "Found " + Units.count(answer.results().size(), "place")
                        + ". Drag the start, or click the map to search again.";
    }

    /** The street on which a step's path ends. */
    public static String placeName(Replay replay, int step) {
        Network network = replay.answer().map().network();
        if (replay.trace().offRoad(step).isPresent()) {
            ZoneIndex field = ZoneIndex.shared(replay.answer().map());
            Point at = replay.pointOf(step);
            List<String> near = new ArrayList<>();
            field.forEachIn(
                    Bounds.around(at, 0.01),
                    zone -> near.add("zone " + field.zone(zone).id()));
            return near.isEmpty() ? network.projection().format(at) : near.get(0);
        }
        Location place = replay.trace().place(step);
        return placeName(
                network,
                place.isVertex() || !network.info(place.road()).equals(RoadInfo.UNKNOWN)
                        ? place
                        : network.normalised(place));
    }

    public static String placeName(Network network, Location place) {
        if (place.isVertex()) {
            Adjacency roads = network.outgoing();
            return IntStream.range(roads.begin(place.vertex()), roads.end(place.vertex()))
                    .mapToObj(move ->
                            network.info(Adjacency.roadOf(roads.arc(move))).name())
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .orElse("junction " + network.junctions().id(place.vertex()));
        }
        return roadName(network, place.road());
    }

    /** A road's name, or else its class, or else its id. */
    public static String roadName(Network network, int road) {
        RoadInfo info = network.info(road);
        if (!info.name().isEmpty()) {
            return info.name();
        }
        return switch (info.roadClass()) {
            case UNKNOWN -> "road " + network.id(road);
            case FOOTWAY, CYCLEWAY, PATH, MOTORWAY ->
                "a " + info.roadClass().name().toLowerCase(Locale.ROOT);
            case LIVING_STREET -> "a living street";
            case UNCLASSIFIED -> "a minor road";
            default -> "a " + info.roadClass().name().toLowerCase(Locale.ROOT) + " road";
        };
    }
}
