package org.waylight.engine.safety;

import java.util.List;
import java.util.Map;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Search;

/** The paper's INE: one search that takes paths safest first, until k POIs have been reached. */
final class SafestExpansion implements SafestAlgorithm {
    private static final Walk.Lines LINES = new Walk.Lines(1, 3, 8, Map.of(1, 6, 2, 7));
    private static final int REPORT_LINE = 4;

    @Override
    public String id() {
        return "ine";
    }

    @Override
    public String title() {
        return "Network expansion (INE)";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of(
                "queue ← path at the start",
                "until k places are found:",
                "  p ← safest path in queue",
                "  if p ends at a new place: report it",
                "  for each road leaving p:",
                "    if length ≥ d_c: prune (rule 1)",
                "    if dominated: prune (rule 2)",
                "    else add to queue");
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(SafestNearby.TOO_LONG, SafestNearby.DOMINATED);
    }

    @Override
    public void run(Search search) {
        Walk walk = Walk.of(search, LINES);
        LabelSearch paths = new LabelSearch(walk);
        Quota quota = new Quota(walk);
        while (quota.isOpen()) {
            int label = paths.next();
            if (label == Labels.NONE) {
                return;
            }
            if (paths.claimsPoi(label)) {
                search.report(REPORT_LINE, walk.result(label));
            }
            paths.expand(label);
        }
    }
}
