package org.waylight.engine.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.trace.Tracer;

/**
 * A network as a search from A to B sees it: the vertices under their own numbers, and a node for each end that lies
 * inside a road. It has no POIs. Making one takes time only for the roads at its ends, since the ends do not cut their
 * roads.
 *
 * <p>One-way roads hold for parts of roads too, so a destination behind the start on a one-way road is reached by going
 * round. Ends that coincide are one node. A destination at a junction that has copies gets a node of its own too, which
 * each copy leads to at no cost.
 */
public final class RouteGraph implements Graph {
    /** A move that the network lacks: from a start or to a destination that has a node of its own. */
    public record Move(int from, int to, int arc, int lengthMm) {}

    private final Network network;
    private final Location start;
    private final Location destination;
    private final int startNode;
    private final int destinationNode;
    private final List<Move> endMoves = new ArrayList<>();

    /** Bit v mod 64 is set if an end move begins or ends at node v. It spares nearly all nodes a look at the list. */
    private long endMoveFilter;

    public RouteGraph(Network network, Location from, Location to) {
        this.network = network;
        start = network.normalised(from);
        destination = network.normalised(to);
        startNode = start.isVertex() ? start.vertex() : network.vertexCount();
        if (destination.equals(start)) {
            destinationNode = startNode;
            return;
        }
        boolean hasOwnNode = !destination.isVertex() || network.junctions().isSplit(destination.vertex());
        destinationNode = hasOwnNode ? network.vertexCount() + 1 : destination.vertex();
        if (!start.isVertex()) {
            addDepartures();
        }
        if (hasOwnNode) {
            addArrivals();
        }
    }

    /** The graph between the ends of a run's query. */
    public static RouteGraph of(Search search) {
        return new RouteGraph(
                search.map().network(), search.query().from(), search.query().to());
    }

    public Network network() {
        return network;
    }

    @Override
    public int nodeCount() {
        return network.vertexCount() + 2;
    }

    @Override
    public boolean needsUTurns() {
        return network.restrictsTurns();
    }

    public int startNode() {
        return startNode;
    }

    public int destinationNode() {
        return destinationNode;
    }

    public boolean isVertex(int node) {
        return node < network.vertexCount();
    }

    public Location location(int node) {
        if (isVertex(node)) {
            return Location.atVertex(network.junctions().junctionOf(node));
        }
        return node == startNode ? start : destination;
    }

    /** The way along one road from the start to the destination, if both lie inside it and it may be taken. */
    public Optional<Leg> directLeg() {
        for (Move move : endMoves) {
            if (!isVertex(move.from) && !isVertex(move.to)) {
                return Optional.of(stretch(move.from, move.to, move.arc));
            }
        }
        return Optional.empty();
    }

    /** The moves by which the destination is entered from a vertex; one of no length if it is a vertex itself. */
    public List<Move> arrivals() {
        return isVertex(destinationNode)
                ? List.of(new Move(destinationNode, destinationNode, Adjacency.NO_ARC, 0))
                : endMoves.stream().filter(move -> isVertex(move.from)).toList();
    }

    /** The moves by which a vertex is entered from the start; one of no length if it is a vertex itself. */
    public List<Move> departures() {
        return isVertex(startNode)
                ? List.of(new Move(startNode, startNode, Adjacency.NO_ARC, 0))
                : endMoves.stream().filter(move -> isVertex(move.to)).toList();
    }

    @Override
    public void expand(int node, BestFirstSearch search) {
        if (node != destinationNode) {
            expand(node, search, true);
        }
    }

    /** Gives a sink each move that begins at a node. */
    public void listMovesFrom(int node, Adjacency.Sink sink) {
        if (isVertex(node)) {
            network.outgoing().list(node, sink);
        }
        if ((endMoveFilter & 1L << node) != 0) {
            endMoves.stream()
                    .filter(move -> move.from == node)
                    .forEach(move -> sink.add(node, move.to, move.lengthMm, move.arc));
        }
    }

