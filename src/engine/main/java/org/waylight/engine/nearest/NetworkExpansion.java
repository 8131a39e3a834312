package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Set;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.ShortestPaths;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;

/**
 * Incremental network expansion, INE (Papadias, Zhang, Mamoulis and Tao, 2003): Dijkstra's algorithm from the start,
 * stopped at the k-th POI.
 *
 * <p>Nodes settle in order of distance, so each POI is final when it is reached. It needs no index, and takes O(e log
 * e) for the e roads that are nearer than the k-th POI.
 */
final class NetworkExpansion implements NearestAlgorithm {
    private static final String CITATION = "Papadias and others, 2003";

    private static final List<Variable> VARIABLES = Variables.plus(Variables.OF_SEARCH, Variables.found("|R|"));

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("g[q] ← 0;  Q ← {q};  R ← {}", START)
            .line("while |R| < k and Q is not empty:")
            .line("  u ← pop the least g", SETTLE)
            .line("  if u is a place: add it to R", REPORT)
            .relaxing();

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
        return Check.OF_DIJKSTRA;
    }

    @Override
    public void run(Search search) {
        expand(search);
    }

    /** Answers in the place of another algorithm, whose run then shows this one's pseudo-code. */
    static void standIn(Search search) {
        search.tracer().follow(CODE.citing(CITATION));
        expand(search);
    }

    private static void expand(Search search) {
        int reportLine = CODE.number(REPORT);
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        ShortestPaths paths = new ShortestPaths(search, graph, SearchEvents.of(search, CODE));
        for (int left = search.wanted(); left > 0; left--) {
            int node = paths.nextPoi();
            if (node == ShortestPaths.EXHAUSTED) {
                return;
            }
            List<Leg> path = search.query().wantsPaths() ? paths.pathTo(node) : List.of();
            search.report(reportLine, new Result(graph.poiOf(node), paths.distanceMm(node), path));
        }
    }
}
