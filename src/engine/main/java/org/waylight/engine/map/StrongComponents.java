package org.waylight.engine.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Kosaraju's two passes, with explicit stacks because a city is deeper than the call stack. */
final class StrongComponents {
    private StrongComponents() {}

    /** The vertices of the strongly connected component with the most road length. */
    static BitSet largest(Network network) {
        int count = network.vertexCount();
        int[] component = new int[count];
        Arrays.fill(component, -1);
        int[] order = finishingOrder(network.outgoing(), count);
        int[] stack = new int[count];
        Adjacency incoming = network.incoming();
        for (int i = count - 1; i >= 0; i--) {
            int root = order[i];
            int size = 0;
            if (component[root] < 0) {
                component[root] = root;
                stack[size++] = root;
            }
            while (size > 0) {
                int vertex = stack[--size];
                for (int move = incoming.begin(vertex); move < incoming.end(vertex); move++) {
                    if (component[incoming.neighbour(move)] < 0) {
                        component[incoming.neighbour(move)] = root;
                        stack[size++] = incoming.neighbour(move);
                    }
                }
            }
        }
        long[] lengthMm = new long[count];
        network.roads()
                .filter(road -> component[network.from(road)] == component[network.to(road)])
                .forEach(road -> lengthMm[component[network.from(road)]] += network.lengthMm(road));
        int best = IntStream.range(0, count)
                .reduce((a, b) -> lengthMm[b] > lengthMm[a] ? b : a)
                .orElse(-1);
        BitSet members = new BitSet(count);
        IntStream.range(0, count).filter(vertex -> component[vertex] == best).forEach(members::set);
        return members;
    }

    private static int[] finishingOrder(Adjacency outgoing, int count) {
        int[] order = new int[count];
        int[] stack = new int[count];
        int[] tried = new int[count];
        boolean[] seen = new boolean[count];
        int finished = 0;
        for (int root = 0; root < count; root++) {
            int size = 0;
            if (!seen[root]) {
                seen[root] = true;
                stack[size++] = root;
            }
            while (size > 0) {
                int vertex = stack[size - 1];
                int move = outgoing.begin(vertex) + tried[vertex]++;
                if (move == outgoing.end(vertex)) {
                    order[finished++] = stack[--size];
                } else if (!seen[outgoing.neighbour(move)]) {
                    seen[outgoing.neighbour(move)] = true;
                    stack[size++] = outgoing.neighbour(move);
                }
            }
        }
        return order;
    }
}
