package org.waylight.bench;

import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Network;

/** Copies a network for JGraphT, the peer of the benchmarks. */
final class PeerGraphs {
    private PeerGraphs() {}

    /** The same junctions, and an edge weighted in millimetres for each direction in which a road may be used. */
    static Graph<Integer, DefaultWeightedEdge> of(Network network) {
        Graph<Integer, DefaultWeightedEdge> graph = new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
        IntStream.range(0, network.vertexCount()).forEach(graph::addVertex);
        Adjacency roads = network.outgoing();
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                graph.setEdgeWeight(graph.addEdge(vertex, roads.neighbour(move)), roads.lengthMm(move));
            }
        }
        return graph;
    }
}
