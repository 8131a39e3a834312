package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.PseudoCode;

/**
 * Contracts one block of the {@link ContractedGraph}, as in contraction hierarchies (Geisberger, Sanders, Schultes and
 * Delling, 2008) but with two criteria, length and safety. Contracting a vertex removes it and joins its neighbours by
 * shortcuts. A shortcut is left out if a witness path round the vertex is at least as short and at least as safe.
 *
 * <p>Every Pareto-optimal pair of length and safety between the remaining vertices is preserved. A contracted vertex
 * keeps its outgoing edges, so a search can start there, but no remaining vertex leads to it. The work for a vertex is
 * bounded by {@link #MOST_PAIRS} witness searches in each round, each {@link #WITNESS_EDGES} edges deep.
 */
final class Contraction {
    /**
     * One for each round. A vertex is contracted if the edges that this adds, less those that it removes, are at most
     * so many.
     */
    private static final int[] EDGE_DIFFERENCE_LIMITS = {-4, -2, -2, 0, 0, 0, 2, 2, 4, 4};

    /** A vertex with more pairs of an incoming and an outgoing edge than this is not contracted. */
    private static final int MOST_PAIRS = 100;

    private static final int WITNESS_EDGES = 3;
    private static final int UNKNOWN = Integer.MIN_VALUE;

    /** A road in one direction, or a shortcut for several. */
    private static final class Edge {
        final Vertex tail;
        final Vertex head;
        final long lengthMm;
        final long[] cost;
        int[] arcs = {};

        Edge(Vertex tail, Vertex head, long lengthMm, long[] cost) {
            this.tail = tail;
            this.head = head;
            this.lengthMm = lengthMm;
            this.cost = cost;
        }

        boolean dominates(Edge other) {
            return tail == other.tail
                    && head == other.head
                    && lengthMm <= other.lengthMm
                    && Arrays.compare(cost, other.cost) <= 0;
        }
    }

    private static final class Vertex {
        final int index;
        final List<Edge> out = new ArrayList<>(4);
        final List<Edge> in = new ArrayList<>(4);
        boolean isContractible;

        /** As last computed; {@link #UNKNOWN} once a neighbour has been contracted. */
        int edgeDifference = UNKNOWN;

        Vertex(int index) {
            this.index = index;
        }
    }

    /** The kinds of step, which also name the lines of {@link BlockBuild}'s pseudo-code. */
    enum Step implements PseudoCode.Name {
        CONTRACT,
        SHORTCUT
    }

    /** Is told each step, so that it can be traced. */
    interface Observer {
        Observer SILENT = (step, from, to, lengthMm) -> {};

        void onStep(Step step, int fromVertex, int toVertex, long lengthMm);
    }

    private final Observer observer;
    private final int width;
    private final List<Vertex> members;
    private final Edge[] witness = new Edge[WITNESS_EDGES];

    /** A vertex is never contracted if a road joins it to another block, or if a POI is entered from it. */
    Contraction(RoadMap map, Costs costs, int[] block, Observer observer) {
        this.observer = observer;
        width = costs.width;
        members = Arrays.stream(block).mapToObj(Vertex::new).toList();
        Map<Integer, Vertex> byIndex = new HashMap<>();
        members.forEach(vertex -> byIndex.put(vertex.index, vertex));
        Adjacency roads = map.network().outgoing();
        Adjacency incoming = map.network().incoming();
        for (Vertex vertex : members) {
            vertex.isContractible = map.pois().approaches().count(vertex.index) == 0;
            for (int move = incoming.begin(vertex.index); move < incoming.end(vertex.index); move++) {
                vertex.isContractible &= byIndex.containsKey(incoming.neighbour(move));
            }
            for (int move = roads.begin(vertex.index); move < roads.end(vertex.index); move++) {
                Vertex head = byIndex.get(roads.neighbour(move));
                vertex.isContractible &= head != null;
                Edge edge = new Edge(
                        vertex,
                        head != null ? head : new Vertex(roads.neighbour(move)),
                        roads.lengthMm(move),
                        new long[width]);
                costs.add(edge.cost, 0, roads.arc(move), roads.lengthMm(move));
                edge.arcs = new int[] {roads.arc(move)};
                if (head != vertex && !isDominated(edge, vertex.out)) {
                    add(edge);
                }
            }
        }
    }

