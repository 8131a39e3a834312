package org.waylight.engine.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Junctions and the roads between them. Loops, parallel roads, one-way roads and islands are all legal.
 *
 * <p>A road keeps its index through edits, and a removed one leaves an empty slot, so that an index of one version can
 * be repaired for another. Every road is at least a millimetre long.
 *
 * <p>Turn restrictions are built into {@link #outgoing} and {@link #incoming} by means of {@link Junctions copies of
 * junctions}, so any search that follows those obeys them. The ends of a road are always junctions, never copies.
 */
public final class Network {
    private final Junctions junctions;
    private final RoadColumns roads;
    private final Shapes shapes;
    private final Adjacency outgoing;
    private final Adjacency incoming;
    private final int roadCount;
    private final long totalLengthMm;
    private final Lazy<Map<String, Integer>> byId;
    private final Lazy<BitSet> mainRoads = new Lazy<>(() -> StrongComponents.largest(this));

    private final Lazy<Integer> timedRoadCount = new Lazy<>(
            () -> (int) roads().filter(road -> travel(road).forward().isKnown()).count());
    // Slightly lowered, so that rounding cannot lift a lower bound above a true length.
    private final Lazy<Double> leastMmPerUnit = new Lazy<>(() -> (1 - 1e-9)
            * roads().mapToDouble(road -> lengthMm(road) / shapes().drawnLength(road))
                    .filter(Double::isFinite)
                    .min()
                    .orElse(1));

    Network(Junctions junctions, RoadColumns roads) {
        this.junctions = junctions;
        this.roads = roads;
        shapes = roads.shapes();
        Adjacency.MoveList moves = new Adjacency.MoveList(2 * roadSlots());
        listMoves(moves);
        outgoing = moves.outgoing(vertexCount());
        incoming = moves.incoming(vertexCount());
        roadCount =
                (int) Arrays.stream(roads.lengthMm).filter(length -> length > 0).count();
        totalLengthMm = Arrays.stream(roads.lengthMm).asLongStream().sum();
        byId = new Lazy<>(() -> indexById(roads.ids));
    }

    public Junctions junctions() {
        return junctions;
    }

    public Projection projection() {
        return junctions.projection();
    }

    public Shapes shapes() {
        return shapes;
    }

    /** For each vertex, the arcs that may be followed from it; the neighbour is where each ends. */
    public Adjacency outgoing() {
        return outgoing;
    }

    /** For each vertex, the arcs that may be followed to it; the neighbour is where each begins. */
    public Adjacency incoming() {
        return incoming;
    }

    /** How many vertices a search must allow for: the junctions and their copies. */
    public int vertexCount() {
        return junctions.count() + junctions.copies.count();
    }

    /**
     * Whether the map was built with turn restrictions. A best path may then make a U-turn, or pass a junction twice.
     */
    public boolean restrictsTurns() {
        return junctions.copies.count() > 0;
    }

    /** The turn restrictions whose roads are all still there, and still meet where they did. */
    public List<TurnRestriction> restrictions() {
        return junctions.copies.restrictions().stream()
                .filter(restriction -> isIntact(restriction.arcs()))
                .toList();
    }

    /** Whether every path can also be followed backward. */
    public boolean isSymmetric() {
        return !restrictsTurns() && roads().noneMatch(this::isOneWay);
    }

    /** The vertex that a path reaches if it begins on an arc: the arc's {@link #head}, or a copy of that. */
    public int vertexAfter(int arc) {
        return junctions.copies.next(tail(arc), arc, head(arc));
    }

    /** Gives a sink one move for each vertex from which an arc may be followed. One-way roads are not considered. */
    public void listMovesAlong(int arc, Adjacency.Sink moves) {
        int tail = tail(arc);
        int lengthMm = lengthMm(Adjacency.roadOf(arc));
        if (!junctions.isSplit(tail)) {
            moves.add(tail, vertexAfter(arc), lengthMm, arc);
            return;
        }
        junctions.verticesAt(tail).forEach(vertex -> {
            int reached = junctions.copies.next(vertex, arc, head(arc));
            if (reached != TurnCopies.FORBIDDEN) {
                moves.add(vertex, reached, lengthMm, arc);
            }
        });
    }

    /** The roads that end at a junction, each once. */
    public IntStream roadsAt(int junction) {
        return junctions
                .verticesAt(junction)
                .flatMap(vertex -> Stream.of(outgoing, incoming)
                        .flatMapToInt(moves -> IntStream.range(moves.begin(vertex), moves.end(vertex))
                                .map(moves::arc)))
                .map(Adjacency::roadOf)
                .distinct();
    }

