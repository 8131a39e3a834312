package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/** Finds the edges of one zone again, with each step traced: by labels on roads, by hyperbolas off them. */
public record EdgeConstruction(String zoneId, double alpha, boolean onRoads) implements Algorithm {
    public static final Question QUESTION = new Demonstration("zone-edges", "A zone's edges", Objective.LENGTH);
    private static final int RAYS = 720;
    private static final int MOST_DIMMED = 3000;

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
        return onRoads
                ? List.of(
                        "queue ← path in the zone",
                        "while a direct path is queued:",
                        "  p ← cheapest path in queue",
                        "  at another zone: add an edge",
                        "  prune at a hyperbola point",
                        "  else queue the roads on")
                : List.of(
                        "take the nearest zone left",
                        "  add an edge to it",
                        "  rule out all past its hyperbola",
                        "until no zone is left");
    }

    @Override
    public void run(Search search) {
        ZoneIndex field = ZoneIndex.of(search.solver(), search.map());
        int zone = IntStream.range(0, field.size())
                .filter(number -> field.zone(number).id().equals(zoneId))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no zone \"" + zoneId + "\""));
        if (onRoads) {
            label(search, field.shape(zone));
        } else {
            drawHyperbolas(search, field, zone);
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
        ContractedRoads hubs = new ContractedRoads(CutRoads.of(search.solver(), search.map()), alpha);
        int gate = IntStream.range(0, hubs.roads.size())
                .filter(node -> hubs.gates.get(hubs.hubOf[node])
                        && hubs.roads.point(node).distanceTo(shape.nearest(hubs.roads.point(node))) < 0.01)
                .boxed()
                .min(Comparator.comparingDouble(node -> hubs.roads.point(node).distanceTo(shape.centre)))
                .map(node -> hubs.hubOf[node])
                .orElseThrow(() -> new InputException("no road leads out of that zone"));
        search.startOver(
                1, () -> "Direct paths spread in blue until they meet a zone, or a way through one is cheaper.");
        HyperbolaLabelling labelling = new HyperbolaLabelling(hubs, true, search);
        List<Figure> figures = new ArrayList<>();
        labelling
                .edgesFrom(gate)
                .forEach(edge -> figures.add(new Figure(
                        Figure.Kind.LINE,
                        Arrays.stream(edge.arcs)
                                .mapToObj(hubs.roads::leg)
                                .flatMap(leg -> hubs.roads.network.lineOf(leg).stream())
                                .toList())));
        String text = Units.count(figures.size(), "edge") + ", and "
                + Units.count(labelling.hyperbolaPoints.size(), "hyperbola point") + ".";
        figures.add(new Figure(
                Figure.Kind.CROSSES,
                labelling.hyperbolaPoints.stream().map(hubs.roads::point).toList()));
        search.tracer().note(2, Note.showing(text, figures));
    }

    private void drawHyperbolas(Search search, ZoneIndex field, int own) {
        ZoneShape from = field.shape(own);
        double reach = 2 * (field.boxes[ZoneIndex.ROOT].width() + field.boxes[ZoneIndex.ROOT].height());
        List<Integer> left = IntStream.range(0, field.size())
                .filter(zone -> zone != own)
                .boxed()
                .sorted(Comparator.comparingDouble(zone -> from.leastGap(field.shape(zone))))
                .limit(MOST_DIMMED)
                .collect(Collectors.toCollection(ArrayList::new));
        List<Figure> figures = new ArrayList<>(
                List.of(new Figure(Figure.Kind.LINE, from.rings(48).get(0))));
        search.tracer().note(1, Note.showing("The other zones are taken nearest first.", figures));
        ZoneGraph.of(search.solver(), search.map(), ZoneGraph.Method.HYPEREDGES, alpha)
                .hyperbolas()
                .findEdges(from, own, (zone, gap, via) -> {
                    ZoneShape.Bridge bridge = from.bridge(field.shape(zone));
                    left.remove(Integer.valueOf(zone));
                    List<Integer> beaten = left.stream()
                            .filter(other -> HyperEdges.beats(via, field.shape(other), from.gap(field.shape(other))))
                            .toList();
                    left.removeAll(Set.copyOf(beaten));
                    figures.add(0, new Figure(Figure.Kind.SHADE, beyond(from, via, reach)));
                    beaten.forEach(other -> figures.add(new Figure(
                            Figure.Kind.DIM, field.shape(other).rings(24).get(0))));
                    figures.add(new Figure(Figure.Kind.LINE, List.of(bridge.from(), bridge.to())));
                    search.tracer()
                            .note(
                                    3,
                                    Note.showing(
                                            "An edge to " + field.zone(zone).id()
                                                    + ". Beyond its hyperbola it is cheaper to go "
                                                    + "through it, which rules out "
                                                    + Units.count(beaten.size(), "more zone") + ".",
                                            figures));
                });
    }

    /** The outline of where going by way of a zone is cheaper, found along rays from a point of that zone. */
    private static List<Point> beyond(ZoneShape from, HyperEdges.Via via, double reach) {
        Point origin = via.shape().nearest(via.shape().centre);
        Predicate<Point> isBeyond =
                at -> via.cost() + at.distanceTo(via.shape().nearest(at)) < at.distanceTo(from.nearest(at));
        return new CircleShape(origin, reach, OptionalDouble.empty())
                .rings(RAYS).get(0).stream()
                        .map(far -> {
                            boolean originIsBeyond = isBeyond.test(origin);
                            double low = 0;
                            double high = 1;
                            for (int halving = 0; halving < 24 && isBeyond.test(far) != originIsBeyond; halving++) {
                                boolean same = isBeyond.test(origin.towards(far, (low + high) / 2)) == originIsBeyond;
                                low = same ? (low + high) / 2 : low;
                                high = same ? high : (low + high) / 2;
                            }
                            return originIsBeyond
                                    ? List.of(origin.towards(far, high))
                                    : isBeyond.test(far) ? List.of(origin.towards(far, high), far) : List.<Point>of();
                        })
                        .flatMap(List::stream)
                        .collect(Collectors.collectingAndThen(
                                Collectors.toList(), points -> isBeyond.test(origin) ? points : hullOf(points)));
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
