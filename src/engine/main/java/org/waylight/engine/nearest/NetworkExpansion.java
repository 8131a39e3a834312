package org.waylight.engine.nearest;

import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.ShortestPaths;

/** Dijkstra's search, stopped at the k-th POI. */
final class NetworkExpansion implements NearestAlgorithm {
    private static final ShortestPaths.Lines LINES = new ShortestPaths.Lines(1, 3, 6, 7);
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
                "  p ← shortest path in queue",
                "  if p ends at a place: report it",
                "  for each road leaving p:",
                "    prune the longer of two ways",
                "    add the shorter to queue");
    }

    @Override
    public void run(Search search) {
        expand(search, LINES, REPORT_LINE);
    }

    static void expand(Search search, ShortestPaths.Lines lines, int reportLine) {
        SearchGraph graph = new SearchGraph(search.map(), search.query().from());
        ShortestPaths paths = new ShortestPaths(search, graph, search.tracer(), lines);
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
