package org.waylight.engine.search;

import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;

/**
 * The straight line to a route's destination, as a consistent lower bound on the millimetres that are left.
 *
 * <p>A file may give a road less than its drawn length, and the projection's scale varies across a map. So the line is
 * measured in the map's plane and scaled by the least ratio of any road's length to its drawn length in that plane.
 * No move is then shorter than the scaled line between its ends. Lengths are whole millimetres, so rounding the
 * estimate down keeps that true.
 */
public final class StraightLineHeuristic implements Heuristic {
    private final RouteGraph graph;
    private final Network network;
    private final Point destination;
    private final double mmPerUnit;

    /** The first one on a network reads every road to find the ratio, which the network then keeps. */
    public StraightLineHeuristic(RouteGraph graph) {
        this(graph, graph.destinationNode());
    }

    /** The line to another node, such as the start for a search that runs backward. */
    public StraightLineHeuristic(RouteGraph graph, int goal) {
        this.graph = graph;
        network = graph.network();
        destination = pointOf(goal);
        mmPerUnit = network.leastMmPerUnit();
    }

    @Override
    public long estimate(int node) {
        return (long) (pointOf(node).distanceTo(destination) * mmPerUnit);
    }

    private Point pointOf(int node) {
        return graph.isVertex(node) ? network.junctions().point(node) : network.pointAt(graph.location(node));
    }
}
