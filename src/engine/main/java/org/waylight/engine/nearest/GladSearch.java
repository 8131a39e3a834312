package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/**
 * GLAD (He, Wang, Zhou and Cheng, 2019), as section 8 describes it. It visits the squares of a {@link PoiGrid} in
 * growing rings round the start, and asks the {@link H2hIndex} for the distance of each POI in them.
 *
 * <p>The straight line, scaled by the map's least ratio of length to drawn length, is a lower bound on the distance. So
 * the search can stop at the first ring that is further than the k-th best POI. It costs one H2H query for each POI
 * that is not pruned.
 */
final class GladSearch implements IndexSearch {
    private static final PruningRule TOO_FAR = new PruningRule(
            1, "too far in a line", "even in a straight line this place is further than the k-th so far");

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("begin at q", START)
            .line("for each end u of q's road:")
            .line("  while a ring of cells can beat the k-th:")
            .line("    for each place p in that ring:")
            .line("      if ‖u − p‖ > the k-th: skip ▷ rule 1", TOO_FAR)
            .line("      dist(u, p) ← ask the H2H index", QUEUE, SETTLE)
            .line("return the k nearest of those", REPORT);

    @Override
    public String id() {
        return "glad";
    }

    @Override
    public String title() {
        return "GLAD";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return "He, Wang, Zhou and Cheng, 2019";
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(TOO_FAR);
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of((solver, map, query) -> TreeIndexBuild.H2H);
    }

    @Override
    public void run(Search search) {
        RoadMap map = search.map();
        H2hIndex tree = search.untimed(() -> H2hIndex.of(search.solver(), map));
        PoiGrid grid = search.index(PoiGrid.class, "", () -> new PoiGrid(map));
        double mmPerUnit = search.untimed(map.network()::leastMmPerUnit);
        boolean prunes = search.query().uses(TOO_FAR);
        IndexQuery query = new IndexQuery(search, CODE);
        query.answer(new IndexQuery.Index() {
            @Override
            public void nearest(int vertex, int count, LongConsumer entries) {
                Point from = map.network().junctions().point(vertex);
                long[] best = KnnLists.emptyList(count);
                for (int ring = 0;
                        ring < grid.side
                                && (ring - 1) * grid.squareSize * mmPerUnit <= KnnLists.lengthMm(best[count - 1]);
                        ring++) {
                    for (int row = -ring; row <= ring; row++) {
                        for (int column = -ring; column <= ring; column += Math.abs(row) == ring ? 1 : 2 * ring) {
                            grid.square(grid.column(from) + column, grid.row(from) + row)
                                    .forEach(item -> probe(vertex, from, item, best));
                        }
                    }
                }
                for (int i = 0; i < count && best[i] != KnnLists.NONE; i++) {
                    entries.accept(best[i]);
                }
            }

            private void probe(int vertex, Point from, PoiGrid.Item item, long[] best) {
                long straightMm = (long) (from.distanceTo(item.point()) * mmPerUnit);
                if (prunes && straightMm > KnnLists.lengthMm(best[best.length - 1])) {
                    query.prunePoi(TOO_FAR, item.poi(), straightMm);
                    return;
                }
                long lengthMm = distanceMm(vertex, item.poi());
                if (lengthMm < BnGraph.FAR) {
                    query.visitPoi(KnnLists.of(item.poi(), lengthMm));
                    KnnLists.offer(best, 0, best.length, KnnLists.of(item.poi(), lengthMm));
                }
            }

            @Override
            public long distanceMm(int vertex, int poi) {
                return tree.distanceMm(vertex, map.pois(), poi);
            }
        });
    }
}
