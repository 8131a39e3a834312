package org.waylight.engine.zones;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.StrongComponents;

/**
 * The cut roads as a zone graph sees them at one alpha. Nodes that reach each other at no cost become one, named by
 * one of them. A <i>gate</i> is a node that has both open roads and roads in a zone.
 */
final class ContractedRoads {
    final CutRoads roads;
    final long[] rates;
    final int[] hubOf;
    final Adjacency outgoing;
    final Adjacency incoming;
    final BitSet gates = new BitSet();
    /** For each open node, the gate with the shortest way to it, as its mark, and that way's cost. */
    final Frontier fromNearestGate;

    final Frontier toNearestGate;

    ContractedRoads(CutRoads roads, double alpha) {
        this.roads = roads;
        rates = roads.rates(ground -> ground.weight(alpha));
        hubOf = StrongComponents.of(roads.size(), roads.outgoing, roads.incoming, arc -> rate(arc) == 0);
        outgoing = roads.adjacency(node -> hubOf[node], false);
        incoming = roads.adjacency(node -> hubOf[node], true);
        BitSet open = new BitSet();
        roads.pieces.forEach(piece -> IntStream.of(piece.fromNode(), piece.toNode())
                .forEach(node -> (piece.ground().isOpen() ? open : gates).set(hubOf[node])));
        gates.and(open);
        fromNearestGate = spreadFromGates(outgoing);
        toNearestGate = spreadFromGates(incoming);
    }

    long rate(int arc) {
        return rates[roads.groundOfPiece[arc >> 1]];
    }

    /** The paper's hyperbola: whether a search knows a way to an open node through its nearest gate that costs less. */
    static boolean isBeyondHyperbola(Frontier nearest, Frontier search, int node, long cost) {
        return nearest.has(node)
                && nearest.mark(node) != node
                && search.cost(nearest.mark(node)) < cost - nearest.cost(node);
    }

    private Frontier spreadFromGates(Adjacency moves) {
        Frontier field = new Frontier().reset(roads.size());
        gates.stream().forEach(gate -> {
            field.offer(gate, 0, Frontier.NONE, Frontier.NONE);
            field.setMark(gate, gate);
        });
        while (field.least() != Frontier.FAR) {
            int node = field.pop();
            for (int move = moves.begin(node); move < moves.end(node); move++) {
                if (roads.isOpen(moves.arc(move))
                        && field.offer(
                                moves.neighbour(move),
                                field.cost(node) + moves.lengthMm(move) * rates[0],
                                node,
                                moves.arc(move))) {
                    field.setMark(moves.neighbour(move), field.mark(node));
                }
            }
        }
        return field;
    }
}
