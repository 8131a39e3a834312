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
    static final class Node {
        final int path;
        final @Nullable Node parent;

        /** The columns from the spine's end, which is in column 0. */
        final int column;

        final boolean isOnSpine;
        final List<Node> children = new ArrayList<>();

        /** How many paths below it are not drawn. */
        int folded;

        double row;

        /** How many edges lead to it from the spine, or from a path that the user has unfolded. */
        private final int distance;

        private Node(int path, @Nullable Node parent, int column, boolean isOnSpine, int distance) {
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
    final List<Node> nodes = new ArrayList<>();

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
        Node above = null;
        for (int column = 1 - spine.size(); column <= 0; column++) {
            above = add(new Node(spine.get(-column), above, column, true, 0));
        }
        // The spine's end goes first, so that what is nearest to it is still unfolded when the room runs out.
        Deque<Node> waiting = new ArrayDeque<>();
        nodes.forEach(waiting::addFirst);
        while (!waiting.isEmpty()) {
            unfold(waiting.remove(), tree, folding, waiting);
        }
        assignRows(spine.size());
    }

    Optional<Node> nodeOf(int path) {
        return nodes.stream().filter(node -> node.path == path).findFirst();
    }

    private Node add(Node node) {
        nodes.add(node);
        if (node.parent != null) {
            node.parent.children.add(node);
        }
        return node;
    }

    private void unfold(Node node, Growth tree, Folding folding, Deque<Node> waiting) {
        Boolean asked = folding.byUser.get(node.path);
        boolean isAsked = Boolean.TRUE.equals(asked);
        int wanted = isAsked || folding.reach == Integer.MAX_VALUE ? MOST_PATHS : FEW_CHILDREN;
        int room = (asked == null ? node.distance < folding.reach : isAsked) ? wanted : 0;
        int onSpine = node.children.isEmpty() ? ROOT : node.children.get(0).path;
        tree.childrenOf(node.path).filter(child -> child != onSpine).forEach(child -> {
            if (node.children.size() < room && nodes.size() < MOST_PATHS) {
                Node below = add(new Node(
                        child,
                        node,
                        node.column + 1,
                        false,
                        isAsked ? Math.min(node.distance + 1, folding.reach) : node.distance + 1));
                waiting.add(below);
            } else {
                node.folded += tree.sizeOf(child);
            }
        });
    }

    private void assignRows(int spineLength) {
        // For each side of the spine, the first free row of each column that has any taken.
        List<Map<Integer, Double>> free = List.of(new HashMap<>(), new HashMap<>());
        for (int index = spineLength - 1; index >= 0; index--) {
            Node node = nodes.get(index);
            int turn = node.path & 1;
            for (Node branch : node.children) {
                if (!branch.isOnSpine) {
                    int side = node.column == 0 && branch == node.children.get(0) ? 0 : turn++ & 1;
                    place(branch, node.column == 0 && side == 0 ? 0 : 1, free.get(side), side == 0 ? 1 : -1);
                }
            }
        }
    }

    /** Returns how far from the spine it put the node. */
    private static double place(Node node, double nearest, Map<Integer, Double> free, int sign) {
        // The count of a leaf's folded paths stands in the next column.
        int lastColumn = node.column + (node.folded > 0 && node.children.isEmpty() ? 1 : 0);
        double least =
                Math.max(nearest, Math.max(free.getOrDefault(node.column, 0.0), free.getOrDefault(lastColumn, 0.0)));
        double first = least;
        double last = least;
        for (int child = 0; child < node.children.size(); child++) {
            last = place(node.children.get(child), least, free, sign);
            first = child == 0 ? last : first;
        }
        double offset = (first + last) / 2;
        free.put(node.column, offset + 1);
        free.put(lastColumn, offset + 1);
        node.row = sign * offset;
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
