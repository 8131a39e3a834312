package org.waylight.engine.search;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Tracer;

/**
 * A map as one query sees it. Its nodes are the vertices, then the POIs, then the start if that lies inside a road.
 * From a vertex one moves along {@link #roads} and {@link #approaches}; from the start node, along {@link #departures}.
 */
public final class SearchGraph implements Graph {
    private static final Adjacency NO_MOVES = Adjacency.of(1, moves -> {});

    private final Network network;
    private final Pois pois;
    private final Location start;
    private final int vertexCount;
    private final int startNode;
    private final Adjacency departures;

    public SearchGraph(RoadMap map, Location from) {
        network = map.network();
        pois = map.pois();
        start = network.normalised(from);
        vertexCount = network.vertexCount();
        startNode = start.isVertex() ? start.vertex() : vertexCount + pois.slots();
        departures = start.isVertex() ? NO_MOVES : Adjacency.of(1, this::listDepartures);
    }

    @Override
    public int nodeCount() {
        return vertexCount + pois.slots() + 1;
    }

    public int startNode() {
        return startNode;
    }

    public boolean isVertex(int node) {
        return node < vertexCount;
    }

    public boolean isPoi(int node) {
        return node >= vertexCount && node != startNode;
    }

    public int poiOf(int node) {
        return node - vertexCount;
    }

    public int nodeOf(int poi) {
        return vertexCount + poi;
    }

    public Adjacency roads() {
        return network.outgoing();
    }

    public Adjacency approaches() {
        return pois.approaches();
    }

    /** Has one node, 0, with no moves if the start is a junction. */
    public Adjacency departures() {
        return departures;
    }

    public Location location(int node) {
        if (isVertex(node)) {
            return Location.atVertex(node);
        }
        return node == startNode ? start : pois.get(poiOf(node)).location();
    }

    @Override
    public void expand(int node, BestFirstSearch search) {
        if (isVertex(node)) {
            search.relaxAll(node, roads(), node);
            search.relaxAll(node, approaches(), node);
        } else if (node == startNode) {
            search.relaxAll(node, departures, 0);
        }
    }

    /** The leg of a move; one that stands still for {@link Adjacency#NO_ARC}. */
    @Override
    public Leg leg(int fromNode, int toNode, int arc) {
        if (arc == Adjacency.NO_ARC) {
            return Tracer.spot(location(toNode));
        }
        int road = Adjacency.roadOf(arc);
        int tailMm = Adjacency.isBackward(arc) ? network.lengthMm(road) : 0;
        return new Leg(
                road,
                isVertex(fromNode) ? tailMm : start.offsetMm(),
                isVertex(toNode)
                        ? network.lengthMm(road) - tailMm
                        : location(toNode).offsetMm());
    }

    private void listDepartures(Adjacency.Sink moves) {
        int road = start.road();
        int offsetMm = start.offsetMm();
        boolean twoWay = !network.isOneWay(road);
        moves.add(0, network.to(road), network.lengthMm(road) - offsetMm, Adjacency.forwardArc(road));
        if (twoWay) {
            moves.add(0, network.from(road), offsetMm, Adjacency.backwardArc(road));
        }
        Adjacency approaches = pois.approaches();
        for (int move = approaches.begin(network.from(road)); move < approaches.end(network.from(road)); move++) {
            int aheadMm = approaches.lengthMm(move) - offsetMm;
            if (approaches.arc(move) == Adjacency.forwardArc(road) && (aheadMm >= 0 || twoWay)) {
                int arc = aheadMm > 0 ? Adjacency.forwardArc(road) : Adjacency.backwardArc(road);
                moves.add(0, approaches.neighbour(move), Math.abs(aheadMm), aheadMm == 0 ? Adjacency.NO_ARC : arc);
            }
        }
    }
}
