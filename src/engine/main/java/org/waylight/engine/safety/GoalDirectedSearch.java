package org.waylight.engine.safety;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.search.NodeValues;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.SearchGraph;

/**
 * The constrained phase of {@link GuidedSearch}: the label-setting search of the paper's section 4, run on the {@link
 * ContractedGraph} and pruned by {@link TargetDistances} (rule 9).
 *
 * <p>Labels settle safest first, so the first valid label at a POI is that POI's safest valid path. Labels are extended
 * lazily. Each vertex keeps its settled labels in a list, and each of its shortcuts has at most one extension in the
 * queue. Only when that one leaves the queue is the next label of the list extended along the shortcut. By then most
 * extensions are dominated, and are never made. O(L log L), where L can be exponential in the size of the map.
 */
final class GoalDirectedSearch {
    /**
     * When the search changes its method.
     *
     * @param labelsBeforeTargeting a search that has settled fewer labels saves less by rule 9 than the target
     *     distances cost
     * @param labelsPerNode about what a {@link LevelSearch} settles for each node in range. The search gives way to
     *     one if it would settle more, taking each missing result to cost as much as all its work so far
     */
    record Effort(int labelsBeforeTargeting, int labelsPerNode) {
        static final Effort USUAL = new Effort(8000, 40);
    }

    private static final int NEVER = Integer.MAX_VALUE;

    /** Arrays that the solver keeps from one query to the next, so that a query does not allocate them. */
    private static final class Scratch {
        /** The paper's D_sh: the length of the shortest label that has settled at each node. */
        final NodeValues shortestSettled = new NodeValues();

        /** The end of each vertex's list of settled labels. The list is linked through the labels' tags. */
        final NodeValues newestSettled = new NodeValues();

        /** Where a vertex's flags begin in {@link #hasPathQueued}, which has one for each of its shortcuts. */
        final NodeValues firstFlag = new NodeValues();

        boolean[] hasPathQueued = new boolean[256];
    }

    private final QueryContext context;
    private final Labels labels;
    private final SearchGraph graph;
    private final ContractedGraph contracted;
    private final IntPredicate wanted;
    private final Effort effort;
    private final long limitMm;
    private final Scratch scratch;
    private final boolean pruneTooLong;
    private final boolean pruneDominated;
    private final boolean pruneByTargets;

    /** A {@link LevelSearch} needs several levels, and applies all three rules. */
    private final boolean mayGiveUp;

    private @Nullable TargetDistances targetDistances;
    private @Nullable EdgesInRange inRange;
    private boolean hasOutgrownRange;
    private int flagCount;
    private int settled;
    private int settledAtNextTargeting;
    private int targetsLeft = Integer.MAX_VALUE;

    /**
     * Starts the search with the empty path.
     *
     * @param wanted tests a POI node. It may turn false for a POI that {@link #next} has returned, but never true
     */
    GoalDirectedSearch(QueryContext context, ContractedGraph contracted, IntPredicate wanted, Effort effort) {
        this.context = context;
        this.effort = effort;
        settledAtNextTargeting = effort.labelsBeforeTargeting;
        this.contracted = contracted;
        this.wanted = wanted;
        labels = context.labels;
        graph = context.graph;
        limitMm = context.limitMm;
        Query query = context.search.query();
        pruneTooLong = query.uses(SafestNearby.TOO_LONG);
        pruneDominated = query.uses(SafestNearby.DOMINATED);
        pruneByTargets = query.uses(SafestNearby.NO_TARGET_AHEAD);
        mayGiveUp = context.costs.width > 1 && pruneTooLong && pruneDominated && pruneByTargets;
        scratch = context.search.scratch(Scratch.class, Scratch::new);
        scratch.shortestSettled.reset(graph.nodeCount());
        scratch.newestSettled.reset(graph.nodeCount());
        scratch.firstFlag.reset(graph.nodeCount());
        labels.reset(context.costs);
        context.queue(labels.root(graph.startNode()));
    }

    /** Returns the next label that reaches a wanted POI within the limit, safest first, or {@link Labels#NONE}. */
    int next() {
        while (targetsLeft > 0 && !hasOutgrownRange) {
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

    /** Says that a POI which {@link #next} has returned is no longer wanted. */
    void removeTarget() {
        targetsLeft--;
    }

    /** The edges in range, if the search ended because it had grown too large for them. */
    Optional<EdgesInRange> outgrown() {
        return hasOutgrownRange ? Optional.ofNullable(inRange) : Optional.empty();
    }

    /** Finds the distances to the POIs that are still wanted. It is repeated each time that the search has tripled. */
    private void retarget() {
        EdgesInRange edges = inRange != null ? inRange : new EdgesInRange(context, contracted);
        inRange = edges;
        int[] targets = edges.poiNodes(wanted);
        targetsLeft = targets.length;
        long missing = Math.min(targetsLeft, context.search.wanted() - context.search.found());
        hasOutgrownRange =
                mayGiveUp && missing > 0 && missing * settled >= (long) effort.labelsPerNode * edges.nodeCount();
        if (!hasOutgrownRange) {
            targetDistances = new TargetDistances(context, edges, targets);
        }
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

    /** Extends along one shortcut the first label after {@code before} in its vertex's list that is not pruned. */
    private void queueNextExtension(int before, int shortcut) {
        int vertex = labels.node(before);
        ShortcutList row = contracted.shortcutsFrom(vertex, context.search);
        int label = labels.tag(before);
        while (label != Labels.NONE && !offer(label, row, shortcut)) {
            label = labels.tag(label);
        }
        scratch.hasPathQueued[(int) scratch.firstFlag.get(vertex) + shortcut] = label != Labels.NONE;
    }

    /** Queues the extension of a label along a shortcut unless a rule prunes it, and says whether it did. */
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
