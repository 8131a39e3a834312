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
 * A label search over the {@link ContractedGraph}, aimed at the POIs that are still wanted.
 *
 * <p>A shortcut has at most one path queued on it. The paths that settle at its tail wait in line, safest first, and
 * by the time that their turn comes most are dominated and are never made.
 */
final class GoalDirectedSearch {
    /** Aiming costs about as much as it saves in a search of this size, so a smaller one does without. */
    static final int LABELS_BEFORE_TARGETING = 8000;

    private static final int NEVER = Integer.MAX_VALUE;

    /** Arrays that outlive the query. */
    private static final class Scratch {
        final NodeValues shortestSettled = new NodeValues();
        final NodeValues newestSettled = new NodeValues();
        /** Where a vertex's flags begin in {@link #hasPathQueued}. */
        final NodeValues firstFlag = new NodeValues();

        boolean[] hasPathQueued = new boolean[256];
    }

    private final QueryContext context;
    private final Labels labels;
    private final SearchGraph graph;
    private final ContractedGraph contracted;
    private final IntPredicate wanted;
    private final Scratch scratch;
    private final boolean pruneTooLong;
    private final boolean pruneDominated;
    private final boolean pruneByTargets;
    private @Nullable TargetDistances targetDistances;
    private long limitMm;
    private int flagCount;
    private int settled;
    private int settledAtNextTargeting;
    private int targetsLeft = Integer.MAX_VALUE;

    /** Takes a test of POI nodes. It may turn false for a POI that {@link #next} has given, but never true. */
    GoalDirectedSearch(
            QueryContext context, ContractedGraph contracted, IntPredicate wanted, int labelsBeforeTargeting) {
        this.context = context;
        settledAtNextTargeting = labelsBeforeTargeting;
        this.contracted = contracted;
        this.wanted = wanted;
        labels = context.labels;
        graph = context.graph;
        limitMm = context.limitMm;
        Query query = context.search.query();
        pruneTooLong = query.uses(SafestNearby.TOO_LONG);
        pruneDominated = query.uses(SafestNearby.DOMINATED);
        pruneByTargets = query.uses(SafestNearby.NO_TARGET_AHEAD);
        scratch = context.search.scratch(Scratch.class, Scratch::new);
        scratch.shortestSettled.reset(graph.nodeCount());
        scratch.newestSettled.reset(graph.nodeCount());
        scratch.firstFlag.reset(graph.nodeCount());
        labels.reset(context.costs);
        context.queue(labels.root(graph.startNode()));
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
                context.drop(label, rule);
            }
            if (labels.endsInShortcut(label)) {
                queueNextExtension(labels.parent(label), labels.shortcutOf(label));
            }
            if (rule == null && graph.isPoi(node) && labels.lengthMm(label) < limitMm && wanted.test(node)) {
                return label;
            }
            if (settled >= settledAtNextTargeting) {
                retarget();
            }
        }
        return Labels.NONE;
    }

    /** Says that a POI which {@link #next} has given is no longer wanted. */
    void removeTarget() {
        targetsLeft--;
    }

    void requireShorterThan(long lengthMm) {
        limitMm = lengthMm;
    }

    private void retarget() {
        TargetDistances current = targetDistances != null ? targetDistances : new TargetDistances(context, contracted);
        targetDistances = current;
        targetsLeft = current.setTargets(wanted, limitMm);
        settledAtNextTargeting = pruneByTargets ? 3 * settled : NEVER;
    }

    private void settle(int label, int node) {
        context.settle(label);
        settled++;
        if (pruneDominated) {
            scratch.shortestSettled.set(node, labels.lengthMm(label));
        }
        if (graph.isVertex(node)) {
            ShortcutList row = contracted.shortcutsFrom(node, context.search);
            appendToSettled(label, node, row.size());
            int firstFlag = (int) scratch.firstFlag.get(node);
            for (int shortcut = 0; shortcut < row.size(); shortcut++) {
                if (!scratch.hasPathQueued[firstFlag + shortcut]) {
                    scratch.hasPathQueued[firstFlag + shortcut] = offer(label, row, shortcut);
                }
            }
            offerAll(label, graph.approaches(), node);
        } else if (node == graph.startNode()) {
            offerAll(label, graph.departures(), 0);
        }
    }

    private void appendToSettled(int label, int vertex, int shortcutCount) {
        labels.setTag(label, Labels.NONE);
        if (scratch.newestSettled.isSet(vertex)) {
            labels.setTag((int) scratch.newestSettled.get(vertex), label);
        } else {
            if (flagCount + shortcutCount > scratch.hasPathQueued.length) {
                scratch.hasPathQueued = Arrays.copyOf(scratch.hasPathQueued, 2 * (flagCount + shortcutCount));
            }
            Arrays.fill(scratch.hasPathQueued, flagCount, flagCount + shortcutCount, false);
            scratch.firstFlag.set(vertex, flagCount);
            flagCount += shortcutCount;
        }
        scratch.newestSettled.set(vertex, label);
    }

    /** A settled path's tag is the next one that settled at its vertex. */
    private void queueNextExtension(int before, int shortcut) {
        int vertex = labels.node(before);
        ShortcutList row = contracted.shortcutsFrom(vertex, context.search);
        int label = labels.tag(before);
        while (label != Labels.NONE && !offer(label, row, shortcut)) {
            label = labels.tag(label);
        }
        scratch.hasPathQueued[(int) scratch.firstFlag.get(vertex) + shortcut] = label != Labels.NONE;
    }

    private boolean offer(int label, ShortcutList row, int shortcut) {
        PruningRule rule = ruleAgainst(row.targets[shortcut], labels.lengthMm(label) + row.lengthsMm[shortcut]);
        if (rule != null) {
            context.prune(label, row, shortcut, rule);
            return false;
        }
        // Without rule 2 nothing else would stop a path from going round a block for ever.
        boolean admitted = pruneDominated || !labels.visits(label, row.targets[shortcut]);
        if (admitted) {
            context.queue(labels.extend(label, row, shortcut));
        }
        return admitted;
    }

    private void offerAll(int label, Adjacency moves, int row) {
        for (int move = moves.begin(row), end = moves.end(row); move < end; move++) {
            PruningRule rule = ruleAgainst(moves.neighbour(move), labels.lengthMm(label) + moves.lengthMm(move));
            if (rule == null) {
                context.queue(labels.extend(label, moves, move));
            } else {
                context.prune(label, moves.neighbour(move), moves.arc(move), moves.lengthMm(move), rule);
            }
        }
    }

    private @Nullable PruningRule ruleAgainst(int node, long lengthMm) {
        if (lengthMm >= scratch.shortestSettled.get(node)) {
            return SafestNearby.DOMINATED;
        }
        if (lengthMm >= limitMm) {
            return pruneTooLong ? SafestNearby.TOO_LONG : pruneByTargets ? SafestNearby.NO_TARGET_AHEAD : null;
        }
        return targetDistances != null && pruneByTargets && targetDistances.toTargetMm(node) >= limitMm - lengthMm
                ? SafestNearby.NO_TARGET_AHEAD
                : null;
    }
}
