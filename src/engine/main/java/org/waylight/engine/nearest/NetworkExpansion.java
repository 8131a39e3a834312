package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.ShortestPaths;

/**
 * Incremental network expansion, INE (Papadias, Zhang, Mamoulis and Tao, 2003): Dijkstra's algorithm from the start,
 * stopped at the k-th POI.
 *
 * <p>Nodes settle in order of distance, so each POI is final when it is reached. It needs no index, and takes O(e log
 * e) for the e roads that are nearer than the k-th POI.
 */
final class NetworkExpansion implements NearestAlgorithm {
    private static final PseudoCode CODE = PseudoCode.begin()
            .line("queue ← path at the start", START)
            .line("until k places are found:")
            .line("  p ← shortest path in queue", SETTLE)
            .line("  if p ends at a place: report it", REPORT)
            .line("  for each road leaving p:")
            .line("    prune the longer of two ways", DISCARD)
            .line("    add the shorter to queue", QUEUE);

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
    public void run(Search search) {
        expand(search, CODE);
    }

    static void expand(Search search, PseudoCode code) {
        int reportLine = code.number(REPORT);
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        ShortestPaths paths = new ShortestPaths(search, graph, SearchEvents.of(search, code));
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
