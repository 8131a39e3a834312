package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.BitSet;
import java.util.List;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;

/**
 * Our own algorithm. It runs on {@link Shortcuts}. While the safest path to each next POI is short enough as it is,
 * one path for each vertex will do; from the first that is not, an {@link AimedSearch} finds the rest.
 */
final class GuidedSearch implements SafestAlgorithm {
    static final PseudoCode TREE = PseudoCode.begin()
            .line("keep one path for each junction:", START)
            .line("  p ← safest path, of any length", SETTLE)
            .line("  at a place under d_c: report it", REPORT)
            .line("  queue its shortcuts", QUEUE);

    static final PseudoCode AIMED = TREE.nextPhase()
            .line("at a place past d_c, start again:", START)
            .line("  p ← safest path in queue", SETTLE)
            .line("  at a new place: report it", REPORT)
            .line("  length ≥ d_c: prune (rule 1)", SafestNearby.TOO_LONG)
            .line("  dominated: prune (rule 2)", SafestNearby.DOMINATED)
            .line("  no place ahead: prune (rule 9)", SafestNearby.AIMLESS)
            .line("  else queue its shortcuts", QUEUE);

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
        return AIMED.lines();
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
                        AIMED.number(START),
                        () -> "The safest way to "
                                + search.map().pois().get(safest.poi()).title()
                                + " is too long. Starting again, now keeping shorter ways too.");
                findTheRest(walkOn(shortcuts, search, measure, AIMED), shortcuts, reported);
                return;
            }
            search.report(TREE.number(REPORT), safest);
            reported.set(safest.poi());
        }
    }

    static Walk walkOn(Shortcuts shortcuts, Search search, Measure measure, PseudoCode code) {
        Walk walk = Walk.of(search, measure, code);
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
            walk.search.report(AIMED.number(REPORT), result);
            reported.set(result.poi());
            paths.tickOff();
        }
    }
}
