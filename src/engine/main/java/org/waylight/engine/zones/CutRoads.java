package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Graph;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;

/**
 * The roads, cut into <i>pieces</i> wherever they cross a zone's border, as in Aljubayrin and others (section 6).
 *
 * <p>Each piece lies on one kind of ground, so its cost is its length times one rate. The nodes are the vertices and
 * then the cuts. An arc is twice a piece's number, plus one if it runs against the road. Building clips every segment
 * of every road against the zones near it, and the result serves every alpha.
 *
 * <p>A road that ends at a junction with turn restrictions joins different vertices in each direction. It gets a chain
 * of one-way pieces for each move along it.
 */
final class CutRoads implements Graph, ImmutableIndex {
    private static final int ROADS_BETWEEN_REPORTS = 256;

    /** A stretch of road that lies on one kind of ground. */
    record Piece(Leg leg, int fromNode, int toNode, ZoneIndex.Ground ground, Passage passage) {
        boolean allows(Leg along) {
            return along.lengthMm() == 0
                    || passage != (along.toMm() < along.fromMm() ? Passage.FORWARD : Passage.BACKWARD);
        }
    }

    /** The directions of its road in which a piece may be followed. */
    enum Passage {
        BOTH,
        FORWARD,
        BACKWARD
    }

    /**
     * A way along one piece, or along part of one.
     *
     * @param node where it ends, or for a move that arrives at the query's end, where it begins
     * @param leg empty if the move stays on its spot
     */
    record Move(int node, Leg leg, ZoneIndex.Ground ground) {}

    final Network network;
    final ZoneIndex zones;
    final Adjacency outgoing;
    final Adjacency incoming;
    final List<Piece> pieces = new ArrayList<>();

    /** The road and the two offsets of each piece, side by side, since a traced search reads them at every event. */
    private final Lazy<int[]> legs = new Lazy<>(() -> pieces.stream()
            .flatMapToInt(piece -> IntStream.of(piece.leg.road(), piece.leg.fromMm(), piece.leg.toMm()))
            .toArray());

    /** The kinds of ground that occur. Open ground is the first. */
    final List<ZoneIndex.Ground> grounds;

    private final int[] groundOfPiece;

    private final List<Location> cuts = new ArrayList<>();
    /** The pieces of a road run from its entry here to that of the next road. */
    private final int[] firstPieces;

    private final Point[] points;

    private CutRoads(Network network, ZoneIndex zones, Solver solver) {
        this.network = network;
        this.zones = zones;
        firstPieces = new int[network.roadSlots() + 1];
        for (int road = 0; road < network.roadSlots(); road++) {
            if (road % ROADS_BETWEEN_REPORTS == 0) {
                solver.progress((double) road / network.roadSlots());
            }
            if (network.exists(road)) {
                cut(road);
            }
            firstPieces[road + 1] = pieces.size();
        }
        Map<ZoneIndex.Ground, Integer> numbers = new LinkedHashMap<>(Map.of(ZoneIndex.Ground.OPEN, 0));
        groundOfPiece = pieces.stream()
                .mapToInt(piece -> numbers.computeIfAbsent(piece.ground, ground -> numbers.size()))
                .toArray();
        grounds = List.copyOf(numbers.keySet());
        outgoing = adjacency(node -> node, false);
        incoming = adjacency(node -> node, true);
        points = IntStream.range(0, nodeCount())
                .mapToObj(node -> network.pointAt(location(node)))
                .toArray(Point[]::new);
    }

    static CutRoads of(Solver solver, RoadMap map) {
        return solver.index(
                map, CutRoads.class, "", () -> new CutRoads(map.network(), ZoneIndex.of(solver, map), solver));
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return map.network() == network && zones.catchUp(map);
    }

    @Override
    public int nodeCount() {
        return network.vertexCount() + cuts.size();
    }

    Location location(int node) {
        return node < network.vertexCount()
                ? network.normalised(Location.atVertex(node))
                : cuts.get(node - network.vertexCount());
    }

    Point point(int node) {
        return points[node];
    }

    /** The index in {@link #grounds} of what an arc's piece lies on. */
    int groundOf(int arc) {
        return groundOfPiece[arc >> 1];
    }

    /** Whether an arc lies outside all zones. */
    boolean isOpen(int arc) {
        return groundOf(arc) == 0;
    }

