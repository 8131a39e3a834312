package org.waylight.engine.zones;

import static org.waylight.engine.search.SearchStep.QUEUE;
import static org.waylight.engine.search.SearchStep.REPLACE;
import static org.waylight.engine.search.SearchStep.REPORT;
import static org.waylight.engine.search.SearchStep.SETTLE;
import static org.waylight.engine.search.SearchStep.START;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/**
 * Finds the edges of one zone again, with each step traced, to show how a zone graph is built: by {@link
 * HyperbolaLabelling} on roads, and by {@link HyperEdges} on open ground.
 */
public record EdgeConstruction(String zoneId, double alpha, boolean onRoads) implements Algorithm {
    public static final Question QUESTION = new Demonstration("zone-edges", "A zone's edges", Objective.LENGTH);

    private enum Line implements PseudoCode.Name {
        SORT,
        RULE_OUT
    }

    private static final PseudoCode ON_ROADS = PseudoCode.begin()
            .line("Q ← {the zone}, as a direct path", START)
            .line("while a direct path is in Q:")
            .line("  u ← pop the least g", SETTLE)
            .line("  if u is another zone: add an edge", HyperbolaLabelling.Line.ADD_EDGE)
            .line("  for each move (u, v) that lowers g[v]:")
            .line("    if a hyperbola point: prune ▷ rule 1", Zones.HYPERBOLA)
            .line("    if v is in Q: take it out ▷ decrease", REPLACE)
            .line("    g[v] ← g[u] + w(u,v);  push v", QUEUE)
            .line("return the edges", REPORT);

    private static final PseudoCode ON_OPEN_GROUND = PseudoCode.begin()
            .line("sort the other zones, nearest first", Line.SORT)
            .line("for each zone z that is left:")
            .line("  add an edge, and prune by z's hyperbola", Line.RULE_OUT);

    /** How many points trace the curve of a hyperbola. */
    private static final int RAYS = 720;

    /** Only so many of the nearest zones are shown as ruled out. */
    private static final int MOST_DIMMED = 3000;

    /** For the zone whose centre is nearest to a query's start. */
    static EdgeConstruction nearStart(RoadMap map, Query query, boolean onRoads) {
        Point start = query.points(map).get(0);
        Zone nearest = map.zones().stream()
                .min(Comparator.comparingDouble(zone -> zone.centre().distanceTo(start)))
                .orElseThrow(() -> new InputException("this map has no zones; draw one first"));
        return new EdgeConstruction(nearest.id(), query.amount(Zones.ALPHA), onRoads);
    }

    @Override
    public Question question() {
        return QUESTION;
    }

    @Override
    public String id() {
        return "edges";
    }

    @Override
    public String title() {
        return "Building a zone's edges";
    }

    @Override
    public List<String> pseudoCode() {
        return (onRoads ? ON_ROADS : ON_OPEN_GROUND).lines();
    }

    @Override
    public String citation() {
        return Zones.CITATION;
    }

    @Override
    public List<Variable> variables() {
        return onRoads
                ? Variables.plus(
                        Variables.OF_SEARCH, Variables.watched(HyperbolaLabelling.EDGES, "found so far", Units::number))
                : List.of(
                        Variables.watched("z", "the zone that has just got an edge"),
                        Variables.watched("left", "the zones not ruled out", Units::number));
    }

    @Override
    public Set<Check> checks() {
        return onRoads ? EnumSet.of(Check.KEYS_NEVER_FALL, Check.PARENT_SETTLED_FIRST) : Set.of();
    }

