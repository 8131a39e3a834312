package org.waylight.engine.verify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.GraphEdits;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Snap;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;

/** The problems that are one step simpler than another, which {@link Verifier} tries in turn to shrink a failure. */
final class Reductions {
    private Reductions() {}

    /** Each has one road, POI, zone or junction fewer. If the given problem {@link #survivesSaving}, so do they. */
    static Stream<Problem> of(RoadMap map, Query query) {
        Network network = map.network();
        List<RoadMap> fewerRoads =
                network.roads().mapToObj(road -> MapEdits.removeRoad(map, road)).toList();
        Stream<Problem> sameEnds = Stream.of(
                        fewerRoads.stream(),
                        map.pois().indices().mapToObj(poi -> MapEdits.removePoi(map, poi)),
                        map.zones().stream().map(zone -> MapEdits.removeZone(map, zone.id())))
                .flatMap(maps -> maps)
                .map(smaller -> new Problem(smaller, query));
        Stream<Problem> joined = IntStream.range(0, network.junctions().count())
                .boxed()
                .flatMap(junction -> joinedAt(junction, map, query).stream());
        // A road may be there only to lead from an end to where the fault is.
        Stream<Problem> otherEnds = fewerRoads.stream().flatMap(smaller -> withAnEndMoved(smaller, query));
        Stream<Problem> fewerJunctions = IntStream.range(0, network.junctions().count())
                .filter(junction -> isBare(junction, map, query))
                .mapToObj(junction -> withoutJunction(junction, map, query));
        boolean mustSurvive = survivesSaving(map, query);
        return Stream.concat(Stream.concat(sameEnds, joined), Stream.concat(otherEnds, fewerJunctions))
                .filter(smaller -> keepsEnds(smaller.map().network(), smaller.query()))
                .filter(smaller -> !mustSurvive || survivesSaving(smaller.map(), smaller.query()));
    }

    /**
     * A project keeps the ends as points, and snaps them to the roads when it is opened. That misses an end on a loop,
     * or on the second of two roads that are drawn alike.
     */
    static boolean survivesSaving(RoadMap map, Query query) {
        Network network = map.network();
        return query.question().ends() == Question.Ends.TWO_ANYWHERE
                || Stream.of(query.from(), query.to())
                        .allMatch(end -> Snap.findEnd(network, network.pointAt(end), Snap.DEFAULT_LIMIT_METRES)
                                .filter(found -> network.normalised(found).equals(network.normalised(end)))
                                .isPresent());
    }

    /**
     * The problem with one two-way road in place of the two at a junction; empty if it has some other number. No road
     * of a cycle can be taken away if the fault needs the cycle, but the cycle can be made shorter. An end at the
     * junction stays where it is, on the new road.
     */
    private static Optional<Problem> joinedAt(int junction, RoadMap map, Query query) {
        Network network = map.network();
        int[] roads = network.roadsAt(junction).distinct().toArray();
        if (roads.length != 2 || IntStream.of(roads).anyMatch(road -> network.from(road) == network.to(road))) {
            return Optional.empty();
        }
        Road first = network.road(roads[0]);
        Road second = network.road(roads[1]);
        List<Point> bends = new ArrayList<>(bendsToward(first, junction));
        bends.add(network.pointAt(Location.atVertex(junction)));
        bends.addAll(bendsToward(second, otherEnd(second, junction)));
        Road road = new Road(
                first.id(),
                otherEnd(first, junction),
                otherEnd(second, junction),
                first.lengthMm() + second.lengthMm(),
                false,
                bends,
                first.info(),
                first.travel());
        RoadMap without = MapEdits.removeRoad(MapEdits.removeRoad(map, roads[0]), roads[1]);
        RoadMap joined =
                MapEdits.addRoad(without, road, OptionalInt.of(map.safety().level(roads[0])));
        Location joint = Location.onRoad(joined.network().indexOf(road.id()), first.lengthMm());
        UnaryOperator<Location> moved = end -> end.equals(Location.atVertex(junction)) ? joint : end;
        return Optional.of(new Problem(
                joined,
                query.question().ends() == Question.Ends.TWO_ANYWHERE
                        ? query
                        : query.between(
                                Query.between(query.algorithm(), moved.apply(query.from()), moved.apply(query.to())))));
    }

    /** Whether a junction has lost all its roads, and is no end. It would only clutter the picture of the case. */
    private static boolean isBare(int junction, RoadMap map, Query query) {
        return query.question().ends() != Question.Ends.TWO_ANYWHERE
                && map.network().restrictions().isEmpty()
                && map.network().roadsAt(junction).findAny().isEmpty()
                && Stream.of(query.from(), query.to()).noneMatch(Location.atVertex(junction)::equals);
    }

    /** The map is built anew, so the ends are found again by their ids. */
    private static Problem withoutJunction(int junction, RoadMap map, Query query) {
        RoadMap smaller = GraphEdits.removeJunction(map, junction);
        Network before = map.network();
        Network after = smaller.network();
        UnaryOperator<Location> same = end -> end.isVertex()
                ? Location.atVertex(after.junctions().indexOf(before.junctions().id(end.vertex())))
                : Location.onRoad(after.indexOf(before.road(end.road()).id()), end.offsetMm());
        return new Problem(
                smaller,
                query.between(Query.between(query.algorithm(), same.apply(query.from()), same.apply(query.to()))));
    }

    private static int otherEnd(Road road, int junction) {
        return road.from() == junction ? road.to() : road.from();
    }

    private static List<Point> bendsToward(Road road, int junction) {
        List<Point> bends = new ArrayList<>(road.bends());
        if (road.to() != junction) {
            Collections.reverse(bends);
        }
        return bends;
    }

    /** The query with its start, or else its destination, at each junction in turn. */
    private static Stream<Problem> withAnEndMoved(RoadMap map, Query query) {
        Question.Ends ends = query.question().ends();
        return IntStream.range(
                        0,
                        ends == Question.Ends.TWO_ANYWHERE
                                ? 0
                                : map.network().junctions().count())
                .mapToObj(Location::atVertex)
                .flatMap(junction -> ends == Question.Ends.TWO_ON_ROADS
                        ? Stream.of(
                                Query.between(query.algorithm(), junction, query.to()),
                                Query.between(query.algorithm(), query.from(), junction))
                        : Stream.of(Query.of(query.algorithm(), junction)))
                .map(moved -> new Problem(map, query.between(moved)));
    }

    /** An end on a junction must keep one of its roads. */
    private static boolean keepsEnds(Network network, Query query) {
        return Stream.of(query.from(), query.to())
                .allMatch(end ->
                        end.isVertex() ? network.roadsAt(end.vertex()).findAny().isPresent() : network.contains(end));
    }
}
