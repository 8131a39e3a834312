package org.waylight.app.debug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;

/**
 * The part of a search tree that is drawn, with a column and a row for each path.
 *
 * <p>A real tree has too many paths to draw, so this is a degree-of-interest tree (Card and Nation, 2002). The
 * <i>spine</i>, which leads from the root to one path, runs along row 0. Its side branches are unfolded to some depth,
 * and each path says how many lie folded under it. The branches go above and below the spine by turns, and each takes
 * the rows nearest to the spine that are free in its columns, so no edges cross.
 */
final class TreeLayout {
    static final TreeLayout EMPTY = new TreeLayout();

    /** The most paths that are laid out, and how many of them may be on the spine. */
    private static final int MOST_PATHS = 4000;

    private static final int LONGEST_SPINE = 1500;

    /** The children of one path that are shown unasked. A search from every place at once has thousands. */
    private static final int FEW_CHILDREN = 6;

    /** Stands for the common parent of the paths with which a search begins. */
    static final int ROOT = Tracer.NONE;

    /** A path in the drawing. */
    static final class Knot {
        final int path;
        final @Nullable Knot parent;

        /** The columns from the spine's end, which is in column 0. */
        final int column;

        final boolean isOnSpine;
        final List<Knot> children = new ArrayList<>();

        /** How many paths below it are not drawn. */
        int folded;

        double row;

        /** How many edges lead to it from the spine, or from a path that the user has unfolded. */
        private final int distance;

        private Knot(int path, @Nullable Knot parent, int column, boolean isOnSpine, int distance) {
            this.path = path;
            this.parent = parent;
            this.column = column;
            this.isOnSpine = isOnSpine;
            this.distance = distance;
        }
    }

    /**
     * What is unfolded.
     *
     * @param reach how far from the spine the branches are unfolded unasked
     * @param byUser for each path that the user has folded or unfolded, whether it is unfolded
     */
    record Folding(int reach, Map<Integer, Boolean> byUser) {}

    /** Parents come before their children. */
    final List<Knot> knots = new ArrayList<>();

    private TreeLayout() {}

    /** @param end of the spine. It is drawn even if it was pruned, or is not queued until later */
    TreeLayout(PathIndex paths, int position, int end, Folding folding) {
        Trace trace = paths.trace();
        int until = Math.max(position, end + 1);
        Growth tree = new Growth(paths, trace.searchStart(end + 1), until);
        List<Integer> spine =
                new ArrayList<>(trace.ancestry(end).limit(LONGEST_SPINE).boxed().toList());
        if (trace.parent(spine.get(spine.size() - 1)) == Tracer.NONE
                && tree.childrenOf(ROOT).limit(2).count() > 1) {
            spine.add(ROOT);
        }
        Knot above = null;
        for (int column = 1 - spine.size(); column <= 0; column++) {
            above = add(new Knot(spine.get(-column), above, column, true, 0));
        }
        // The spine's end goes first, so that what is nearest to it is still unfolded when the room runs out.
        Deque<Knot> waiting = new ArrayDeque<>();
        knots.forEach(waiting::addFirst);
        while (!waiting.isEmpty()) {
            unfold(waiting.remove(), tree, folding, waiting);
        }
        assignRows(spine.size());
    }

    Optional<Knot> knotOf(int path) {
        return knots.stream().filter(knot -> knot.path == path).findFirst();
    }

    private Knot add(Knot knot) {
        knots.add(knot);
        if (knot.parent != null) {
            knot.parent.children.add(knot);
        }
        return knot;
    }

    private void unfold(Knot knot, Growth tree, Folding folding, Deque<Knot> waiting) {
        Boolean asked = folding.byUser.get(knot.path);
        boolean isAsked = Boolean.TRUE.equals(asked);
        int wanted = isAsked || folding.reach == Integer.MAX_VALUE ? MOST_PATHS : FEW_CHILDREN;
        int room = (asked == null ? knot.distance < folding.reach : isAsked) ? wanted : 0;
        int onSpine = knot.children.isEmpty() ? ROOT : knot.children.get(0).path;
        tree.childrenOf(knot.path).filter(child -> child != onSpine).forEach(child -> {
            if (knot.children.size() < room && knots.size() < MOST_PATHS) {
                Knot below = add(new Knot(
                        child,
                        knot,
                        knot.column + 1,
                        false,
                        isAsked ? Math.min(knot.distance + 1, folding.reach) : knot.distance + 1));
                waiting.add(below);
            } else {
                knot.folded += tree.sizeOf(child);
            }
        });
    }

    private void assignRows(int spineLength) {
        // For each side of the spine, the first free row of each column that has any taken.
        List<Map<Integer, Double>> free = List.of(new HashMap<>(), new HashMap<>());
        for (int index = spineLength - 1; index >= 0; index--) {
            Knot knot = knots.get(index);
            int turn = knot.path & 1;
            for (Knot branch : knot.children) {
                if (!branch.isOnSpine) {
                    int side = knot.column == 0 && branch == knot.children.get(0) ? 0 : turn++ & 1;
                    place(branch, knot.column == 0 && side == 0 ? 0 : 1, free.get(side), side == 0 ? 1 : -1);
                }
            }
        }
    }

    /** Returns how far from the spine it put the knot. */
    private static double place(Knot knot, double nearest, Map<Integer, Double> free, int sign) {
        // The count of a leaf's folded paths stands in the next column.
        int lastColumn = knot.column + (knot.folded > 0 && knot.children.isEmpty() ? 1 : 0);
        double least =
                Math.max(nearest, Math.max(free.getOrDefault(knot.column, 0.0), free.getOrDefault(lastColumn, 0.0)));
        double first = least;
        double last = least;
        for (int child = 0; child < knot.children.size(); child++) {
            last = place(knot.children.get(child), least, free, sign);
            first = child == 0 ? last : first;
        }
        double offset = (first + last) / 2;
        free.put(knot.column, offset + 1);
        free.put(lastColumn, offset + 1);
        knot.row = sign * offset;
        return offset;
    }

    /** The paths that one search had queued between two positions. */
    private static final class Growth {
        private final PathIndex paths;
        private final int from;
        private final int until;
        private final int[] sizes;
        private final List<Integer> roots = new ArrayList<>();

        Growth(PathIndex paths, int from, int until) {
            this.paths = paths;
            this.from = from;
            this.until = until;
            Trace trace = paths.trace();
            sizes = new int[until - from];
            for (int step = until - 1; step >= from; step--) {
                if (trace.kind(step) == EventKind.QUEUE) {
                    sizes[step - from]++;
                    int parent = trace.parent(step);
                    if (parent >= from) {
                        sizes[parent - from] += sizes[step - from];
                    } else if (parent == Tracer.NONE) {
                        roots.add(step);
                    }
                }
            }
            Collections.reverse(roots);
        }

        IntStream childrenOf(int path) {
            return path == ROOT
                    ? roots.stream().mapToInt(root -> root)
                    : IntStream.iterate(
                            paths.firstChild(path), child -> child != Tracer.NONE && child < until, paths::nextSibling);
        }

        /** How many paths begin with one, itself included. */
        int sizeOf(int path) {
            return path < from ? 1 : sizes[path - from];
        }
    }
}
