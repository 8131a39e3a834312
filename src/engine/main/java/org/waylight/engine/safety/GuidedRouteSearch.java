package org.waylight.engine.safety;

import static org.waylight.engine.search.SearchStep.DISCARD;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Note;

/**
 * Waylight's own exact algorithm for the safest route, which settles one level at a time. Exposure is compared from
 * level 1 up, so the safest route has the fewest metres on level 1, among those the fewest on level 2, and so on. Each
 * {@link LevelPass} finds one of these figures and narrows the {@link Corridor} to the routes that have it. The
 * shortest way through the last corridor is the answer.
 *
 * <p>A search that compares all levels at once keeps every trade-off of length against the higher levels, nearly all on
 * routes that a lower level will rule out. Here a pass has two criteria, and after the first level that cannot be
 * avoided the corridor is little wider than the route.
 */
final class GuidedRouteSearch extends SafestRouteAlgorithm {
    static final PruningRule OUT_OF_REACH =
            new PruningRule(9, "B out of reach", "even the shortest way on to B would make this path too long");

    private enum Line implements PseudoCode.Name {
        FIRST_CORRIDOR,
        NARROW
    }

    private static final List<Variable> VARIABLES = Variables.plus(
            SafetyVariables.OF_ROUTE,
            Variables.watched("s", "the level of this pass"),
            Variables.watched("|K|", "the roads in the corridor", Units::number));

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("K ← the roads of routes under d_c", Line.FIRST_CORRIDOR)
            .line("for each level s, riskiest first, Q ← {A}:", START)
            .line("  pop pt by g + h, its metres on s:")
            .line("    if dist(pt) ≥ D_sh[i]: drop", DISCARD)
            .line("    D_sh[i] ← dist(pt)", SETTLE)
            .line("    for each edge e_ij of K:")
            .line("      if B is then past d_c: prune ▷ rule 9", OUT_OF_REACH)
            .line("      if it beats D_sh[j]: enqueue pt′", QUEUE)
            .line("  K ← the routes with least metres on s", Line.NARROW)
            .line("return the shortest route in K", REPORT);

    @Override
    public String id() {
        return "guided";
    }

    @Override
    public String title() {
        return "Guided, level by level";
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
        return VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(Check.KEYS_NEVER_FALL, Check.PARENT_SETTLED_FIRST, Check.COST_MATCHES_PATH);
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(OUT_OF_REACH);
    }

    @Override
    List<Leg> safestPath(Search search, Reach reach) {
        return safestIn(reach.corridor(), search, search.query().uses(OUT_OF_REACH));
    }

    /** The safest way through a corridor by a run's measure, and of equally safe ones the shortest. */
    static List<Leg> safestIn(Corridor whole, Search search, boolean looksAhead) {
        Measure measure = SafestNearby.measureOf(search.query());
        Costs costs = new Costs(search.map(), measure.additive());
        SearchEvents events = SearchEvents.of(search, CODE);
        RouteGraph graph = RouteGraph.of(search);
        // The metres on the safest level are what the others leave of the length, so they need no pass.
        int passes = measure == Measure.PRODUCT ? 1 : costs.width - 1;
        Corridor corridor = whole;
        String outcome = "Only these roads lie on a route that is short enough.";
        for (int part = 0; part < passes; part++) {
            Weighting weighting = costs.part(part);
            if (LevelPass.totalCost(corridor, weighting) == 0) {
                continue;
            }
            String level = "level " + (part + 1);
            if (events.isTracing()) {
                search.tracer().watch("s", measure == Measure.PRODUCT ? "all, as a product" : level);
                String goal =
                        measure == Measure.PRODUCT ? "the best product of levels" : "the least length on " + level;
                note(
                        search,
                        corridor.equals(whole) ? Line.FIRST_CORRIDOR : Line.NARROW,
                        outcome + " Now looking for " + goal + ".",
                        corridor);
            }
            PassTrace trace = events.isTracing()
                    ? new PassTrace(events, search.tracer(), graph, measure == Measure.PRODUCT ? 0 : part + 1)
                    : null;
            LevelPass pass = new LevelPass(search, corridor, weighting, looksAhead ? OUT_OF_REACH : null, trace);
            pass.run(Quota.ONE_END);
            long least = pass.leastCost(0);
            outcome = events.isTracing() ? outcomeOf(measure, level, least) : "";
            if (measure == Measure.MINIMUM && least > 0) {
                break;
            }
            corridor = pass.narrowed(0);
        }
        if (events.isTracing()) {
            note(search, SearchStep.REPORT, outcome + " The shortest way that is left is the safest route.", corridor);
        }
        return corridor.shortestPath(graph);
    }

    private static String outcomeOf(Measure measure, String level, long least) {
        if (measure == Measure.PRODUCT) {
            return "These roads give the best product.";
        }
        return least == 0
                ? "A route can keep off " + level + "."
                : "No route has less than " + Units.distance(Units.metres(least)) + " on " + level + ".";
    }

    private static void note(Search search, PseudoCode.Name line, String text, Corridor corridor) {
        BitSet roads = Corridor.roadsOf(corridor.arcs());
        search.tracer().watch("|K|", roads.cardinality());
        search.tracer().note(CODE.number(line), new Note(text, true, roads, List.of(), true));
    }
}
