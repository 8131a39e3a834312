package org.waylight.engine.safety;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;

/**
 * Our own algorithm. It runs on {@link Shortcuts}. While the safest path to each next POI is short enough as it is,
 * one path for each vertex will do; from the first that is not, an {@link AimedSearch} finds the rest.
 */
final class GuidedSearch implements SafestAlgorithm {
    static final Walk.Lines TREE = new Walk.Lines(1, 2, 4, Map.of());
    static final Walk.Lines AIMED = new Walk.Lines(5, 6, 11, Map.of(1, 8, 2, 9, 9, 10));
    private static final int REPORT_AT_ONCE_LINE = 3;
    private static final int REPORT_LINE = 7;

    private final int blockSize;
    private final int pathsBeforeAiming;

    GuidedSearch() {
        this(Shortcuts.BLOCK_SIZE, AimedSearch.PATHS_BEFORE_AIMING);
    }

    /** Tests make both small, so that a small map has many blocks and is aimed in. */
    GuidedSearch(int blockSize, int pathsBeforeAiming) {
        this.blockSize = blockSize;
        this.pathsBeforeAiming = pathsBeforeAiming;
    }

    @Override
    public String id() {
        return "guided";
    }

    @Override
    public String title() {
        return "Guided search";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of(
                "keep one path for each junction:",
                "  p ← safest path, of any length",
                "  at a place under d_c: report it",
                "  queue its shortcuts",
                "at a place past d_c, start again:",
                "  p ← safest path in queue",
                "  at a new place: report it",
                "  length ≥ d_c: prune (rule 1)",
                "  dominated: prune (rule 2)",
                "  no place ahead: prune (rule 9)",
                "  else queue its shortcuts");
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(SafestNearby.TOO_LONG, SafestNearby.DOMINATED, SafestNearby.AIMLESS);
    }

    @Override
    public void run(Search search) {
        Measure measure = SafestNearby.measureOf(search.query()).additive();
        Shortcuts shortcuts = Shortcuts.of(search, measure, blockSize);
        Walk free = walkOn(shortcuts, search, measure, TREE);
        SafestTree tree = new SafestTree(free, false);
        BitSet reported = new BitSet();
        while (search.found() < search.wanted()) {
            int label = nextPoi(tree, shortcuts);
            if (label == Labels.NONE) {
                return;
            }
            Result safest = free.result(label);
            if (safest.lengthMm() >= free.limitMm) {
                search.startOver(
                        AIMED.start(),
                        () -> "The safest way to "
                                + search.map().pois().get(safest.poi()).title()
                                + " is too long. Starting again, now keeping shorter ways too.");
                findTheRest(walkOn(shortcuts, search, measure, AIMED), shortcuts, reported);
                return;
            }
            search.report(REPORT_AT_ONCE_LINE, safest);
            reported.set(safest.poi());
        }
    }

    static Walk walkOn(Shortcuts shortcuts, Search search, Measure measure, Walk.Lines lines) {
        Walk walk = Walk.of(search, measure, lines);
        walk.findHopsIn(vertex -> shortcuts.rowOf(vertex, search));
        return walk;
    }

    /** Grows a tree over the shortcuts, and returns its path to the next POI, or {@link Labels#NONE}. */
    static int nextPoi(SafestTree tree, Shortcuts shortcuts) {
        Walk walk = tree.walk;
        int label = tree.next();
        for (; label != Labels.NONE && !walk.graph.isPoi(walk.labels.node(label)); label = tree.next()) {
            int node = walk.labels.node(label);
            if (walk.graph.isVertex(node)) {
                tree.offerAll(label, shortcuts.rowOf(node, walk.search));
                tree.offerAll(label, walk.graph.approaches(), node);
            } else {
                tree.expand(label);
            }
        }
        return label;
    }

    private void findTheRest(Walk walk, Shortcuts shortcuts, BitSet reported) {
        AimedSearch paths =
                new AimedSearch(walk, shortcuts, node -> !reported.get(walk.graph.poiOf(node)), pathsBeforeAiming);
        while (walk.search.found() < walk.search.wanted()) {
            int label = paths.next();
            if (label == Labels.NONE) {
                return;
            }
            Result result = walk.result(label);
            walk.search.report(REPORT_LINE, result);
            reported.set(result.poi());
            paths.tickOff();
        }
    }
}