    Leg leg(int arc) {
        int[] all = legs.get();
        int at = 3 * (arc >> 1);
        int backward = Adjacency.isBackward(arc) ? 1 : 0;
        return new Leg(all[at], all[at + 1 + backward], all[at + 2 - backward]);
    }

    /** A move whose arc is negative follows no single piece, and is shown as a spot at its end. */
    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        return arc < 0 ? Tracer.spot(location(toNode)) : leg(arc);
    }

    @Override
    public void expand(int node, BestFirstSearch search) {
        search.relaxAll(node, outgoing, node);
    }

    /** The graph of those moves of an adjacency whose arcs pass a test. */
    Graph subgraph(Adjacency moves, IntPredicate keepsArc) {
        return new Graph() {
            @Override
            public int nodeCount() {
                return CutRoads.this.nodeCount();
            }

            @Override
            public void expand(int node, BestFirstSearch search) {
                for (int move = moves.begin(node), end = moves.end(node); move < end; move++) {
                    if (keepsArc.test(moves.arc(move))) {
                        search.relax(node, moves.neighbour(move), moves.arc(move), moves.lengthMm(move));
                    }
                }
            }

            @Override
            public Leg leg(int fromNode, int toNode, int arc) {
                return CutRoads.this.leg(fromNode, toNode, arc);
            }
        };
    }

    int tail(int arc) {
        return Adjacency.isBackward(arc) ? pieces.get(arc >> 1).toNode : pieces.get(arc >> 1).fromNode;
    }

    int head(int arc) {
        return tail(arc ^ 1);
    }

    /** The legal arcs after each node is replaced by another, less those that then join a node to itself. */
    Adjacency adjacency(IntUnaryOperator replacement, boolean reversed) {
        return Adjacency.of(nodeCount(), moves -> {
            for (int arc = 0; arc < 2 * pieces.size(); arc++) {
                int tail = replacement.applyAsInt(tail(arc));
                int head = replacement.applyAsInt(head(arc));
                Leg leg = leg(arc);
                if (tail != head && pieces.get(arc >> 1).allows(leg)) {
                    moves.add(reversed ? head : tail, reversed ? tail : head, leg.lengthMm(), arc);
                }
            }
        });
    }

    /** The legal moves from a location to the ends of its piece, or from those ends to the location. */
    List<Move> movesAt(Location given, boolean leaving) {
        Location place = network.normalised(given);
        if (place.isVertex()) {
            return (leaving ? IntStream.of(place.vertex()) : network.junctions().verticesAt(place.vertex()))
                    .mapToObj(vertex -> new Move(vertex, Tracer.spot(place), ZoneIndex.Ground.OPEN))
                    .toList();
        }

        List<Move> moves = new ArrayList<>();
        for (Piece piece : piecesAt(place)) {
            Leg toEnd = new Leg(place.road(), place.offsetMm(), piece.leg.toMm());
            Leg toStart = new Leg(place.road(), place.offsetMm(), piece.leg.fromMm());
            Stream.of(
                            new Move(piece.toNode, leaving ? toEnd : toEnd.reversed(), piece.ground),
                            new Move(piece.fromNode, leaving ? toStart : toStart.reversed(), piece.ground))
                    .filter(move -> piece.allows(move.leg))
                    .forEach(moves::add);
        }
        return moves;
    }

    /** The move from one location to another on the same piece, if there is a legal one. */
    Optional<Move> onOnePiece(Location from, Location to) {
        if (network.normalised(from).isVertex() || network.normalised(to).isVertex()) {
            return Optional.empty();
        }
        Leg leg = new Leg(from.road(), from.offsetMm(), to.offsetMm());
        return piecesAt(from).stream()
                .filter(piece -> piece.allows(leg) && piecesAt(to).contains(piece))
                .findFirst()
                .map(piece -> new Move(BestFirstSearch.NONE, leg, piece.ground));
    }

    Move moveAlong(int arc) {
        return new Move(head(arc), leg(arc), pieces.get(arc >> 1).ground);
    }

    /** The moves of a search's path from its source to a node. */
    List<Move> movesTo(int end, BestFirstSearch paths) {
        return Arrays.stream(paths.nodesTo(end))
                .skip(1)
                .mapToObj(node -> moveAlong(paths.arcInto(node)))
                .toList();
    }

    /** The route of some moves, with one leg for each run along a road. Its line is made only if it will be drawn. */
    ZoneRoute route(List<Move> moves, double alpha, boolean drawn) {
        ZoneRoute.Builder route = new ZoneRoute.Builder(alpha);
        List<Leg> path = new ArrayList<>();
        for (Move move : moves) {
            Leg leg = move.leg;
            if (leg.lengthMm() > 0) {
                route.add(drawn ? network.lineOf(leg) : List.of(), Units.metres(leg.lengthMm()), move.ground);
                append(path, leg);
            }
        }
        return route.build(path, List.of());
    }

    /** Adds a leg to a path, as part of the last one if it carries that on in the same direction. */
    private static void append(List<Leg> path, Leg leg) {
        Leg last = path.isEmpty() ? null : path.get(path.size() - 1);
        if (last != null
                && last.road() == leg.road()
                && last.toMm() == leg.fromMm()
                && (last.toMm() > last.fromMm()) == (leg.toMm() > leg.fromMm())) {
            path.set(path.size() - 1, new Leg(leg.road(), last.fromMm(), leg.toMm()));
        } else {
            path.add(leg);
        }
    }

    /** The piece that holds a place inside a road, in each of the road's chains. */
    private List<Piece> piecesAt(Location place) {
        return pieces.subList(firstPieces[place.road()], firstPieces[place.road() + 1]).stream()
                .filter(piece -> piece.leg.fromMm() < place.offsetMm() && place.offsetMm() <= piece.leg.toMm())
                .toList();
    }

    private void cut(int road) {
        NavigableMap<Integer, ZoneIndex.Ground> stretches = stretchesOf(road);
        int from = network.from(road);
        int to = network.to(road);
        if (!network.junctions().isSplit(from) && !network.junctions().isSplit(to)) {
            addChain(road, stretches, from, to, network.isOneWay(road) ? Passage.FORWARD : Passage.BOTH);
            return;
        }
        network.listMovesAlong(
                Adjacency.forwardArc(road),
                (tail, head, lengthMm, arc) -> addChain(road, stretches, tail, head, Passage.FORWARD));
        if (!network.isOneWay(road)) {
            network.listMovesAlong(
                    Adjacency.backwardArc(road),
                    (tail, head, lengthMm, arc) -> addChain(road, stretches, head, tail, Passage.BACKWARD));
        }
    }

    /** Adds the pieces of a road, and a node at each cut. Neighbouring stretches on the same ground are one piece. */
    private void addChain(
            int road, NavigableMap<Integer, ZoneIndex.Ground> stretches, int first, int last, Passage passage) {
        int node = first;
        int fromMm = 0;
        for (Map.Entry<Integer, ZoneIndex.Ground> stretch :
                stretches.tailMap(0, false).entrySet()) {
            Map.Entry<Integer, ZoneIndex.Ground> next = stretches.higherEntry(stretch.getKey());
            if (next == null || !next.getValue().equals(stretch.getValue())) {
                int end = next == null ? last : nodeCount();
                if (next != null) {
                    cuts.add(Location.onRoad(road, stretch.getKey()));
                }
                pieces.add(new Piece(new Leg(road, fromMm, stretch.getKey()), node, end, stretch.getValue(), passage));
                node = end;
                fromMm = stretch.getKey();
            }
        }
    }

    /**
     * The ground of each stretch of a road, by the offset at which it ends. Of ends on one millimetre, the first wins.
     */
    private NavigableMap<Integer, ZoneIndex.Ground> stretchesOf(int road) {
        Shapes shapes = network.shapes();
        int lengthMm = network.lengthMm(road);
        double drawn = shapes.drawnLength(road);
        NavigableMap<Integer, ZoneIndex.Ground> stretches = new TreeMap<>();
        double walked = 0;
        for (int point = shapes.begin(road) + 1; point < shapes.end(road); point++) {
            Point from = new Point(shapes.x(point - 1), shapes.y(point - 1));
            Point to = new Point(shapes.x(point), shapes.y(point));
            double before = walked;
            zones.cut(
                    from,
                    to,
                    (begin, end, ground) -> stretches.putIfAbsent(
                            drawn == 0
                                    ? lengthMm
                                    : (int) Math.round((before + end * from.distanceTo(to)) / drawn * lengthMm),
                            ground));
            walked += from.distanceTo(to);
        }
        return stretches;
    }
}
