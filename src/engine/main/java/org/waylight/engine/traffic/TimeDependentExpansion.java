package org.waylight.engine.traffic;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.REQUEUE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Variable;
import org.waylight.engine.trace.Check;

/**
 * The k POIs that are soonest reached, by incremental network expansion over time-dependent roads. Unguided it is TD-NE
 * (Demiryurek, Kashani and Shahabi, 2010), and guided it is TD-NE-A* (Cruz, Nascimento and Macêdo, "k-Nearest Neighbors
 * Queries in Time-Dependent Road Networks", section 4).
 *
 * <p>Both are exact. Each runs a {@link TimeDependentSearch} until it has settled k POIs.
 */
record TimeDependentExpansion(boolean guided) implements Algorithm {
    private static final PseudoCode BEGINNING = PseudoCode.begin()
            .line("TT_q ← 0;  Q ← {q};  S_NN ← {}", START)
            .line("while Q is not empty and |S_NN| < k:");

    private static final PseudoCode TD_NE = TravelTimeWeighting.relaxing(
                    BEGINNING.line("  u ← pop the least TT", SETTLE).line("  if u is a POI: add it to S_NN", REPORT))
            .line("    if v is in Q: take it out ▷ decrease", REPLACE)
            .line("    TT_v ← TT_u + c(AT_u);  push v", QUEUE);

    private static final PseudoCode TD_NE_A_STAR = TravelTimeWeighting.relaxing(BEGINNING
                    .line("  if H of Q's head has risen: requeue it", REQUEUE)
                    .line("  u ← pop the least L = TT + H", SETTLE)
                    .line("  if u is a POI: add it to S_NN", REPORT))
            .line("    if L_v > Q_U(k): prune ▷ rule 1", Fastest.BOUNDED)
            .line("    if v is in Q: take it out ▷ decrease", REPLACE)
            .line("    set TT_v;  push v;  tighten Q_U", QUEUE);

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
        return code().lines();
    }

    @Override
    public String citation() {
        return guided ? "Cruz and others, algorithm 2" : "Demiryurek and others, 2010";
    }

    @Override
    public List<Variable> variables() {
        return TimeVariables.OF_NEARBY;
    }

    @Override
    public Set<Check> checks() {
        return guided ? Check.OF_A_STAR : Check.OF_DIJKSTRA;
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
    public Optional<Construction> construction() {
        return Optional.<Construction>of(
                        (solver, map, query) -> new TimeBoundsBuild((int) query.amount(Fastest.LOOKAHEAD)))
                .filter(any -> guided);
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
        TravelTimeWeighting weighting = new TravelTimeWeighting(
                traffic, pages != null ? pages : traffic, search.query().amount(Fastest.DEPART));
        TimeDependentSearch arrivals =
                new TimeDependentSearch(search, weighting, bounds, SearchEvents.of(search, code()));
        for (int left = search.wanted(); left > 0; left--) {
            int poi = arrivals.nextPoi();
            if (poi == TimeDependentSearch.EXHAUSTED) {
                break;
            }
            search.report(code().number(REPORT), arrivals.resultFor(poi));
        }
        if (pages != null) {
            search.count(Fastest.PAGE_READS, pages.reads());
        }
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Shortfall.outOfReach(search);
    }

    private PseudoCode code() {
        return guided ? TD_NE_A_STAR : TD_NE;
    }
}