    /** The junctions at both ends of a road, with their copies. */
    public IntStream verticesOf(int road) {
        return IntStream.concat(junctions.verticesAt(from(road)), junctions.verticesAt(to(road)));
    }

    /** No path that passes each vertex at most once is longer than this. */
    public long longestPathBoundMm() {
        // Each vertex is entered by a road of its own, unless copies let a road be followed several times.
        return totalLengthMm * (restrictsTurns() ? 2L + junctions.copies.count() : 1);
    }

    public int roadCount() {
        return roadCount;
    }

    /** One more than the highest road index. */
    public int roadSlots() {
        return roads.ids.length;
    }

    public IntStream roads() {
        return IntStream.range(0, roadSlots()).filter(this::exists);
    }

    public long totalLengthMm() {
        return totalLengthMm;
    }

    public long meanLengthMm() {
        return totalLengthMm / Math.max(1, roadCount);
    }

    /** How many roads have travel times of their own. */
    public int timedRoadCount() {
        return timedRoadCount.get();
    }

    /**
     * The least ratio of a road's length to the length of its drawn line. A file may give a road less than it is drawn,
     * so only the straight line times this ratio is a lower bound on the length of a path.
     */
    public double leastMmPerUnit() {
        return leastMmPerUnit.get();
    }

    public TravelTimes travel(int road) {
        return roads.travel[road];
    }

    /** The share of an arc's road that a move of this length covers. */
    public double shareOf(int arc, int lengthMm) {
        return share(Adjacency.roadOf(arc), lengthMm);
    }

    /** A version in which every road has new travel times. */
    Network withTravel(IntFunction<TravelTimes> travel) {
        RoadColumns changed = new RoadColumns(junctions, roadSlots());
        for (int road = 0; road < roadSlots(); road++) {
            changed.copy(roads, road);
            changed.travel[road] = exists(road) ? travel.apply(road) : TravelTimes.NONE;
        }
        return new Network(junctions, changed);
    }

    /** Whether an index is that of a road, and not an empty slot. */
    public boolean exists(int road) {
        return road >= 0 && road < roadSlots() && roads.lengthMm[road] > 0;
    }

    public String id(int road) {
        return roads.ids[road];
    }

    public int from(int road) {
        return roads.from[road];
    }

    public int to(int road) {
        return roads.to[road];
    }

    public int lengthMm(int road) {
        return roads.lengthMm[road];
    }

    public boolean isOneWay(int road) {
        return roads.oneWay[road];
    }

    public RoadInfo info(int road) {
        return roads.info[road];
    }

    /** The junction at which an arc begins. */
    public int tail(int arc) {
        return (Adjacency.isBackward(arc) ? roads.to : roads.from)[Adjacency.roadOf(arc)];
    }

    /** The junction at which an arc ends. */
    public int head(int arc) {
        return tail(arc ^ 1);
    }

    /** The whole of an arc's road, in the arc's direction. */
    public Leg legOf(int arc) {
        Leg forward = new Leg(Adjacency.roadOf(arc), 0, lengthMm(Adjacency.roadOf(arc)));
        return Adjacency.isBackward(arc) ? forward.reversed() : forward;
    }

    public boolean hasRoad(String id) {
        return byId.get().containsKey(id);
    }

    public int indexOf(String id) {
        Integer road = byId.get().get(id);
        if (road == null) {
            throw new InputException("there is no road \"" + id + "\"");
        }
        return road;
    }

    /** A copy of a road as a value, for editing. */
    public Road road(int road) {
        List<Point> bends = IntStream.range(shapes.begin(road) + 1, shapes.end(road) - 1)
                .mapToObj(point -> new Point(shapes.x(point), shapes.y(point)))
                .toList();
        return new Road(
                id(road), from(road), to(road), lengthMm(road), isOneWay(road), bends, info(road), roads.travel[road]);
    }

    /** Whether the road lies in the strongly connected network with the most road length. */
    public boolean isInMainNetwork(int road) {
        return mainRoads.get().get(road);
    }

    /** The place so many metres along a road. Half a millimetre of rounding past either end is forgiven. */
    public Location along(int road, double metres) {
        long offsetMm = Units.millimetres(metres);
        if (Double.isNaN(metres) || offsetMm < 0 || offsetMm > lengthMm(road)) {
            throw new InputException("offset must be from 0 to " + Units.number(Units.metres(lengthMm(road)))
                    + " m on road \"" + id(road) + "\", not " + Units.number(metres));
        }
        return Location.onRoad(road, (int) offsetMm);
    }

