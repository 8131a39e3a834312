package org.waylight.engine.nearest;

import static java.util.Objects.requireNonNull;
import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.ContractionReplay;
import org.waylight.engine.route.HierarchySearch;
import org.waylight.engine.route.PackedRoute;
import org.waylight.engine.search.PoiRtree;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * Incremental Euclidean restriction, IER (Papadias, Zhang, Mamoulis and Tao, 2003). It takes the POIs from an R-tree in
 * order of their straight line from the start, and measures the way to each. As Abeywickrama, Cheema and Taniar (2016)
 * advise, it measures with a fast index, here a contraction hierarchy.
 *
 * <p>The straight line, scaled by the map's least ratio of length to drawn length, is a lower bound. So a measured POI
 * is final once the next straight line is no shorter than its way. It costs one {@link HierarchySearch} for each POI
 * whose straight line is shorter than the k-th way.
 */
final class EuclideanRestriction implements NearestAlgorithm {
    private enum Line implements PseudoCode.Name {
        NEXT
    }

    private static final PseudoCode CODE = PseudoCode.begin()
            .line("while |R| < k and a place is left:")
            .line("  p ← the next by straight line from q", Line.NEXT)
            .line("  Qb ← {p};  the first time, Qf ← {q}", START)
            .line("  until dist(q, p) is known or too long:")
            .line("    u ← pop the least g of Qf and Qb", SETTLE)
            .line("    if nearer from above: stall ▷ rule 1", HierarchySearch.STALLED)
            .line("    if v above is in Q at more: take out", REPLACE)
            .line("    push each v above that u improves", QUEUE)
            .line("  add to R each dist ≤ the next line", REPORT);

    private static final List<Variable> VARIABLES = Variables.plus(
            Variables.OF_SEARCH,
            Variables.watched("p", "the place being measured"),
            Variables.watched("‖q − p‖", "its straight line, a lower bound"),
            Variables.found("|R|"));

    private record Measured(int poi, PackedRoute route) {}

    @Override
    public String id() {
        return "ier";
    }

    @Override
    public String title() {
        return "Euclidean restriction (IER)";
    }

    @Override
    public List<String> pseudoCode() {
        return CODE.lines();
    }

    @Override
    public String citation() {
        return "Papadias and others, 2003";
    }

    @Override
    public List<Variable> variables() {
        return VARIABLES;
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(Check.PARENT_SETTLED_FIRST, Check.COST_MATCHES_PATH);
    }

    @Override
    public Optional<Construction> construction() {
        return Optional.of(ContractionReplay.AROUND_START);
    }

    @Override
    public List<PruningRule> rules() {
        return List.of(HierarchySearch.STALLED);
    }

    @Override
    public void run(Search search) {
        RoadMap map = search.map();
        Point start = map.network().pointAt(search.query().from());
        Iterator<PoiRtree.Neighbour> neighbours =
                search.index(PoiRtree.class, "", () -> new PoiRtree(map)).nearestFirst(start);
        HierarchySearch climbs = new HierarchySearch(search, CODE);
        // Only as many wait as are still wanted, so the last of a full set is the k-th so far.
        NavigableSet<Measured> waiting = new TreeSet<>(Comparator.<Measured>comparingLong(each -> each.route.lengthMm())
                .thenComparingInt(Measured::poi));
        while (neighbours.hasNext()) {
            PoiRtree.Neighbour next = neighbours.next();
            reportUpTo(next.lowerBoundMm(), waiting, search);
            if (search.found() == search.wanted()) {
                return;
            }
            if (search.tracer().isOn()) {
                search.tracer().watch("p", map.pois().get(next.poi()).title());
                search.tracer().watch("‖q − p‖", Units.metres(next.lowerBoundMm()));
                search.tracer().note(CODE.number(Line.NEXT), announce(map, start, next.poi()));
            }
            Location place = map.pois().get(next.poi()).location();
            int room = search.wanted() - search.found();
            (waiting.size() < room
                            ? climbs.routeTo(place)
                            : climbs.routeTo(place, waiting.last().route.lengthMm()))
                    .ifPresent(route -> waiting.add(new Measured(next.poi(), route)));
            if (waiting.size() > room) {
                waiting.remove(waiting.last());
            }
        }
        reportUpTo(Long.MAX_VALUE, waiting, search);
    }

    private static void reportUpTo(long lengthMm, NavigableSet<Measured> waiting, Search search) {
        while (!waiting.isEmpty() && waiting.first().route.lengthMm() <= lengthMm) {
            Measured best = requireNonNull(waiting.pollFirst());
            List<Leg> path = search.query().wantsPaths() ? best.route.unpack() : List.of();
            search.report(CODE.number(SearchStep.REPORT), new Result(best.poi, best.route.lengthMm(), path));
        }
    }

    private static Note announce(RoadMap map, Point start, int poi) {
        Point place = map.pois().point(poi);
        return new Note(
                true,
                false,
                () -> new Note.Content(
                        "Next in a straight line is " + map.pois().get(poi).title() + ", "
                                + Units.distance(map.network().projection().groundMetres(start, place))
                                + " away. The hierarchy measures the way to it.",
                        List.of(
                                new Figure(Figure.Kind.RADIUS, List.of(start, place)),
                                new Figure(Figure.Kind.RINGS, List.of(place)))));
    }
}
