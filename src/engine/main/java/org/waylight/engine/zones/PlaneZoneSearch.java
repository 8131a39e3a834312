package org.waylight.engine.zones;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;
import org.waylight.engine.search.Variable;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * The framework of Aljubayrin and others on open ground (section 5.1): join the ends to a {@link ZoneGraph}, search it,
 * and then refine the line zone by zone.
 *
 * <p>It is exact at alpha 0. Above 0 it is a heuristic, and falls back on the straight line if that is cheaper. The
 * graphs of the three methods hold the same cheapest paths, and differ in how long they take to build.
 */
record PlaneZoneSearch(ZoneGraph.Method method) implements Algorithm {
    /** The lines that its notes point at. */
    enum Line implements PseudoCode.Name {
        DRAW,
        REFINE
    }

    /** The whole algorithm if every zone is free. */
    private static final PseudoCode AT_ALPHA_ZERO = PseudoCode.begin()
            .line("Q ← the zones that A has edges to", START)
            .line("while Q's least g + h is below best:")
            .line("  u ← pop the least g + h", SETTLE)
            .line("  for each gap (u, v) that lowers g[v]:")
            .line("    if v is in Q: take it out ▷ decrease", REPLACE)
            .line("    g[v] ← g[u] + w(u,v);  push v", QUEUE)
            .line("  if u leads to B for less: lower best", REPORT)
            .line("draw the line through best's zones", Line.DRAW);

    private static final PseudoCode CODE = AT_ALPHA_ZERO.line("refine each entry and exit", Line.REFINE);

    // With more zones than these, a baseline warns before it builds its graph.
    private static final int SLOW_NAIVE_ZONES = 2500;
    private static final int SLOW_IMPROVED_NAIVE_ZONES = 8000;

    @Override
    public Question question() {
        return Zones.CROSSING;
    }

    @Override
    public String id() {
        return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String title() {
        return switch (method) {
            case NAIVE -> "Naive zone graph";
            case IMPROVED_NAIVE -> "Improved naive";
            case HYPEREDGES -> "HyperEdges";
        };
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return Zones.CITATION;
    }

    @Override
    public List<Variable> variables() {
        return Zones.VARIABLES;
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.<Construction>of((solver, map, query) -> EdgeConstruction.nearStart(map, query, false))
                .filter(any -> method == ZoneGraph.Method.HYPEREDGES);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Zones.REFINE);
    }

    @Override
    public boolean isDefaultFor(Query query) {
        return method == ZoneGraph.Method.HYPEREDGES && query.amount(Zones.ALPHA) == 0;
    }

    @Override
    public Optional<String> warning(Solver solver, RoadMap map, Query query) {
        int zones = map.zones().size();
        return Optional.of(id() + " first tries every pair of " + Units.count(zones, "zone")
                        + ", which can take minutes. hyperedges gives the same graph far sooner.")
                .filter(text ->
                        zones > (method == ZoneGraph.Method.NAIVE ? SLOW_NAIVE_ZONES : SLOW_IMPROVED_NAIVE_ZONES)
                                && method != ZoneGraph.Method.HYPEREDGES);
    }

    @Override
    public void run(Search search) {
        double alpha = search.query().amount(Zones.ALPHA);
        ZoneGraph graph = search.untimed(() -> ZoneGraph.of(search.solver(), search.map(), method, alpha));
        if (graph.zones.alphas(alpha).getMax() > 0) {
            search.remark("Above alpha 0, " + id()
                    + " is a heuristic, and can miss the cheapest line. boundary comes closer.");
        }
        search.conclude(ZoneRoute.across(
                LineOptimiser.pointsOf(line(search, graph, search.query().choice(Zones.REFINE))), graph.zones, alpha));
    }

    /**
     * The line between the ends of a run's query, which is never dearer than the straight one. The run follows this
     * class's pseudo-code, whichever algorithm it is of.
     */
    static List<LineOptimiser.Corner> line(Search search, ZoneGraph graph, String refine) {
        double alpha = search.query().amount(Zones.ALPHA);
        ZoneIndex zones = graph.zones;
        if (search.tracer().isOn()) {
            search.tracer().follow((zones.areFree(alpha) ? AT_ALPHA_ZERO : CODE).citing(Zones.CITATION));
        }
        List<Point> ends = search.query().points(search.map());
        List<ZoneShape> crossed = ZoneGraphSearch.zonesBetweenEnds(graph, search, CODE);
        ZoneSequence sequence = new ZoneSequence(zones, alpha, ends.get(0), crossed, ends.get(1));
        show(
                search,
                CODE,
                Line.DRAW,
                "Through " + Units.count(crossed.size(), "zone") + " by the shortest line across each gap",
                sequence::corners,
                zones);
        boolean isExact = crossed.stream().allMatch(zone -> zone.alpha(alpha) == 0);
        for (int index = 0; index < sequence.zoneCount() && !isExact && !refine.equals("none"); index++) {
            if (sequence.refine(index, refine.equals("cubic"))) {
                show(
                        search,
                        CODE,
                        Line.REFINE,
                        "Refined the entry and exit of zone " + (index + 1) + " of " + crossed.size(),
                        sequence::corners,
                        zones);
            }
        }
        List<LineOptimiser.Corner> corners =
                isExact ? new LineOptimiser(zones, alpha).simplified(sequence.corners()) : sequence.corners();
        return zones.cost(LineOptimiser.pointsOf(corners), alpha) <= zones.cost(ends, alpha)
                ? corners
                : ends.stream().map(end -> new LineOptimiser.Corner(end, null)).toList();
    }

    /** Puts a line and its cost into the trace. */
    static void show(
            Search search,
            PseudoCode code,
            PseudoCode.Name line,
            String what,
            Supplier<List<LineOptimiser.Corner>> corners,
            ZoneIndex zones) {
        if (search.tracer().isOn()) {
            List<Point> points = LineOptimiser.pointsOf(corners.get());
            double cost = ZoneRoute.across(points, zones, search.query().amount(Zones.ALPHA))
                    .cost();
            search.tracer()
                    .note(
                            code.number(line),
                            Note.showing(
                                    what + ": cost " + Units.shortDistance(cost) + ".",
                                    List.of(new Figure(Figure.Kind.LINE, points))));
        }
    }
}
