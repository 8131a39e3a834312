package org.waylight.engine.zones;

import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;

/**
 * Our own algorithm for open ground. It searches points on the zones' borders, then ever closer points round those that
 * lie on a nearly best line, and polishes the best line of each round.
 */
final class BoundarySearch implements Algorithm {
    /** By round: how much dearer than the best a line through a sample may be, for the sample to stay. */
    private static final double[] SLACKS = {0.04, 0.01, 0.003};

    private static final int MOST_KEPT = 500;
    private static final int POLISH_LINE = 5;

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
        return List.of(
                "sample the borders within reach",
                "three times:",
                "  p ← cheapest point in queue",
                "  queue the points that it sees",
                "  polish the line (Snell's law)",
                "  sample closer round good points");
    }

    @Override
    public void run(Search search) {
        double alpha = search.query().amount(Zones.ALPHA);
        ZoneGraph free =
                search.untimed(() -> ZoneGraph.of(search.solver(), search.map(), ZoneGraph.Method.HYPEREDGES, 0));
        ZoneIndex field = free.field;
        boolean isExact = field.size() == 0 || field.alphas(alpha).getMax() == 0;
        List<LineOptimiser.Knot> line =
                PlaneZoneSearch.line(isExact ? search : search.aside(), free, Zones.REFINE.preset());
        search.conclude(
                ZoneRoute.across(LineOptimiser.pointsOf(isExact ? line : improve(search, free, line)), field, alpha));
    }

    private static List<LineOptimiser.Knot> improve(Search search, ZoneGraph free, List<LineOptimiser.Knot> first) {
        LineOptimiser polish = new LineOptimiser(free.field, search.query().amount(Zones.ALPHA));
        ToDoubleFunction<List<LineOptimiser.Knot>> costOf =
                line -> free.field.cost(LineOptimiser.pointsOf(line), polish.alpha());
        UnaryOperator<List<LineOptimiser.Knot>> polished = line -> polish.straightened(polish.slid(polish.withCrossings(
                polish.straightened(polish.slid(polish.withCrossings(polish.straightened(line)))))));
        BinaryOperator<List<LineOptimiser.Knot>> better = BinaryOperator.minBy(Comparator.comparingDouble(costOf));
        List<LineOptimiser.Knot> best =
                better.apply(polished.apply(first), polished.apply(List.of(first.get(0), first.get(first.size() - 1))));
        CandidateZones corridor = new CandidateZones(search, free, costOf.applyAsDouble(best) + ZoneShape.ON_BORDER);
        List<BoundaryGraph.Sample> samples = corridor.firstSamples();
        for (double slack : SLACKS) {
            BoundaryGraph graph = new BoundaryGraph(corridor, samples);
            search.startOver(
                    1,
                    () -> "Searching " + Units.count(graph.samples.size() - 2L, "point") + " on the borders of zones.");
            // The samples lie off the best line, so their own best may be well above it.
            double limit = costOf.applyAsDouble(best) * (1 + 2 * slack)
                    + samples.stream()
                                    .mapToDouble(BoundaryGraph.Sample::spacing)
                                    .max()
                                    .orElse(0)
                            / 2;
            Frontier there = graph.search(
                    search, Frontier.Pair.of(search).first(), BoundaryGraph.START, graph::leastToEnd, limit);
            if (!there.has(BoundaryGraph.END)) {
                break;
            }
            List<LineOptimiser.Knot> line = polished.apply(there.nodesTo(BoundaryGraph.END).stream()
                    .map(sample -> graph.samples.get(sample).knot())
                    .toList());
            PlaneZoneSearch.show(search, POLISH_LINE, "Polished the best line through them", () -> line, free.field);
            best = better.apply(best, line);
            double most = Frontier.unpack(there.cost(BoundaryGraph.END)) * (1 + slack);
            Frontier back = graph.search(
                    search.aside(),
                    Frontier.Pair.of(search).second(),
                    BoundaryGraph.END,
                    sample -> Frontier.unpack(there.cost(sample)),
                    most);
            ToDoubleFunction<Integer> through =
                    sample -> Frontier.unpack(there.cost(sample)) + Frontier.unpack(back.cost(sample));
            Stream<BoundaryGraph.Sample> closer = IntStream.range(2, samples.size())
                    .boxed()
                    .filter(sample -> through.applyAsDouble(sample) <= most)
                    .sorted(Comparator.comparingDouble(through))
                    .limit(MOST_KEPT)
                    .map(graph.samples::get)
                    .flatMap(corridor::finer);
            samples = Stream.concat(samples.stream().limit(2), closer).toList();
        }
        return best;
    }
}
