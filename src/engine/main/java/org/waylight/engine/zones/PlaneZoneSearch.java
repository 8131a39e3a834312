package org.waylight.engine.zones;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/** The paper's framework on open ground: join the ends to the zone graph, search it, then refine zone by zone. */
record PlaneZoneSearch(ZoneGraph.Method method) implements Algorithm {
    private static final int FIRST_LINE = 5;
    private static final int REFINE_LINE = 6;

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
        return List.of(
                "join both ends to the zone graph",
                "until none can beat the best:",
                "  z ← cheapest zone in queue",
                "  queue the zones across its gaps",
                "draw the line through the zones",
                "refine each entry and exit");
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
                .filter(text -> zones > (method == ZoneGraph.Method.NAIVE ? 2500 : 8000)
                        && method != ZoneGraph.Method.HYPEREDGES);
    }

    @Override
    public void run(Search search) {
        double alpha = search.query().amount(Zones.ALPHA);
        ZoneGraph graph = search.untimed(() -> ZoneGraph.of(search.solver(), search.map(), method, alpha));
        if (Zones.highestAlpha(search.map(), search.query()) > 0) {
            search.remark("Above alpha 0, " + id()
                    + " is a heuristic, and can miss the cheapest line. boundary comes closer.");
        }
        search.conclude(ZoneRoute.across(
                LineOptimiser.pointsOf(line(search, graph, search.query().choice(Zones.REFINE))), graph.field, alpha));
    }

    /** Never dearer than the straight line. */
    static List<LineOptimiser.Knot> line(Search search, ZoneGraph graph, String refine) {
        double alpha = search.query().amount(Zones.ALPHA);
        ZoneIndex field = graph.field;
        List<Point> ends = search.query().points(search.map());
        List<ZoneShape> zones = new ZoneGraphSearch(
                        graph, search, Frontier.Pair.of(search).first(), ends.get(0))
                .zonesTo(ends.get(1), alpha);
        ZoneSequence passage = new ZoneSequence(field, alpha, ends.get(0), zones, ends.get(1));
        show(
                search,
                FIRST_LINE,
                "Through " + Units.count(zones.size(), "zone") + " by the shortest line across each gap",
                passage::knots,
                field);
        boolean isExact = zones.stream().allMatch(zone -> zone.alpha(alpha) == 0);
        for (int index = 0; index < passage.zoneCount() && !isExact && !refine.equals("none"); index++) {
            if (passage.refine(index, refine.equals("cubic"))) {
                show(
                        search,
                        REFINE_LINE,
                        "Refined the entry and exit of zone " + (index + 1) + " of " + zones.size(),
                        passage::knots,
                        field);
            }
        }
        List<LineOptimiser.Knot> knots =
                isExact ? new LineOptimiser(field, alpha).straightened(passage.knots()) : passage.knots();
        return field.cost(LineOptimiser.pointsOf(knots), alpha) <= field.cost(ends, alpha)
                ? knots
                : ends.stream().map(end -> new LineOptimiser.Knot(end, null)).toList();
    }

    /** Puts a line and its cost into the trace. */
    static void show(Search search, int line, String what, Supplier<List<LineOptimiser.Knot>> knots, ZoneIndex field) {
        if (search.tracer().isOn()) {
            List<Point> points = LineOptimiser.pointsOf(knots.get());
            double cost = ZoneRoute.across(points, field, search.query().amount(Zones.ALPHA))
                    .cost();
            search.tracer()
                    .note(
                            line,
                            Note.showing(
                                    what + ": cost " + Units.number(Math.round(cost * 10) / 10.0) + " m.",
                                    List.of(new Figure(Figure.Kind.LINE, points))));
        }
    }
}
