package org.waylight.engine.zones;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.Variable;

/**
 * The cheapest line across open ground at any alpha, by sampling the zones' borders. The algorithm is Waylight's own.
 *
 * <p>It starts from the better of the paper's line and the straight one, whose cost limits the {@link CandidateZones}.
 * Each round runs a {@link SampleSearch} of a {@link BoundaryGraph}, optimises its best line, and samples three times
 * as closely round the points that lie on a nearly best line. The best line so far is kept, so the result is never
 * worse than the straight one. It aims to be within 0.2% of the optimum, with no guarantee. A round takes O(n²) at
 * worst in its few thousand samples. If every zone is free, the paper's line is exact and is the answer.
 */
final class BoundarySearch implements Algorithm {
    /**
     * For each round, the share by which a path through a sample may cost more than the best path, for the sample to
     * stay. The last round keeps none.
     */
    private static final double[] SLACKS = {0.003, 0.0005, 0};

    /** A path may also cost more by so many times the sampling error, which is what polishing saved on the best. */
    private static final int ERRORS_ALLOWED = 3;

    /** The most samples that stay after a round. */
    private static final int MOST_KEPT = 500;

    /** The share by which the best path through the samples may cost more than the best line, and still be found. */
    private static final double MOST_ERROR = 0.08;

    private enum Line implements PseudoCode.Name {
        FIRST_LINE,
        SAMPLE,
        POLISH,
        RESAMPLE
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("best ← the paper's line, or the straight", Line.FIRST_LINE)
            .line("sample the borders that could beat it", Line.SAMPLE)
            .line("three times, Q ← {A}:", START)
            .line("  while Q is not empty:")
            .line("    u ← pop the least g + h", SETTLE)
            .line("    for each sample v that u improves:")
            .line("      if v is in Q: take it out", REPLACE)
            .line("      g[v] ← g[u] + w(u,v);  push v", QUEUE)
            .line("  polish B's path by Snell's law", Line.POLISH)
            .line("  sample closer round its good points", Line.RESAMPLE);

    @Override
    public Question question() {
        return Zones.CROSSING;
    }

    @Override
    public String id() {
        return "boundary";
    }

    @Override
    public String title() {
        return "Boundary search";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return "Waylight's own";
    }

    @Override
    public List<Variable> variables() {
        return Zones.VARIABLES;
    }

    @Override
    public void run(Search search) {
        double alpha = search.query().amount(Zones.ALPHA);
        ZoneGraph graphAtZero =
                search.untimed(() -> ZoneGraph.of(search.solver(), search.map(), ZoneGraph.Method.HYPEREDGES, 0));
        search.conclude(ZoneRoute.across(LineOptimiser.pointsOf(line(search, graphAtZero)), graphAtZero.zones, alpha));
    }

    /** The cheapest line between the ends of a run's query, at its alpha. */
    static List<LineOptimiser.Corner> line(Search search, ZoneGraph graphAtZero) {
        double alpha = search.query().amount(Zones.ALPHA);
        if (graphAtZero.zones.areFree(alpha)) {
            return PlaneZoneSearch.line(search, graphAtZero, "none");
        }
        LineOptimiser optimiser = new LineOptimiser(graphAtZero.zones, alpha);
        List<LineOptimiser.Corner> first = PlaneZoneSearch.line(search.aside(), graphAtZero, "none");
        List<LineOptimiser.Corner> straight = List.of(first.get(0), first.get(first.size() - 1));
        return improved(
                search, graphAtZero, optimiser.cheaper(optimiser.optimised(first), optimiser.optimised(straight)));
    }

    /** The same, given a line to beat. The cheaper that is, the fewer zones are sampled. */
    static List<LineOptimiser.Corner> improved(Search search, ZoneGraph graphAtZero, List<LineOptimiser.Corner> first) {
        double alpha = search.query().amount(Zones.ALPHA);
        LineOptimiser optimiser = new LineOptimiser(graphAtZero.zones, alpha);
        List<LineOptimiser.Corner> best = first;
        SearchEvents events = SearchEvents.of(search, CODE);
        double firstCost = optimiser.cost(best);
        search.tracer().watch(Zones.BEST, firstCost);
        events.note(Line.FIRST_LINE, () -> "The line to beat costs " + Units.shortDistance(firstCost) + ".");
        CandidateZones candidates = new CandidateZones(search, graphAtZero, alpha, firstCost + ZoneShape.ON_BORDER);
        List<BoundaryGraph.Sample> samples = candidates.firstSamples();
        for (int round = 0; round < SLACKS.length; round++) {
            BoundaryGraph graph = new BoundaryGraph(candidates, samples);
            search.startOver(
                    CODE.number(round == 0 ? Line.SAMPLE : Line.RESAMPLE),
                    () -> "Searching " + Units.count(graph.samples.size() - 2L, "point") + " on the borders of zones.");
            // The samples lie off the best line, so the best path through them may cost well above it.
            double limit = optimiser.cost(best) * (1 + MOST_ERROR) + graph.widestSpacing() / 2;
            SampleSearch fromStart = new SampleSearch(graph, BoundaryGraph.START, graph.boundsToEnd(), limit, events);
            if (!fromStart.settle(BoundaryGraph.END)) {
                break;
            }
            List<LineOptimiser.Corner> line = optimiser.optimised(fromStart.lineTo(BoundaryGraph.END));
            best = optimiser.cheaper(best, line);
            double cost = fromStart.cost(BoundaryGraph.END);
            double nearlyBest = cost * (1 + SLACKS[round]) + ERRORS_ALLOWED * Math.max(0, cost - optimiser.cost(best));
            fromStart.settleUpTo(round + 1 < SLACKS.length ? nearlyBest : 0, Integer.MAX_VALUE);
            if (events.isTracing()) {
                search.tracer().watch(Zones.BEST, optimiser.cost(best));
            }
            PlaneZoneSearch.show(
                    search, CODE, Line.POLISH, "Polished the best line through them", () -> line, graphAtZero.zones);
            if (round + 1 < SLACKS.length) {
                // With the costs from the start as its estimates, a search back from the end settles the samples in
                // the order of the best paths through them.
                SampleSearch fromEnd =
                        new SampleSearch(graph, BoundaryGraph.END, fromStart.costs(), nearlyBest, SearchEvents.NONE);
                fromEnd.settleUpTo(nearlyBest, MOST_KEPT);
                samples = candidates.finer(samples, fromEnd.settled());
            }
        }
        return best;
    }
}
