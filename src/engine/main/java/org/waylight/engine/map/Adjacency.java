package org.waylight.engine.map;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Adjacency lists in compressed sparse row form. A <i>move</i> leads from a node to a neighbour, and the moves of a
 * node are those from {@link #begin} up to {@link #end}. Each move's three numbers lie side by side, so that a search
 * finds a node's moves in one or two cache lines.
 *
 * <p>A move follows an <i>arc</i>: twice its road's index, plus one if it runs from the road's {@code to} end.
 */
public final class Adjacency {
    /** The arc of a move that stays on its spot, as from a junction to a POI that stands on it. */
    public static final int NO_ARC = -1;

    private final int[] first;
    private final int[] moves;

    private Adjacency(int[] first, int[] moves) {
        this.first = first;
        this.moves = moves;
    }

    /** Receives the moves while an adjacency is being built. */
    public interface Sink {
        void add(int node, int neighbour, int lengthMm, int arc);
    }

    /** Moves that are listed once, to be grouped both by the node that they leave and by the one that they enter. */
    static final class MoveList implements Sink {
        private int[] listed;
        private int size;

        MoveList(int expectedCount) {
            listed = new int[4 * Math.max(1, expectedCount)];
        }

        @Override
        public void add(int node, int neighbour, int lengthMm, int arc) {
            if (size == listed.length) {
                listed = Arrays.copyOf(listed, 2 * size);
            }
            listed[size++] = node;
            listed[size++] = neighbour;
            listed[size++] = lengthMm;
            listed[size++] = arc;
        }

        Adjacency outgoing(int nodeCount) {
            return groupedBy(0, nodeCount);
        }

        Adjacency incoming(int nodeCount) {
            return groupedBy(1, nodeCount);
        }

        /** The end is 0 for a move's node and 1 for its neighbour. */
        private Adjacency groupedBy(int end, int nodeCount) {
            int[] first = new int[nodeCount + 2];
            for (int at = 0; at < size; at += 4) {
                first[listed[at + end] + 2]++;
            }
            int[] moves = new int[3 * accumulate(first)];
            for (int at = 0; at < size; at += 4) {
                int to = 3 * first[listed[at + end] + 1]++;
                moves[to] = listed[at + 1 - end];
                moves[to + 1] = listed[at + 2];
                moves[to + 2] = listed[at + 3];
            }
            return new Adjacency(first, moves);
        }
    }

    /**
     * Builds one by counting sort. It calls {@code source} twice, to count and then to fill, and must get the same
     * moves both times.
     */
    public static Adjacency of(int nodeCount, Consumer<Sink> source) {
        int[] first = new int[nodeCount + 2];
        source.accept((node, neighbour, lengthMm, arc) -> first[node + 2]++);
        int[] moves = new int[3 * accumulate(first)];
        source.accept((node, neighbour, lengthMm, arc) -> {
            int at = 3 * first[node + 1]++;
            moves[at] = neighbour;
            moves[at + 1] = lengthMm;
            moves[at + 2] = arc;
        });
        return new Adjacency(first, moves);
    }

    /** Turns counts into running totals, and returns the last. */
    private static int accumulate(int[] counts) {
        for (int node = 2; node < counts.length; node++) {
            counts[node] += counts[node - 1];
        }
        return counts[counts.length - 1];
    }

    public static int forwardArc(int road) {
        return 2 * road;
    }

    public static int backwardArc(int road) {
        return 2 * road + 1;
    }

    /** The road of an arc; -1 for {@link #NO_ARC}. */
    public static int roadOf(int arc) {
        return arc >> 1;
    }

    public static boolean isBackward(int arc) {
        return (arc & 1) == 1;
    }

    /** The index of a node's first move. */
    public int begin(int node) {
        return first[node];
    }

    /** One more than the index of a node's last move. */
    public int end(int node) {
        return first[node + 1];
    }

    public int count(int node) {
        return end(node) - begin(node);
    }

    /** Gives a sink the moves of a node. */
    public void list(int node, Sink sink) {
        for (int move = begin(node); move < end(node); move++) {
            sink.add(node, neighbour(move), lengthMm(move), arc(move));
        }
    }

    public IntStream neighbours(int node) {
        return IntStream.range(begin(node), end(node)).map(this::neighbour);
    }

    public int neighbour(int move) {
        return moves[3 * move];
    }

    public int lengthMm(int move) {
        return moves[3 * move + 1];
    }

    public int arc(int move) {
        return moves[3 * move + 2];
    }
}
