package org.waylight.engine.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The strongly connected components of a graph, by Kosaraju's algorithm, in O(n + m).
 *
 * <p>A depth-first search orders the nodes by when it finishes them. In the reverse of that order, a backward search
 * from each node that has no component yet reaches exactly its component. Both use explicit stacks, since a road
 * network is too deep for recursion.
 */
public final class StrongComponents {
    private static final int UNSEEN = -1;

    private StrongComponents() {}

    /** For each node, one node that stands for its whole component. Only the arcs that pass the test count. */
    public static int[] of(int size, Adjacency outgoing, Adjacency incoming, IntPredicate usable) {
        int[] byFinish = inOrderOfFinishing(size, outgoing, usable);
        int[] leaders = new int[size];
        Arrays.fill(leaders, UNSEEN);
        int[] stack = new int[size];
        for (int i = size - 1; i >= 0; i--) {
            int height = 0;
            if (leaders[byFinish[i]] == UNSEEN) {
                leaders[byFinish[i]] = byFinish[i];
                stack[height++] = byFinish[i];
            }
            while (height > 0) {
                int node = stack[--height];
                for (int move = incoming.begin(node); move < incoming.end(node); move++) {
                    if (leaders[incoming.neighbour(move)] == UNSEEN && usable.test(incoming.arc(move))) {
                        leaders[incoming.neighbour(move)] = byFinish[i];
                        stack[height++] = incoming.neighbour(move);
                    }
                }
            }
        }
        return leaders;
    }

    /** The roads inside the component with the most length of road. */
    static BitSet largest(Network network) {
        int[] leaders = of(network.vertexCount(), network.outgoing(), network.incoming(), arc -> true);
        int[] componentOfRoad = new int[network.roadSlots()];
        Arrays.fill(componentOfRoad, UNSEEN);
        long[] lengthsMm = new long[leaders.length];
        Adjacency moves = network.outgoing();
        forEachMoveInside(moves, leaders, (leader, head, lengthMm, arc) -> {
            if (componentOfRoad[Adjacency.roadOf(arc)] != leader) {
                componentOfRoad[Adjacency.roadOf(arc)] = leader;
                lengthsMm[leader] += lengthMm;
            }
        });
        int best = IntStream.range(0, leaders.length)
                .reduce((one, other) -> lengthsMm[other] > lengthsMm[one] ? other : one)
                .orElse(UNSEEN);
        BitSet members = new BitSet();
        forEachMoveInside(moves, leaders, (leader, head, lengthMm, arc) -> {
            if (leader == best) {
                members.set(Adjacency.roadOf(arc));
            }
        });
        return members;
    }

    /** Gives a sink each move that stays in its component, with the component's leader in the place of its tail. */
    private static void forEachMoveInside(Adjacency moves, int[] leaders, Adjacency.Sink sink) {
        for (int vertex = 0; vertex < leaders.length; vertex++) {
            for (int move = moves.begin(vertex); move < moves.end(vertex); move++) {
                if (leaders[moves.neighbour(move)] == leaders[vertex]) {
                    sink.add(leaders[vertex], moves.neighbour(move), moves.lengthMm(move), moves.arc(move));
                }
            }
        }
    }

    private static int[] inOrderOfFinishing(int size, Adjacency outgoing, IntPredicate usable) {
        int[] order = new int[size];
        int[] nextMove = new int[size];
        Arrays.fill(nextMove, UNSEEN);
        int[] stack = new int[size];
        int finished = 0;
        for (int root = 0; root < size; root++) {
            int height = 0;
            if (nextMove[root] == UNSEEN) {
                nextMove[root] = outgoing.begin(root);
                stack[height++] = root;
            }
            while (height > 0) {
                int node = stack[height - 1];
                int move = nextMove[node]++;
                if (move == outgoing.end(node)) {
                    order[finished++] = stack[--height];
                } else if (nextMove[outgoing.neighbour(move)] == UNSEEN && usable.test(outgoing.arc(move))) {
                    nextMove[outgoing.neighbour(move)] = outgoing.begin(outgoing.neighbour(move));
                    stack[height++] = outgoing.neighbour(move);
                }
            }
        }
        return order;
    }
}
