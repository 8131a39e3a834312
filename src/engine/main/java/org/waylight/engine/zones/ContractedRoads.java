package org.waylight.engine.zones;

import java.util.BitSet;
import java.util.Map;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.StrongComponents;
import org.waylight.engine.search.Search;

/**
 * The {@link CutRoads} at one alpha, with each free <i>component</i> contracted to a single node. A component is a set
 * of nodes that reach each other at no cost, and one of them stands for it. Most are single nodes.
 *
 * <p>Aljubayrin and others (section 6.1) make each whole zone one vertex. That is wrong if one-way roads run through
 * it or its roads are not connected, and strongly connected components are right in every case. A <i>border node</i>
 * is a component that has both open roads and roads in a zone. Building takes O((n + m) log n).
 */
final class ContractedRoads {
    final CutRoads roads;
    final ZoneWeighting weighting;

    /** For each node of the cut roads, the node that stands for its component. */
    final int[] componentOf;

    final Adjacency outgoing;
    final Adjacency incoming;
    final BitSet borderNodes = new BitSet();

    /** For searches along the roads' direction, and for those against it. */
    final NetworkHyperbolas forwardHyperbolas;

    final NetworkHyperbolas backwardHyperbolas;

    /** See {@link NetworkHyperbolas#waysBetweenCells}. */
    final Map<Integer, Map<Integer, Long>> waysBetweenCells;

    ContractedRoads(CutRoads roads, double alpha) {
        this.roads = roads;
        weighting = ZoneWeighting.of(roads, alpha);
        componentOf = StrongComponents.of(roads.nodeCount(), roads.outgoing, roads.incoming, weighting::isFree);
        Search.stopIfCancelled();
        outgoing = roads.adjacency(node -> componentOf[node], false);
        incoming = roads.adjacency(node -> componentOf[node], true);
        Search.stopIfCancelled();
        BitSet withOpenRoad = new BitSet();
        for (CutRoads.Piece piece : roads.pieces) {
            BitSet touched = piece.ground().isOpen() ? withOpenRoad : borderNodes;
            touched.set(componentOf[piece.fromNode()]);
            touched.set(componentOf[piece.toNode()]);
        }
        borderNodes.and(withOpenRoad);
        forwardHyperbolas = new NetworkHyperbolas(roads, outgoing, borderNodes, weighting);
        Search.stopIfCancelled();
        backwardHyperbolas = new NetworkHyperbolas(roads, incoming, borderNodes, weighting);
        Search.stopIfCancelled();
        waysBetweenCells = forwardHyperbolas.waysBetweenCells(backwardHyperbolas, roads, outgoing, weighting);
    }
}