    @Override
    public void run(Search search) {
        ZoneIndex zones = ZoneIndex.of(search.solver(), search.map());
        int zone = IntStream.range(0, zones.size())
                .filter(number -> zones.zone(number).id().equals(zoneId))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no zone \"" + zoneId + "\""));
        if (onRoads) {
            label(search, zones.shape(zone));
        } else {
            drawHyperbolas(search, zones, zone);
        }
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Optional.of(
                onRoads
                        ? "The zone is ringed by hyperbola points, and has all its edges."
                        : "The zone has all its edges: every other zone is ruled out.");
    }

    private void label(Search search, ZoneShape shape) {
        ContractedRoads contracted = new ContractedRoads(CutRoads.of(search.solver(), search.map()), alpha);
        int border = IntStream.range(0, contracted.roads.nodeCount())
                .filter(node -> contracted.borderNodes.get(contracted.componentOf[node])
                        && contracted.roads.point(node).distanceTo(shape.nearest(contracted.roads.point(node))) < 0.01)
                .boxed()
                .min(Comparator.comparingDouble(
                        node -> contracted.roads.point(node).distanceTo(shape.centre)))
                .map(node -> contracted.componentOf[node])
                .orElseThrow(() -> new InputException("no road leads out of that zone"));
        search.startOver(
                ON_ROADS.number(START),
                () -> "Direct paths spread in teal until they meet a zone, or a way through one is cheaper.");
        HyperbolaLabelling labelling =
                new HyperbolaLabelling(contracted, border, true, search, SearchEvents.of(search, ON_ROADS));
        List<Figure> figures = new ArrayList<>();
        labelling
                .findEdges()
                .forEach(edge -> figures.add(new Figure(
                        Figure.Kind.LINE,
                        Arrays.stream(edge.arcs)
                                .mapToObj(arc -> contracted.roads.leg(arc))
                                .flatMap(leg -> contracted.roads.network.lineOf(leg).stream())
                                .toList())));
        String text = Units.count(figures.size(), "edge") + ", and "
                + Units.count(labelling.hyperbolaPoints.size(), "hyperbola point") + ".";
        figures.add(new Figure(
                Figure.Kind.CROSSES,
                labelling.hyperbolaPoints.stream().map(contracted.roads::point).toList()));
        search.tracer().note(ON_ROADS.number(REPORT), Note.showing(text, figures));
    }

    private void drawHyperbolas(Search search, ZoneIndex zones, int own) {
        ZoneShape from = zones.shape(own);
        double reach = 2 * (zones.boxes[ZoneIndex.ROOT].width() + zones.boxes[ZoneIndex.ROOT].height());
        List<Integer> left = IntStream.range(0, zones.size())
                .filter(zone -> zone != own)
                .boxed()
                .sorted(Comparator.comparingDouble(zone -> from.gapLowerBound(zones.shape(zone))))
                .limit(MOST_DIMMED)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Figure> figures = new ArrayList<>(
                List.of(new Figure(Figure.Kind.LINE, from.rings(48).get(0))));
        search.tracer()
                .note(
                        ON_OPEN_GROUND.number(Line.SORT),
                        Note.showing("The other zones are taken nearest first.", figures));
        ZoneGraph.of(search.solver(), search.map(), ZoneGraph.Method.HYPEREDGES, alpha)
                .hyperEdges()
                .findEdges(from, own, (zone, gap, hyperbola) -> {
                    ZoneShape.Segment segment = from.shortestSegmentTo(zones.shape(zone));
                    left.remove(Integer.valueOf(zone));
                    List<Integer> beaten = left.stream()
                            .filter(other ->
                                    HyperEdges.beats(hyperbola, zones.shape(other), from.gap(zones.shape(other))))
                            .toList();
                    left.removeAll(Set.copyOf(beaten));
                    search.tracer().watch("z", zones.zone(zone).id());
                    search.tracer().watch("left", left.size());
                    figures.add(0, new Figure(Figure.Kind.SHADE, beyond(from, hyperbola, reach)));
                    beaten.forEach(other -> figures.add(new Figure(
                            Figure.Kind.DIM, zones.shape(other).rings(24).get(0))));
                    figures.add(new Figure(Figure.Kind.LINE, List.of(segment.from(), segment.to())));
                    search.tracer()
                            .note(
                                    ON_OPEN_GROUND.number(Line.RULE_OUT),
                                    Note.showing(
                                            "An edge to " + zones.zone(zone).id()
                                                    + ". Beyond its hyperbola it is cheaper to go "
                                                    + "through it, which rules out "
                                                    + Units.count(beaten.size(), "more zone") + ".",
                                            figures));
                });
    }

    /** The outline of the area beyond a hyperbola, found along rays of some length from a point of its zone. */
    private static List<Point> beyond(ZoneShape from, HyperEdges.Hyperbola hyperbola, double reach) {
        ZoneShape focus = hyperbola.focus();
        Point origin = focus.nearest(focus.centre);
        Predicate<Point> isBeyond =
                at -> hyperbola.cost() + at.distanceTo(focus.nearest(at)) < at.distanceTo(from.nearest(at));
        List<Point> rayEnds = new CircleShape(origin, reach, OptionalDouble.empty())
                .rings(RAYS)
                .get(0);
        if (isBeyond.test(origin)) {
            return rayEnds.stream()
                    .map(end -> isBeyond.test(end) ? end : whereItChanges(isBeyond, origin, end))
                    .toList();
        }
        return hullOf(rayEnds.stream()
                .filter(isBeyond)
                .flatMap(end -> Stream.of(whereItChanges(isBeyond, origin, end), end))
                .toList());
    }

    /** Finds by bisection a point at which a test changes, between two points for which it differs. */
    private static Point whereItChanges(Predicate<Point> test, Point from, Point to) {
        boolean atFrom = test.test(from);
        double low = 0;
        double high = 1;
        for (int halving = 0; halving < 24; halving++) {
            double middle = (low + high) / 2;
            if (test.test(from.towards(to, middle)) == atFrom) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return from.towards(to, high);
    }

    private static List<Point> hullOf(List<Point> points) {
        return Arrays.stream(new ConvexHull(
                                points.stream()
                                        .map(each -> new Coordinate(each.x(), each.y()))
                                        .toArray(Coordinate[]::new),
                                new GeometryFactory())
                        .getConvexHull()
                        .getCoordinates())
                .map(each -> new Point(each.x, each.y))
                .toList();
    }
}
