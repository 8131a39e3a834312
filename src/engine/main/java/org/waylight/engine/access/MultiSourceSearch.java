package org.waylight.engine.access;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.SpreadRecorder;
import org.waylight.engine.search.StaticNearestPois;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;

/**
 * Dijkstra's algorithm backward from all POIs at once, in which each junction is settled for its k nearest; see {@link
 * StaticNearestPois}. It needs no index, and for k = 1 costs as much as one search of the whole map.
 */
final class MultiSourceSearch extends AccessAlgorithm {
    private static final String CITATION = "after Erwig, 2000";

    private static final int SLOTS_BETWEEN_REPORTS = 1 << 14;

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("Q ← the junctions next to each place p", SearchStep.START)
            .line("for each (v, p) popped by least g:")
            .line("  if v has p, or has k places: drop it", SearchStep.DISCARD)
            .line("  add p to the list of v", SearchStep.SETTLE)
            .line("  for each road (u, v) if u may take p:")
            .line("    if its level is too low: skip it", SpreadRecorder.Line.BARRED)
            .line("    push (u, p) at g + w(u,v)", SearchStep.QUEUE);

    private static final List<Variable> VARIABLES = List.of(
            Variables.ofCurrent("v", "last taken from Q", Variables::place),
            SpreadRecorder.POI,
            Variables.ofCurrent("g", "the cost from v to p", Variables::amount),
            Variables.ofNext("u", "a neighbour that leads to v", Variables::place));

    @Override
    public String id() {
        return "multi-source";
    }

    @Override
    public String title() {
        return "Multi-source Dijkstra";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return CITATION;
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(Check.KEYS_NEVER_FALL, Check.PARENT_SETTLED_FIRST);
    }

    @Override
    StaticNearestPois lists(Search search, RoadCosts costs, int k) {
        return spread(search, costs, k);
    }

    /** Answers in the place of another algorithm, whose run then shows this one's pseudo-code. */
    static StaticNearestPois standIn(Search search, RoadCosts costs, int k) {
        search.tracer().follow(CODE.citing(CITATION));
        return spread(search, costs, k);
    }

    private static StaticNearestPois spread(Search search, RoadCosts costs, int k) {
        double slots = (double) k * search.map().network().vertexCount();
        return new StaticNearestPois(search.map(), k, costs, new SpreadRecorder(search, CODE, 1) {
            private int filled;

            @Override
            public void onDequeued(int path, boolean isKept) {
                super.onDequeued(path, isKept);
                if (isKept && ++filled % SLOTS_BETWEEN_REPORTS == 0) {
                    search.solver().progress(filled / slots);
                }
            }
        });
    }
}
