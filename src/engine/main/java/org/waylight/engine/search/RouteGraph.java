package org.waylight.engine.search;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.trace.Tracer;

/**
 * A network as a search from A to B sees it: the vertices under their own numbers, and a node for each end that lies
 * inside a road. It has no POIs. Making one takes constant time, since the ends do not cut their roads.
 *
 * <p>One-way roads hold for parts of roads too, so a destination behind the start on a one-way road is reached by
 * going round. Ends that coincide are one node. A destination at a junction that has copies gets a node of its own too,
 * which each copy leads to at no cost.
 */
public final class RouteGraph implements Graph {
    private final Network network;
    private final Adjacency roads;
    private final Location start;
    private final Location destination;
    private final int startNode;
    private final int destinationNode;

    /** The junctions from which a destination inside a road can be entered, or {@link BestFirstSearch#NONE}. */
    private final int forwardEntrance;

    private final int backwardEntrance;

    public RouteGraph(Network network, Location from, Location to) {
        this.network = network;
        roads = network.outgoing();
        start = network.normalised(from);
        destination = network.normalised(to);
        startNode = start.isVertex() ? start.vertex() : network.vertexCount();
        if (destination.isVertex()) {
            boolean hasOwnNode = network.junctions().isSplit(destination.vertex()) && !destination.equals(start);
            destinationNode = hasOwnNode ? network.vertexCount() + 1 : destination.vertex();
            forwardEntrance = BestFirstSearch.NONE;
            backwardEntrance = BestFirstSearch.NONE;
        } else {
            int road = destination.road();
            destinationNode = destination.equals(start) ? startNode : network.vertexCount() + 1;
            forwardEntrance = network.from(road);
            backwardEntrance = network.isOneWay(road) ? BestFirstSearch.NONE : network.to(road);
        }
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

    @Override
    public void expand(int node, BestFirstSearch search) {
        if (node == destinationNode) {
            return;
        }
        if (!isVertex(node)) {
            leaveStart(search);
            return;
        }
        search.relaxAll(node, roads, node);
        int junction = network.junctions().junctionOf(node);
        if (junction == destination.vertex()) {
            search.relax(node, destinationNode, Adjacency.NO_ARC, 0);
        }
        // On a loop both entrances are the same vertex, and both apply.
        int road = destination.road();
        if (junction == forwardEntrance && network.allowsTurn(node, Adjacency.forwardArc(road))) {
            search.relax(node, destinationNode, Adjacency.forwardArc(road), destination.offsetMm());
        }
        if (junction == backwardEntrance && network.allowsTurn(node, Adjacency.backwardArc(road))) {
            search.relax(
                    node,
                    destinationNode,
                    Adjacency.backwardArc(road),
                    network.lengthMm(road) - destination.offsetMm());
        }
    }

    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        if (arc == Adjacency.NO_ARC) {
            return Tracer.spot(location(toNode));
        }
        Leg whole = network.legOf(arc);
        return new Leg(
                whole.road(),
                isVertex(fromNode) ? whole.fromMm() : start.offsetMm(),
                isVertex(toNode) ? whole.toMm() : destination.offsetMm());
    }

    private void leaveStart(BestFirstSearch search) {
        int road = start.road();
        boolean twoWay = !network.isOneWay(road);
        search.relax(
                startNode,
                network.vertexAfter(Adjacency.forwardArc(road)),
                Adjacency.forwardArc(road),
                network.lengthMm(road) - start.offsetMm());
        if (twoWay) {
            search.relax(
                    startNode,
                    network.vertexAfter(Adjacency.backwardArc(road)),
                    Adjacency.backwardArc(road),
                    start.offsetMm());
        }
        int aheadMm = destination.offsetMm() - start.offsetMm();
        if (destination.road() == road && (aheadMm > 0 || twoWay)) {
            int arc = aheadMm > 0 ? Adjacency.forwardArc(road) : Adjacency.backwardArc(road);
            search.relax(startNode, destinationNode, arc, Math.abs(aheadMm));
        }
    }
}
