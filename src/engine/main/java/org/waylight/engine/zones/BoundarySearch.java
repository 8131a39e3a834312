package org.waylight.engine.zones;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Variable;

/**
 * The cheapest line across open ground at any alpha, by sampling the zones' borders. The algorithm is Waylight's own.
 *
 * <p>It starts from the better of the paper's line and the straight one, whose cost limits the {@link CandidateZones}.
 * Each round searches a {@link BoundaryGraph} of samples, optimises its best line, and samples three times as closely
 * round the points that lie on a nearly best line. The best line so far is kept, so the result is never worse than the
 * straight one. It aims to be within 0.2% of the optimum, with no guarantee. A round takes O(n²) in its few thousand
 * samples. If every zone is free, the paper's line is exact and is the answer.
 */
final class BoundarySearch implements Algorithm {
    /**
     * For each round, the share by which a line through a sample may cost more than the best, for the sample to stay.
     */
    private static final double[] SLACKS = {0.04, 0.01, 0.003};

    /** The most samples that stay after a round. */
    private static final int MOST_KEPT = 500;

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
            .line("    u ← pop the least g", SETTLE)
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
        ZoneIndex zones = graphAtZero.zones;
        boolean isExact = zones.areFree(alpha);
        List<LineOptimiser.Corner> line =
                PlaneZoneSearch.line(isExact ? search : search.aside(), graphAtZero, Zones.REFINE.preset());
        search.conclude(ZoneRoute.across(
                LineOptimiser.pointsOf(isExact ? line : improve(search, graphAtZero, line)), zones, alpha));
    }

    private static List<LineOptimiser.Corner> improve(
            Search search, ZoneGraph graphAtZero, List<LineOptimiser.Corner> first) {
        LineOptimiser optimiser =
                new LineOptimiser(graphAtZero.zones, search.query().amount(Zones.ALPHA));
        BinaryOperator<List<LineOptimiser.Corner>> cheaper =
                BinaryOperator.minBy(Comparator.comparingDouble(optimiser::cost));
        List<LineOptimiser.Corner> straight = List.of(first.get(0), first.get(first.size() - 1));
        List<LineOptimiser.Corner> best = cheaper.apply(optimiser.optimised(first), optimiser.optimised(straight));
        SearchEvents events = SearchEvents.of(search, CODE);
        double firstCost = optimiser.cost(best);
        search.tracer().watch(Zones.BEST, firstCost);
        events.note(Line.FIRST_LINE, () -> "The line to beat costs " + Units.shortDistance(firstCost) + ".");
        Line sampling = Line.SAMPLE;
        CandidateZones candidates = new CandidateZones(search, graphAtZero, firstCost + ZoneShape.ON_BORDER);
        List<BoundaryGraph.Sample> samples = candidates.firstSamples();
        for (double slack : SLACKS) {
            BoundaryGraph graph = new BoundaryGraph(candidates, samples);
            search.startOver(
                    CODE.number(sampling),
                    () -> "Searching " + Units.count(graph.samples.size() - 2L, "point") + " on the borders of zones.");
            sampling = Line.RESAMPLE;
            // The samples lie off the best line, so the best path through them may cost well above it.
            double spacing = samples.stream()
                    .mapToDouble(BoundaryGraph.Sample::spacing)
                    .max()
                    .orElse(0);
            double limit = optimiser.cost(best) * (1 + 2 * slack) + spacing / 2;
            BestFirstSearch fromStart =
                    graph.search(BoundaryGraph.START, graph::lowerBoundToEnd, limit, events, SearchTree.first(search));
            if (!fromStart.isReached(BoundaryGraph.END)) {
                break;
            }
            List<LineOptimiser.Corner> line = optimiser.optimised(Arrays.stream(fromStart.nodesTo(BoundaryGraph.END))
                    .mapToObj(sample -> graph.samples.get(sample).corner())
                    .toList());
            best = cheaper.apply(best, line);
            if (events.isTracing()) {
                search.tracer().watch(Zones.BEST, optimiser.cost(best));
            }
            PlaneZoneSearch.show(
                    search, CODE, Line.POLISH, "Polished the best line through them", () -> line, graphAtZero.zones);
            samples = Stream.concat(
                            samples.stream().limit(2),
                            nearlyBest(search, graph, fromStart, slack).flatMap(candidates::finer))
                    .toList();
        }
        return best;
    }

    /** The border samples that lie on a path within some slack of the best, which a search back from the end tells. */
    private static Stream<BoundaryGraph.Sample> nearlyBest(
            Search search, BoundaryGraph graph, BestFirstSearch fromStart, double slack) {
        IntToDoubleFunction costFromStart = sample -> PlaneCosts.toUnits(fromStart.cost(sample));
        double limit = costFromStart.applyAsDouble(BoundaryGraph.END) * (1 + slack);
        BestFirstSearch fromEnd = graph.search(
                BoundaryGraph.END,
                costFromStart,
                limit,
                SearchEvents.untraced(search.aside()),
                SearchTree.second(search));
        ToDoubleFunction<Integer> costThrough =
                sample -> costFromStart.applyAsDouble(sample) + PlaneCosts.toUnits(fromEnd.cost(sample));
        return IntStream.range(BoundaryGraph.END + 1, graph.samples.size())
                .boxed()
                .filter(sample -> costThrough.applyAsDouble(sample) <= limit)
                .sorted(Comparator.comparingDouble(costThrough))
                .limit(MOST_KEPT)
                .map(graph.samples::get);
    }
}
