package org.waylight.engine.nearest;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;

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
                    new Parameter.Choice.Option("dijkstra", "A search from each junction"),
                    new Parameter.Choice.Option("ten-index", "TEN-Index at each junction")));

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
        String construction = search.query().choice(CONSTRUCTION);
        KnnIndex index = search.solver().lastIndex(search.map(), KnnIndex.class, construction);
        if (index != null && index.capacity() >= search.wanted()) {
            read(search, index);
        } else {
            buildAndRead(search, construction);
        }
    }

    private static void buildAndRead(Search search, String construction) {
        RoadMap map = search.map();
        Solver solver = search.solver();
        if (!KnnIndex.fits(solver.limits(), map, Math.max(1, search.wanted()))) {
            search.remark("Answered by network expansion: " + KnnIndex.tooLarge(solver, map, search.wanted()) + ".");
            NetworkExpansion.standIn(search);
            return;
        }
        Function<KnnIndexBuilder, long[]> fill = builder -> switch (construction) {
            case "dijkstra" -> builder.dijkstra(search);
            case "ten-index" -> builder.tenIndex(search, H2hIndex.of(solver, map));
            case "bottom-up" -> builder.bottomUp(search, BnGraph.of(solver, map));
            default -> builder.bidirectional(BnGraph.of(solver, map), BuildObserver.SILENT);
        };
        read(search, search.untimed(() -> KnnIndex.of(solver, map, search.wanted(), construction, fill)));
    }

    private static void read(Search search, KnnIndex index) {
        Location start = search.map().network().normalised(search.query().from());
        if (start.isVertex() && IndexQuery.isBare(search)) {
            search.reportAll(new EntryResults(index.list(start.vertex(), search.wanted())));
            // The start counts too, as it does in a trace.
            search.countRead(1 + search.found());
        } else {
            readEntryByEntry(search, index);
        }
    }

    private static void readEntryByEntry(Search search, KnnIndex index) {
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
