package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;

/**
 * Answers a query by reading the start's list from the {@link KnnIndex} (section 4.1), in O(k). If the index would not
 * fit in memory, it falls back on {@link NetworkExpansion} and says so.
 */
final class KnnIndexSearch implements IndexSearch {
    static final Parameter.Choice CONSTRUCTION = new Parameter.Choice(
            "construction",
            "Built by",
            List.of(
                    new Parameter.Choice.Option("bidirectional", "Sweeps up and down"),
                    new Parameter.Choice.Option("bottom-up", "A sweep up, then searches"),
                    new Parameter.Choice.Option("dijkstra", "A search from each junction")));

    private static final PseudoCode LOOKUP = PseudoCode.begin()
            .line("begin at q", START)
            .line("for each end u of q's road:")
            .line("  read each p of the list V_k(u)", QUEUE, SETTLE)
            .line("return the k nearest of those", REPORT);

    @Override
    public String id() {
        return "knn-index";
    }

    @Override
    public String title() {
        return "KNN-Index";
    }

    @Override
    public List<String> pseudoCode() {
        return LOOKUP.lines();
    }

    @Override
    public String citation() {
        return "Wang and others, section 4.1";
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of((solver, map, query) -> Nearest.construction());
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CONSTRUCTION);
    }

    @Override
    public void run(Search search) {
        RoadMap map = search.map();
        if (!KnnIndex.fits(search.solver(), map, Math.max(1, search.wanted()))) {
            search.remark(
                    "Answered by network expansion: " + KnnIndex.tooLarge(search.solver(), map, search.wanted()) + ".");
            NetworkExpansion.standIn(search);
            return;
        }
        String construction = search.query().choice(CONSTRUCTION);
        KnnIndex index = search.untimed(() ->
                KnnIndex.of(search.solver(), map, search.wanted(), construction, builder -> switch (construction) {
                    case "dijkstra" -> builder.dijkstra(search);
                    case "bottom-up" -> builder.bottomUp(BnGraph.of(search.solver(), map));
                    default -> builder.bidirectional(BnGraph.of(search.solver(), map), BuildObserver.SILENT);
                }));
        IndexQuery query = new IndexQuery(search, LOOKUP);
        query.answer(new IndexQuery.Index() {
            @Override
            public void nearest(int vertex, int count, LongConsumer entries) {
                for (int rank = 0; rank < count && index.entry(vertex, rank) != KnnLists.NONE; rank++) {
                    query.visitPoi(index.entry(vertex, rank));
                    entries.accept(index.entry(vertex, rank));
                }
            }

            @Override
            public long distanceMm(int vertex, int poi) {
                return index.distanceMm(vertex, poi);
            }
        });
    }
}
