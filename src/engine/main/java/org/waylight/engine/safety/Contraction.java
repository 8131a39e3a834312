package org.waylight.engine.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;

/**
 * Takes the lesser vertices of one block out of the graph, one by one, and joins their neighbours by every shortcut
 * that no other way matches in both safety and length. A vertex that is taken out keeps the ways that led from it, so
 * a search can still start there.
 */
final class Contraction {
    /** In each round, a vertex goes if that adds at most so many more ways than it removes. */
    private static final int[] ROUNDS = {-4, -2, -2, 0, 0, 0, 2, 2, 4, 4};

    private static final int MOST_PAIRS = 100;
    private static final int WITNESS_WAYS = 3;
    private static final int UNKNOWN = Integer.MIN_VALUE;

    /** A road in one direction, or two ways end to end. */
    private static final class Way {
        final Vertex tail;
        final Vertex head;
        final long lengthMm;
        final long[] cost;
        int[] arcs = {};

        Way(Vertex tail, Vertex head, long lengthMm, long[] cost) {
            this.tail = tail;
            this.head = head;
            this.lengthMm = lengthMm;
            this.cost = cost;
        }

        boolean matches(Way other) {
            return tail == other.tail
                    && head == other.head
                    && lengthMm <= other.lengthMm
                    && Arrays.compare(cost, other.cost) <= 0;
        }
    }

    private static final class Vertex {
        final int index;
        final List<Way> out = new ArrayList<>(4);
        final List<Way> in = new ArrayList<>(4);
        boolean mayGo;
        /** What taking it out would add, as last worked out. */
        int growth = UNKNOWN;

        Vertex(int index) {
            this.index = index;
        }
    }

    private final int width;
    private final List<Vertex> members;
    private final Way[] witness = new Way[WITNESS_WAYS];

    /** A vertex stays if a road joins it to another block, or if it is on the way into a POI. */
    Contraction(RoadMap map, Costs costs, int[] block) {
        width = costs.width;
        members = Arrays.stream(block).mapToObj(Vertex::new).toList();
        Map<Integer, Vertex> byIndex = new HashMap<>();
        members.forEach(vertex -> byIndex.put(vertex.index, vertex));
        Adjacency roads = map.network().outgoing();
        Adjacency incoming = map.network().incoming();
        for (Vertex vertex : members) {
            vertex.mayGo = map.pois().approaches().count(vertex.index) == 0;
            for (int move = incoming.begin(vertex.index); move < incoming.end(vertex.index); move++) {
                vertex.mayGo &= byIndex.containsKey(incoming.neighbour(move));
            }
            for (int move = roads.begin(vertex.index); move < roads.end(vertex.index); move++) {
                Vertex head = byIndex.get(roads.neighbour(move));
                vertex.mayGo &= head != null;
                Way way = new Way(
                        vertex,
                        head != null ? head : new Vertex(roads.neighbour(move)),
                        roads.lengthMm(move),
                        new long[width]);
                costs.add(way.cost, 0, roads.arc(move), roads.lengthMm(move));
                way.arcs = new int[] {roads.arc(move)};
                if (head != vertex && !isMatched(way, vertex.out)) {
                    add(way);
                }
            }
        }
    }

    /** Fills in the row of each of the block's vertices, and returns the rows. */
    @Nullable
    Hops[] writeTo(@Nullable Hops[] rows) {
        for (int allowed : ROUNDS) {
            for (Vertex vertex : members) {
                if (vertex.mayGo && vertex.growth <= allowed && vertex.in.size() * vertex.out.size() <= MOST_PAIRS) {
                    tryToRemove(vertex, allowed);
                }
            }
        }
        for (Vertex vertex : members) {
            Hops row = Hops.ofSize(vertex.out.size(), width);
            for (int hop = 0; hop < row.size(); hop++) {
                Way way = vertex.out.get(hop);
                row.set(hop, way.head.index, way.lengthMm, way.cost, way.arcs);
            }
            rows[vertex.index] = row;
        }
        return rows;
    }

    private void tryToRemove(Vertex vertex, int allowed) {
        List<Way> shortcuts = shortcutsPast(vertex);
        vertex.growth = shortcuts.size() - vertex.in.size() - vertex.out.size();
        if (vertex.growth > allowed) {
            return;
        }
        vertex.mayGo = false;
        for (Way way : vertex.in) {
            way.tail.out.remove(way);
            way.tail.growth = UNKNOWN;
        }
        for (Way way : vertex.out) {
            way.head.in.remove(way);
            way.head.growth = UNKNOWN;
        }
        shortcuts.forEach(Contraction::add);
    }

    private List<Way> shortcutsPast(Vertex vertex) {
        List<Way> shortcuts = new ArrayList<>();
        for (Way first : vertex.in) {
            for (Way second : vertex.out) {
                if (first.tail == second.head) {
                    continue;
                }
                Way both = new Way(first.tail, second.head, first.lengthMm + second.lengthMm, first.cost.clone());
                for (int part = 0; part < width; part++) {
                    both.cost[part] += second.cost[part];
                }
                if (!isMatched(both, shortcuts) && !hasWitness(both, vertex, both.tail, both.lengthMm, 0)) {
                    both.arcs = Arrays.copyOf(first.arcs, first.arcs.length + second.arcs.length);
                    System.arraycopy(second.arcs, 0, both.arcs, first.arcs.length, second.arcs.length);
                    shortcuts.removeIf(both::matches);
                    shortcuts.add(both);
                }
            }
        }
        return shortcuts;
    }

    /** Looks a few ways deep for a path round the vertex that is as good. Missing one only costs a shortcut. */
    private boolean hasWitness(Way shortcut, Vertex avoided, Vertex from, long leftMm, int depth) {
        for (int i = 0; i < from.out.size(); i++) {
            Way way = from.out.get(i);
            if (way.lengthMm > leftMm || way.head == avoided || way.head == shortcut.tail) {
                continue;
            }
            witness[depth] = way;
            if (way.head == shortcut.head
                    ? isWitnessAsSafe(shortcut, depth)
                    : depth + 1 < WITNESS_WAYS
                            && hasWitness(shortcut, avoided, way.head, leftMm - way.lengthMm, depth + 1)) {
                return true;
            }
        }
        return false;
    }

    private boolean isWitnessAsSafe(Way shortcut, int lastDepth) {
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

    private static boolean isMatched(Way way, List<Way> others) {
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i).matches(way)) {
                return true;
            }
        }
        return false;
    }

    private static void add(Way way) {
        way.tail.out.removeIf(way::matches);
        way.head.in.removeIf(way::matches);
        way.tail.out.add(way);
        way.head.in.add(way);
    }
}
