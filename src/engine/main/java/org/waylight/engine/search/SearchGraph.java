package org.waylight.engine.search;

import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Pois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Tracer;

/**
 * A map as a search for POIs sees it. Its nodes are the vertices, then the POIs, then the start if that lies inside a
 * road. From a vertex one moves along {@link #roads} and {@link #approaches}, and from the start node along {@link
 * #departures}. A POI can be entered but never left.
 */
public final class SearchGraph implements Graph {
    private static final Adjacency NO_MOVES = Adjacency.of(1, moves -> {});

    private final Network network;
    private final Pois pois;
    private final Adjacency roads;
    private final Adjacency approaches;
    private final Location start;
    private final int vertexCount;
    private final int startNode;
    private final Adjacency departures;

    public SearchGraph(RoadMap map, Location from) {
        network = map.network();
        pois = map.pois();
        roads = network.outgoing();
        approaches = pois.approaches();
        start = network.normalised(from);
        vertexCount = network.vertexCount();
        // An index is built by searching from every vertex, so a start at a copy of a junction keeps its restrictions.
        startNode = from.isVertex() ? from.vertex() : start.isVertex() ? start.vertex() : vertexCount + pois.slots();
        departures = start.isVertex() ? NO_MOVES : Adjacency.of(1, this::listDepartures);
    }

    @Override
    public int nodeCount() {
        return vertexCount + pois.slots() + 1;
    }

    @Override
    public boolean needsUTurns() {
        return network.restrictsTurns();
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

    /** For each vertex, the moves to other vertices. */
    public Adjacency roads() {
        return roads;
    }

    /** For each vertex, the moves to the POIs that stand on it or on a road that leaves it. */
    public Adjacency approaches() {
        return approaches;
    }

    /**
     * The moves from a start inside a road, in row 0: to the road's ends and to its POIs. None if the start is a
     * vertex.
     */
    public Adjacency departures() {
        return departures;
    }

    public Location location(int node) {
        if (isVertex(node)) {
            return Location.atVertex(network.junctions().junctionOf(node));
        }
        return node == startNode ? start : pois.get(poiOf(node)).location();
    }

    @Override
    public void expand(int node, BestFirstSearch search) {
        if (isVertex(node)) {
            search.relaxAll(node, roads, node);
            // Few vertices have a POI, and sparing the others this call is a measurable gain.
            if (approaches.count(node) > 0) {
                search.relaxAll(node, approaches, node);
            }
        } else if (node == startNode) {
            search.relaxAll(node, departures, 0);
        }
    }

    /** The stretch of road that a move covers; for {@link Adjacency#NO_ARC}, a leg that stands still. */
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

    @Override
    public Leg leg(int fromNode, int toNode, int arc, int lengthMm) {
        return isVertex(fromNode) && isVertex(toNode) ? Leg.whole(arc, lengthMm) : leg(fromNode, toNode, arc);
    }

    private void listDepartures(Adjacency.Sink moves) {
        int road = start.road();
        int offsetMm = start.offsetMm();
        boolean twoWay = !network.isOneWay(road);
        moves.add(
                0,
                network.vertexAfter(Adjacency.forwardArc(road)),
                network.lengthMm(road) - offsetMm,
                Adjacency.forwardArc(road));
        if (twoWay) {
            moves.add(0, network.vertexAfter(Adjacency.backwardArc(road)), offsetMm, Adjacency.backwardArc(road));
        }

        for (int move = approaches.begin(network.from(road)); move < approaches.end(network.from(road)); move++) {
            int aheadMm = approaches.lengthMm(move) - offsetMm;
            if (approaches.arc(move) == Adjacency.forwardArc(road) && (aheadMm >= 0 || twoWay)) {
                int arc = aheadMm > 0 ? Adjacency.forwardArc(road) : Adjacency.backwardArc(road);
                moves.add(0, approaches.neighbour(move), Math.abs(aheadMm), aheadMm == 0 ? Adjacency.NO_ARC : arc);
            }
        }
    }
}