    /** Gives a sink each move that ends at a node, with the node at which it begins as the neighbour. */
    public void listMovesInto(int node, Adjacency.Sink sink) {
        if (isVertex(node)) {
            network.incoming().list(node, sink);
        }
        if ((endMoveFilter & 1L << node) != 0) {
            endMoves.stream()
                    .filter(move -> move.to == node)
                    .forEach(move -> sink.add(node, move.from, move.lengthMm, move.arc));
        }
    }

    /** The same graph with every move turned round, for a search from the destination. So are its legs. */
    public Graph reversed() {
        return new Graph() {
            @Override
            public int nodeCount() {
                return RouteGraph.this.nodeCount();
            }

            @Override
            public boolean needsUTurns() {
                return network.restrictsTurns();
            }

            @Override
            public void expand(int node, BestFirstSearch search) {
                RouteGraph.this.expand(node, search, false);
            }

            @Override
            public Leg leg(int fromNode, int toNode, int arc) {
                return arc == Adjacency.NO_ARC
                        ? Tracer.spot(location(toNode))
                        : stretch(toNode, fromNode, arc).reversed();
            }

            @Override
            public Leg leg(int fromNode, int toNode, int arc, int lengthMm) {
                return isVertex(fromNode) && isVertex(toNode)
                        ? Leg.whole(arc ^ 1, lengthMm)
                        : leg(fromNode, toNode, arc);
            }
        };
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        return arc == Adjacency.NO_ARC ? Tracer.spot(location(toNode)) : stretch(fromNode, toNode, arc);
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc, int lengthMm) {
        return isVertex(fromNode) && isVertex(toNode) ? Leg.whole(arc, lengthMm) : leg(fromNode, toNode, arc);
    }

    private Leg stretch(int tail, int head, int arc) {
        Leg whole = network.legOf(arc);
        return new Leg(
                whole.road(),
                isVertex(tail) ? whole.fromMm() : start.offsetMm(),
                isVertex(head) ? whole.toMm() : destination.offsetMm());
    }

    private void expand(int node, BestFirstSearch search, boolean forward) {
        if (isVertex(node)) {
            search.relaxAll(node, forward ? network.outgoing() : network.incoming(), node);
        }
        if ((endMoveFilter & 1L << node) != 0) {
            for (Move move : endMoves) {
                if ((forward ? move.from : move.to) == node) {
                    search.relax(node, forward ? move.to : move.from, move.arc, move.lengthMm);
                }
            }
        }
    }

    private void addDepartures() {
        int road = start.road();
        int forward = Adjacency.forwardArc(road);
        int backward = Adjacency.backwardArc(road);
        boolean twoWay = !network.isOneWay(road);
        add(startNode, network.vertexAfter(forward), forward, network.lengthMm(road) - start.offsetMm());
        if (twoWay) {
            add(startNode, network.vertexAfter(backward), backward, start.offsetMm());
        }
        int aheadMm = destination.offsetMm() - start.offsetMm();
        if (destination.road() == road && (aheadMm > 0 || twoWay)) {
            add(startNode, destinationNode, aheadMm > 0 ? forward : backward, Math.abs(aheadMm));
        }
    }

    private void addArrivals() {
        if (destination.isVertex()) {
            network.junctions()
                    .verticesAt(destination.vertex())
                    .forEach(vertex -> add(vertex, destinationNode, Adjacency.NO_ARC, 0));
            return;
        }
        int road = destination.road();
        addArrivalsBy(Adjacency.forwardArc(road), destination.offsetMm());
        if (!network.isOneWay(road)) {
            addArrivalsBy(Adjacency.backwardArc(road), network.lengthMm(road) - destination.offsetMm());
        }
    }

    private void addArrivalsBy(int arc, int lengthMm) {
        network.listMovesAlong(arc, (tail, head, wholeMm, same) -> add(tail, destinationNode, arc, lengthMm));
    }

    private void add(int from, int to, int arc, int lengthMm) {
        endMoves.add(new Move(from, to, arc, lengthMm));
        endMoveFilter |= 1L << from | 1L << to;
    }
}
