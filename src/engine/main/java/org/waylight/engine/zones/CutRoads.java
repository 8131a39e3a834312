package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.ImmutableIndex;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Tracer;

/**
 * The roads, cut wherever they cross a zone's border. Its nodes are the vertices and then the cuts. An arc is twice a
 * piece's number, plus one if it runs against the road.
 */
final class CutRoads implements ImmutableIndex {
    /** Costs are whole numbers of these parts of a millimetre. */
    static final double UNIT = 1 << 24;

    /** A stretch of road that lies on one kind of ground. */
    record Piece(Leg leg, int fromNode, int toNode, ZoneIndex.Ground ground) {}

    /** A way between a location and a node, along one piece; its leg is empty if they are the same place. */
    record Door(int node, Leg leg, ZoneIndex.Ground ground) {}

    final Network network;
    final ZoneIndex field;
    final Adjacency outgoing;
    final Adjacency incoming;
    final List<Piece> pieces = new ArrayList<>();
    /** The kinds of ground that there are, and by piece which one it lies on. */
    final List<ZoneIndex.Ground> grounds;

    final int[] groundOfPiece;

    private final List<Location> cuts = new ArrayList<>();
    private final int[] firstPieces;
    private final Point[] points;

    private CutRoads(Network network, ZoneIndex field) {
        this.network = network;
        this.field = field;
        firstPieces = new int[network.roadSlots() + 1];
        for (int road = 0; road < network.roadSlots(); road++) {
            Search.stopIfCancelled();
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
        points = IntStream.range(0, size())
                .mapToObj(node -> network.pointAt(location(node)))
                .toArray(Point[]::new);
    }

    static CutRoads of(Solver solver, RoadMap map) {
        return solver.index(map, CutRoads.class, "", () -> new CutRoads(map.network(), ZoneIndex.of(solver, map)));
    }

    @Override
    public boolean catchUp(RoadMap map) {
        return map.network() == network && field.catchUp(map);
    }

    int size() {
        return network.vertexCount() + cuts.size();
    }

    Location location(int node) {
        return node < network.vertexCount() ? Location.atVertex(node) : cuts.get(node - network.vertexCount());
    }

    Point point(int node) {
        return points[node];
    }

    boolean isOpen(int arc) {
        return groundOfPiece[arc >> 1] == 0;
    }

    Leg leg(int arc) {
        return Adjacency.isBackward(arc) ? pieces.get(arc >> 1).leg.reversed() : pieces.get(arc >> 1).leg;
    }

    int tail(int arc) {
        return Adjacency.isBackward(arc) ? pieces.get(arc >> 1).toNode : pieces.get(arc >> 1).fromNode;
    }

    int head(int arc) {
        return tail(arc ^ 1);
    }

    /** By kind of ground: the cost of a millimetre. */
    long[] rates(ToDoubleFunction<ZoneIndex.Ground> weight) {
        return grounds.stream()
                .mapToLong(ground -> Math.round(weight.applyAsDouble(ground) * UNIT))
                .toArray();
    }

    /** The arcs between nodes that are renamed, less those that come to join a node to itself. */
    Adjacency adjacency(IntUnaryOperator renamed, boolean reversed) {
        return Adjacency.of(size(), moves -> {
            for (int arc = 0; arc < 2 * pieces.size(); arc++) {
                int tail = renamed.applyAsInt(tail(arc));
                int head = renamed.applyAsInt(head(arc));
                Leg leg = pieces.get(arc >> 1).leg;
                if (tail != head && !(Adjacency.isBackward(arc) && network.isOneWay(leg.road()))) {
                    moves.add(reversed ? head : tail, reversed ? tail : head, leg.lengthMm(), arc);
                }
            }
        });
    }

    /** The ways out of a location, or into it. */
    List<Door> doors(Location given, boolean leaving) {
        Location place = network.normalised(given);
        if (place.isVertex()) {
            return List.of(new Door(place.vertex(), Tracer.spot(place), ZoneIndex.Ground.OPEN));
        }
        Piece piece = pieceAt(place);
        Leg ahead = new Leg(place.road(), place.offsetMm(), piece.leg.toMm());
        Leg behind = new Leg(place.road(), place.offsetMm(), piece.leg.fromMm());
        return Stream.of(
                        new Door(piece.toNode, leaving ? ahead : ahead.reversed(), piece.ground),
                        new Door(piece.fromNode, leaving ? behind : behind.reversed(), piece.ground))
                .filter(door -> isLegal(door.leg))
                .toList();
    }

    /** The way from one location to another on the same piece, if there is one. */
    Optional<Door> onOnePiece(Location from, Location to) {
        boolean samePiece = !network.normalised(from).isVertex()
                && !network.normalised(to).isVertex()
                && pieceAt(from).equals(pieceAt(to));
        return Optional.of(new Leg(from.road(), from.offsetMm(), to.offsetMm()))
                .filter(leg -> samePiece && isLegal(leg))
                .map(leg -> new Door(Tracer.NONE, leg, pieceAt(from).ground));
    }

    Door whole(int arc) {
        return new Door(head(arc), leg(arc), pieces.get(arc >> 1).ground);
    }

    /** Joins the legs that follow each other along one road. The line is worked out only if it is to be drawn. */
    ZoneRoute route(List<Door> steps, double alpha, boolean drawn) {
        ZoneRoute.Sum sum = new ZoneRoute.Sum(alpha);
        List<Leg> path = new ArrayList<>();
        for (Door step : steps) {
            Leg leg = step.leg;
            if (leg.lengthMm() > 0) {
                sum.add(drawn ? network.lineOf(leg) : List.of(), Units.metres(leg.lengthMm()), step.ground);
                Leg last = path.isEmpty() ? null : path.get(path.size() - 1);
                boolean continues = last != null
                        && last.road() == leg.road()
                        && last.toMm() == leg.fromMm()
                        && (last.toMm() > last.fromMm()) == (leg.toMm() > leg.fromMm());
                path.add(
                        continues
                                ? new Leg(
                                        leg.road(), path.remove(path.size() - 1).fromMm(), leg.toMm())
                                : leg);
            }
        }
        return sum.route(path, List.of());
    }

    private boolean isLegal(Leg leg) {
        return leg.toMm() >= leg.fromMm() || !network.isOneWay(leg.road());
    }

    private Piece pieceAt(Location place) {
        return pieces.subList(firstPieces[place.road()], firstPieces[place.road() + 1]).stream()
                .filter(piece -> place.offsetMm() <= piece.leg.toMm())
                .findFirst()
                .orElseThrow();
    }

    private void cut(int road) {
        Shapes shapes = network.shapes();
        int lengthMm = network.lengthMm(road);
        double drawn = shapes.drawnLength(road);
        // By the offset at which each ends. Of those that round to one millimetre, the first stays.
        NavigableMap<Integer, ZoneIndex.Ground> stretches = new TreeMap<>();
        double walked = 0;
        for (int point = shapes.begin(road) + 1; point < shapes.end(road); point++) {
            Point from = new Point(shapes.x(point - 1), shapes.y(point - 1));
            Point to = new Point(shapes.x(point), shapes.y(point));
            double before = walked;
            field.cut(
                    from,
                    to,
                    (begin, end, ground) -> stretches.putIfAbsent(
                            drawn == 0
                                    ? lengthMm
                                    : (int) Math.round((before + end * from.distanceTo(to)) / drawn * lengthMm),
                            ground));
            walked += from.distanceTo(to);
        }
        int node = network.from(road);
        int fromMm = 0;
        for (Map.Entry<Integer, ZoneIndex.Ground> stretch :
                stretches.tailMap(0, false).entrySet()) {
            Map.Entry<Integer, ZoneIndex.Ground> next = stretches.higherEntry(stretch.getKey());
            if (next == null || !next.getValue().equals(stretch.getValue())) {
                int end = next == null ? network.to(road) : size();
                if (next != null) {
                    cuts.add(Location.onRoad(road, stretch.getKey()));
                }
                pieces.add(new Piece(new Leg(road, fromMm, stretch.getKey()), node, end, stretch.getValue()));
                node = end;
                fromMm = stretch.getKey();
            }
        }
    }
}