    /** Contracts the block, writes each of its vertices' outgoing edges into the array, and returns the array. */
    @Nullable
    ShortcutList[] writeTo(@Nullable ShortcutList[] rows) {
        for (int limit : EDGE_DIFFERENCE_LIMITS) {
            for (Vertex vertex : members) {
                if (vertex.isContractible
                        && vertex.edgeDifference <= limit
                        && vertex.in.size() * vertex.out.size() <= MOST_PAIRS) {
                    tryToContract(vertex, limit);
                }
            }
        }
        for (Vertex vertex : members) {
            ShortcutList row = ShortcutList.ofSize(vertex.out.size(), width);
            for (int shortcut = 0; shortcut < row.size(); shortcut++) {
                Edge edge = vertex.out.get(shortcut);
                row.set(shortcut, edge.head.index, edge.lengthMm, edge.cost, edge.arcs);
            }
            rows[vertex.index] = row;
        }
        return rows;
    }

    private void tryToContract(Vertex vertex, int limit) {
        List<Edge> shortcuts = shortcutsPast(vertex);
        vertex.edgeDifference = shortcuts.size() - vertex.in.size() - vertex.out.size();
        if (vertex.edgeDifference > limit) {
            return;
        }
        vertex.isContractible = false;
        for (Edge edge : vertex.in) {
            edge.tail.out.remove(edge);
            edge.tail.edgeDifference = UNKNOWN;
        }
        for (Edge edge : vertex.out) {
            edge.head.in.remove(edge);
            edge.head.edgeDifference = UNKNOWN;
        }
        observer.onStep(Step.CONTRACT, vertex.index, vertex.index, 0);
        for (Edge shortcut : shortcuts) {
            add(shortcut);
            observer.onStep(Step.SHORTCUT, shortcut.tail.index, shortcut.head.index, shortcut.lengthMm);
        }
    }

    private List<Edge> shortcutsPast(Vertex vertex) {
        List<Edge> shortcuts = new ArrayList<>();
        for (Edge first : vertex.in) {
            for (Edge second : vertex.out) {
                if (first.tail == second.head) {
                    continue;
                }
                Edge both = new Edge(first.tail, second.head, first.lengthMm + second.lengthMm, first.cost.clone());
                for (int part = 0; part < width; part++) {
                    both.cost[part] += second.cost[part];
                }
                if (!isDominated(both, shortcuts) && !hasWitness(both, vertex, both.tail, both.lengthMm, 0)) {
                    both.arcs = Arrays.copyOf(first.arcs, first.arcs.length + second.arcs.length);
                    System.arraycopy(second.arcs, 0, both.arcs, first.arcs.length, second.arcs.length);
                    shortcuts.removeIf(both::dominates);
                    shortcuts.add(both);
                }
            }
        }
        return shortcuts;
    }

    /**
     * A depth-first search for a path that avoids the vertex and dominates the shortcut. Missing one costs only an
     * extra shortcut.
     */
    private boolean hasWitness(Edge shortcut, Vertex avoided, Vertex from, long leftMm, int depth) {
        for (int i = 0; i < from.out.size(); i++) {
            Edge edge = from.out.get(i);
            if (edge.lengthMm > leftMm || edge.head == avoided || edge.head == shortcut.tail) {
                continue;
            }
            witness[depth] = edge;
            if (edge.head == shortcut.head
                    ? isWitnessAsSafe(shortcut, depth)
                    : depth + 1 < WITNESS_EDGES
                            && hasWitness(shortcut, avoided, edge.head, leftMm - edge.lengthMm, depth + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWitnessAsSafe(Edge shortcut, int lastDepth) {
        for (int part = 0; part < width; part++) {
            long over = -shortcut.cost[part];
            for (int depth = 0; depth <= lastDepth; depth++) {
                over += witness[depth].cost[part];
            }
            if (over != 0) {
                return over < 0;
            }
        }
        return true;
    }

    private static boolean isDominated(Edge edge, List<Edge> others) {
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).dominates(edge)) {
                return true;
            }
        }
        return false;
    }

    private static void add(Edge edge) {
        edge.tail.out.removeIf(edge::dominates);
        edge.head.in.removeIf(edge::dominates);
        edge.tail.out.add(edge);
        edge.head.in.add(edge);
    }
}
