package org.waylight.engine.map;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Turns a network with turn restrictions into a plain directed graph, by splitting only the restricted junctions
 * (Villeneuve and Desaulniers, "The shortest path problem with forbidden paths", 2005).
 *
 * <p>Every proper prefix of a restriction gets a <i>copy</i> of the junction at which it ends. A path that has just
 * followed such a prefix arrives at the copy instead of the junction itself, and the copy lacks the arcs that would
 * complete a restriction. The copies are the states of the Aho-Corasick automaton of the restrictions. No road is cut
 * or repeated, so lengths, ids and POIs stay as they are.
 *
 * <p>Copies are numbered after the junctions, in the order of their junctions. They are fixed when the map is built, so
 * every version of an edited map has the same vertices.
 */
final class TurnCopies {
    static final int FORBIDDEN = -1;

    private final int junctionCount;
    private final Set<TurnRestriction> restrictions;
    private final List<List<Integer>> prefixes;
    private final Map<List<Integer>, Integer> copyOfPrefix = new HashMap<>();
    private final int[] junctionOfCopy;
    private final BitSet firstArcs = new BitSet();
    private final BitSet split = new BitSet();

    /** The function gives the junction at which an arc ends. */
    TurnCopies(int junctionCount, Collection<TurnRestriction> restrictions, IntUnaryOperator head) {
        this.junctionCount = junctionCount;
        this.restrictions = new LinkedHashSet<>(restrictions);
        ToIntFunction<List<Integer>> endOf = prefix -> head.applyAsInt(prefix.get(prefix.size() - 1));
        prefixes = restrictions.stream()
                .map(TurnRestriction::arcs)
                .flatMap(arcs -> IntStream.range(1, arcs.size()).mapToObj(size -> arcs.subList(0, size)))
                .distinct()
                .sorted(Comparator.comparingInt(endOf))
                .toList();
        junctionOfCopy = prefixes.stream().mapToInt(endOf).toArray();
        for (int copy = 0; copy < prefixes.size(); copy++) {
            copyOfPrefix.put(prefixes.get(copy), junctionCount + copy);
            firstArcs.set(prefixes.get(copy).get(0));
            split.set(junctionOfCopy[copy]);
        }
    }

    int count() {
        return junctionOfCopy.length;
    }

    /** The restrictions as the map was built. An edit may since have removed or moved the roads of some. */
    Set<TurnRestriction> restrictions() {
        return restrictions;
    }

    int junctionOf(int vertex) {
        return vertex < junctionCount ? vertex : junctionOfCopy[vertex - junctionCount];
    }

    boolean isSplit(int junction) {
        return split.get(junction);
    }

    /** The copies of a junction that {@link #isSplit is split}. */
    IntStream copiesOf(int junction) {
        int first = Arrays.binarySearch(junctionOfCopy, junction);
        while (first > 0 && junctionOfCopy[first - 1] == junction) {
            first--;
        }
        return IntStream.iterate(first, copy -> copy < count() && junctionOfCopy[copy] == junction, copy -> copy + 1)
                .map(copy -> junctionCount + copy);
    }

    /**
     * The vertex that is reached by following an arc from a vertex, or {@link #FORBIDDEN}.
     *
     * @param head the junction at which the arc ends now. A copy of any other junction is passed over, so a restriction
     *     lapses when an edit moves one of its roads.
     */
    int next(int vertex, int arc, int head) {
        if (vertex < junctionCount && !firstArcs.get(arc)) {
            return head;
        }
        List<Integer> followed =
                new ArrayList<>(vertex < junctionCount ? List.of() : prefixes.get(vertex - junctionCount));
        followed.add(arc);
        int reached = head;
        // The suffixes are tried from the shortest to the longest, and the longest that is a prefix decides.
        for (int start = followed.size() - 1; start >= 0; start--) {
            List<Integer> suffix = followed.subList(start, followed.size());
            if (suffix.size() > 1 && restrictions.contains(new TurnRestriction(suffix))) {
                return FORBIDDEN;
            }
            int copy = copyOfPrefix.getOrDefault(suffix, head);
            reached = copy != head && junctionOf(copy) == head ? copy : reached;
        }
        return reached;
    }

    /** The junction at which some first arcs of a restriction ended when the map was built. */
    int junctionAfter(List<Integer> prefix) {
        return junctionOf(requireNonNull(copyOfPrefix.get(prefix)));
    }
}
