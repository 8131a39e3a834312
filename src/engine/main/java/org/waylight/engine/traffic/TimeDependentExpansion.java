package org.waylight.engine.traffic;

import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Solver;

/** TD-NE, by Demiryurek and others, and with bounds TD-NE-A*, by Cruz, Nascimento and Macêdo. */
record TimeDependentExpansion(boolean guided) implements Algorithm {
    private static final int REPORT_LINE = 4;

    @Override
    public Question question() {
        return Fastest.QUESTION;
    }

    @Override
    public String id() {
        return guided ? "td-astar" : "td-ne";
    }

    @Override
    public String title() {
        return guided ? "A* with bounds (TD-NE-A*)" : "Timed expansion (TD-NE)";
    }

    @Override
    public List<String> pseudoCode() {
        Stream<String> shared = Stream.of(
                "queue ← path at the start",
                "until k places are found:",
                guided ? "  p ← least time + best case on" : "  p ← soonest path in queue",
                "  if p ends at a place: report it",
                "  for each road, at p's arrival:",
                "    prune the slower of two ways");
        return Stream.concat(
                        shared,
                        guided
                                ? Stream.of("    past k-th bound: prune (rule 1)", "    queue it; tighten the bounds")
                                : Stream.of("    add the faster to queue"))
                .toList();
    }

    @Override
    public List<PruningRule> rules() {
        return guided ? List.of(Fastest.BOUNDED) : List.of();
    }

    @Override
    public List<Parameter> parameters() {
        return guided ? List.of(Fastest.LOOKAHEAD, Fastest.STORAGE) : List.of(Fastest.STORAGE);
    }

    @Override
    public void run(Search search) {
        Solver solver = search.solver();
        Traffic traffic = search.untimed(() -> Traffic.of(solver, search.map()));
        TimeBounds bounds = guided
                ? search.untimed(() ->
                        TimeBounds.of(solver, search.map(), (int) search.query().amount(Fastest.LOOKAHEAD)))
                : null;
        TrafficPages.Reader pages = search.query().choice(Fastest.STORAGE).equals("disk")
                ? search.index(TrafficPages.class, "", () -> new TrafficPages(traffic, solver.newPageFile()))
                .new Reader()
                : null;
        TimeDependentSearch arrivals = new TimeDependentSearch(
                search,
                pages != null ? pages : traffic,
                search.query().amount(Fastest.DEPART),
                bounds,
                new TimeDependentSearch.Lines(1, 3, 6, 7, guided ? 8 : 7));
        for (int left = search.wanted(); left > 0; left--) {
            int poi = arrivals.nextPoi();
            if (poi == TimeDependentSearch.EXHAUSTED) {
                break;
            }
            search.report(REPORT_LINE, arrivals.resultFor(poi));
        }
        if (pages != null) {
            search.count(Fastest.PAGE_READS, pages.reads());
        }
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Shortfall.outOfReach(search);
    }
}
