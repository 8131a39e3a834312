package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.SearchGraph;

/**
 * A label search over the {@link Shortcuts}, aimed at the POIs that are still wanted.
 *
 * <p>A shortcut has at most one path queued on it. The paths that settle at its tail wait in line, safest first, and
 * by the time that their turn comes most are dominated and are never made.
 */
final class AimedSearch {
    /** Aiming costs about as much as it saves in a search of this size, so a smaller one does without. */
    static final int PATHS_BEFORE_AIMING = 8000;

    private static final int NO_MORE_AIMING = Integer.MAX_VALUE;

    /** Arrays that outlive the query. */
    private static final class Space {
        final NodeValues shortestSettled = new NodeValues();
        final NodeValues newestSettled = new NodeValues();
        /** Where a vertex's flags begin in {@link #hasPathQueued}. */
        final NodeValues firstFlag = new NodeValues();

        boolean[] hasPathQueued = new boolean[256];
    }

    private final Walk walk;
    private final Labels labels;
    private final SearchGraph graph;
    private final Shortcuts shortcuts;
    private final IntPredicate wanted;
    private final Space space;
    private final boolean pruneTooLong;
    private final boolean pruneDominated;
    private final boolean pruneAimless;
    private @Nullable Aim aim;
    private long limitMm;
    private int flagCount;
    private int settled;
    private int settledAtNextAim;
    private int targetsLeft = Integer.MAX_VALUE;

    /** Takes a test of POI nodes. It may turn false for a POI that {@link #next} has given, but never true. */
    AimedSearch(Walk walk, Shortcuts shortcuts, IntPredicate wanted, int pathsBeforeAiming) {
        this.walk = walk;
        settledAtNextAim = pathsBeforeAiming;
        this.shortcuts = shortcuts;
        this.wanted = wanted;
        labels = walk.labels;
        graph = walk.graph;
        limitMm = walk.limitMm;
        Query query = walk.search.query();
        pruneTooLong = query.uses(SafestNearby.TOO_LONG);
        pruneDominated = query.uses(SafestNearby.DOMINATED);
        pruneAimless = query.uses(SafestNearby.AIMLESS);
        space = walk.search.scratch(Space.class, Space::new);
        space.shortestSettled.reset(graph.nodeCount());
        space.newestSettled.reset(graph.nodeCount());
        space.firstFlag.reset(graph.nodeCount());
        labels.reset(walk.costs);
        walk.queue(labels.root(graph.startNode()));
    }

    /** The safest path that is left to a wanted POI and is short enough, or {@link Labels#NONE}. */
    int next() {
        while (targetsLeft > 0) {
            int label = labels.dequeue();
            if (label == Labels.NONE) {
                break;
            }
            int node = labels.node(label);
            PruningRule rule = ruleAgainst(node, labels.lengthMm(label));
            if (rule == null) {
                settle(label, node);
            } else {
                walk.drop(label, rule);
            }
            if (labels.isHop(label)) {
                queueNextInLine(labels.parent(label), labels.hopOf(label));
            }
            if (rule == null && graph.isPoi(node) && labels.lengthMm(label) < limitMm && wanted.test(node)) {
                return label;
            }
            if (settled >= settledAtNextAim) {
                aimAgain();
            }
        }
        return Labels.NONE;
    }

    /** Says that a POI which {@link #next} has given is no longer wanted. */
    void tickOff() {
        targetsLeft--;
    }

    void requireShorterThan(long lengthMm) {
        limitMm = lengthMm;
    }

    private void aimAgain() {
        Aim current = aim != null ? aim : new Aim(walk, shortcuts);
        aim = current;
        targetsLeft = current.at(wanted, limitMm);
        settledAtNextAim = pruneAimless ? 3 * settled : NO_MORE_AIMING;
    }

    private void settle(int label, int node) {
        walk.settle(label);
        settled++;
        if (pruneDominated) {
            space.shortestSettled.set(node, labels.lengthMm(label));
        }
        if (graph.isVertex(node)) {
            Hops row = shortcuts.rowOf(node, walk.search);
            joinLine(label, node, row.size());
            int firstFlag = (int) space.firstFlag.get(node);
            for (int hop = 0; hop < row.size(); hop++) {
                if (!space.hasPathQueued[firstFlag + hop]) {
                    space.hasPathQueued[firstFlag + hop] = offer(label, row, hop);
                }
            }
            offerAll(label, graph.approaches(), node);
        } else if (node == graph.startNode()) {
            offerAll(label, graph.departures(), 0);
        }
    }

    private void joinLine(int label, int vertex, int hopCount) {
        labels.setTag(label, Labels.NONE);
        if (space.newestSettled.isSet(vertex)) {
            labels.setTag((int) space.newestSettled.get(vertex), label);
        } else {
            if (flagCount + hopCount > space.hasPathQueued.length) {
                space.hasPathQueued = Arrays.copyOf(space.hasPathQueued, 2 * (flagCount + hopCount));
            }
            Arrays.fill(space.hasPathQueued, flagCount, flagCount + hopCount, false);
            space.firstFlag.set(vertex, flagCount);
            flagCount += hopCount;
        }
        space.newestSettled.set(vertex, label);
    }

    /** A settled path's tag is the next one that settled at its vertex. */
    private void queueNextInLine(int before, int hop) {
        int vertex = labels.node(before);
        Hops row = shortcuts.rowOf(vertex, walk.search);
        int label = labels.tag(before);
        while (label != Labels.NONE && !offer(label, row, hop)) {
            label = labels.tag(label);
        }
        space.hasPathQueued[(int) space.firstFlag.get(vertex) + hop] = label != Labels.NONE;
    }

    private boolean offer(int label, Hops row, int hop) {
        PruningRule rule = ruleAgainst(row.targets[hop], labels.lengthMm(label) + row.lengthsMm[hop]);
        if (rule != null) {
            walk.prune(label, row, hop, rule);
            return false;
        }
        // Without rule 2 nothing else would stop a path from going round a block for ever.
        boolean admitted = pruneDominated || !labels.visits(label, row.targets[hop]);
        if (admitted) {
            walk.queue(labels.hop(label, row, hop));
        }
        return admitted;
    }

    private void offerAll(int label, Adjacency moves, int row) {
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            PruningRule rule = ruleAgainst(moves.neighbour(move), labels.lengthMm(label) + moves.lengthMm(move));
            if (rule == null) {
                walk.queue(labels.extend(label, moves, move));
            } else {
                walk.prune(label, moves.neighbour(move), moves.arc(move), moves.lengthMm(move), rule);
            }
        }
    }

    private @Nullable PruningRule ruleAgainst(int node, long lengthMm) {
        if (lengthMm >= space.shortestSettled.get(node)) {
            return SafestNearby.DOMINATED;
        }
        if (lengthMm >= limitMm) {
            return pruneTooLong ? SafestNearby.TOO_LONG : pruneAimless ? SafestNearby.AIMLESS : null;
        }
        return aim != null && pruneAimless && aim.toTargetMm(node) >= limitMm - lengthMm ? SafestNearby.AIMLESS : null;
    }
}