    /**
     * The same location, given as a junction if it is the very end of a road or a copy of a junction. Only normalised
     * locations can be compared.
     */
    public Location normalised(Location place) {
        if (place.vertex() >= junctions.count()) {
            return Location.atVertex(junctions.junctionOf(place.vertex()));
        }
        if (place.isVertex() || (place.offsetMm() > 0 && place.offsetMm() < lengthMm(place.road()))) {
            return place;
        }
        return Location.atVertex(place.offsetMm() == 0 ? from(place.road()) : to(place.road()));
    }

    /** The nearer end of a location's road, or the location's own vertex. */
    public int nearerEnd(Location place) {
        return place.isVertex()
                ? place.vertex()
                : 2L * place.offsetMm() < lengthMm(place.road()) ? from(place.road()) : to(place.road());
    }

    public boolean contains(Location place) {
        return place.isVertex()
                ? place.vertex() < vertexCount()
                : exists(place.road()) && place.offsetMm() >= 0 && place.offsetMm() <= lengthMm(place.road());
    }

    public Point pointAt(Location place) {
        return place.isVertex()
                ? junctions.point(place.vertex())
                : shapes.pointAt(place.road(), share(place.road(), place.offsetMm()));
    }

    /** The drawn line of a leg, in the direction of travel. */
    public List<Point> lineOf(Leg leg) {
        return shapes.between(leg.road(), share(leg.road(), leg.fromMm()), share(leg.road(), leg.toMm()));
    }

    /** The points of the drawn lines of some legs, one line after another. */
    public Stream<Point> pointsAlong(Stream<Leg> legs) {
        return legs.flatMap(leg -> lineOf(leg).stream());
    }

    /**
     * A version with one road replaced, or removed if it is null. The index may be one past the last, to add a road.
     */
    Network with(int slot, @Nullable Road road) {
        RoadColumns changed = new RoadColumns(junctions, Math.max(roadSlots(), slot + 1));
        for (int i = 0; i < changed.ids.length; i++) {
            if (i != slot) {
                changed.copy(roads, i);
            } else if (road != null) {
                changed.add(road);
            } else {
                changed.addRemoved();
            }
        }
        return new Network(junctions, changed);
    }

    /** A version in which some roads have been removed. */
    Network without(IntPredicate isRemoved) {
        RoadColumns changed = new RoadColumns(junctions, roadSlots());
        for (int road = 0; road < roadSlots(); road++) {
            if (isRemoved.test(road)) {
                changed.addRemoved();
            } else {
                changed.copy(roads, road);
            }
        }
        return new Network(junctions, changed);
    }

    RoadColumns columns() {
        return roads;
    }

    static Map<String, Integer> indexById(String[] ids) {
        Map<String, Integer> index = new HashMap<>(2 * ids.length);
        for (int i = 0; i < ids.length; i++) {
            index.put(ids[i], i);
        }
        index.remove("");
        return index;
    }

    private double share(int road, int offsetMm) {
        return (double) offsetMm / lengthMm(road);
    }

    private void listMoves(Adjacency.Sink moves) {
        boolean isPlain = !restrictsTurns();
        for (int road = 0; road < roadSlots(); road++) {
            if (roads.lengthMm[road] > 0 && isPlain) {
                // With no copies to look for, this is several times as fast in a Java that has just started.
                moves.add(roads.from[road], roads.to[road], roads.lengthMm[road], Adjacency.forwardArc(road));
                if (!roads.oneWay[road]) {
                    moves.add(roads.to[road], roads.from[road], roads.lengthMm[road], Adjacency.backwardArc(road));
                }
            } else if (roads.lengthMm[road] > 0) {
                listMovesAlong(Adjacency.forwardArc(road), moves);
                if (!roads.oneWay[road]) {
                    listMovesAlong(Adjacency.backwardArc(road), moves);
                }
            }
        }
    }

    private boolean isIntact(List<Integer> arcs) {
        return arcs.stream().allMatch(arc -> exists(Adjacency.roadOf(arc)))
                && IntStream.range(1, arcs.size())
                        .allMatch(i -> head(arcs.get(i - 1)) == tail(arcs.get(i))
                                && tail(arcs.get(i)) == junctions.copies.junctionAfter(arcs.subList(0, i)));
    }
}
