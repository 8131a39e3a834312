package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.verify.BruteForce;

/**
 * The cost of the cheapest line across open ground, by the Floyd-Warshall algorithm on a complete graph.
 *
 * <p>If all zones are free, the graph's nodes are the zones and the two ends, its edges are the gaps between them, and
 * the cost is exact. Otherwise the nodes are points sampled on the borders, and the best line through them is improved
 * by sliding its corners along their borders. That gives the cost of a real line, and so an upper bound on the best.
 */
final class ZoneCrossingReference extends BruteForce {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private static final int SAMPLES_ON_CIRCLE = 12;

    /** Sliding stops at this fraction of the distance between two samples. */
    private static final double SMALLEST_SLIDE = 1e-3;

    /** All points within a radius of a core: a circle round its centre, or a polygon or an end with radius 0. */
    private record Area(Geometry core, double radius) {
        double gapTo(Area other) {
            return Math.max(0, core.distance(other.core) - radius - other.radius);
        }
    }

    /** A point on a closed curve. The samples lie at the whole-numbered positions. */
    private record Waypoint(DoubleFunction<Point> curve, double position) {
        Point point() {
            return curve.apply(position);
        }
    }

    @Override
    public Question question() {
        return Zones.CROSSING;
    }

    @Override
    public void run(Search search) {
        List<Point> ends = search.query().points(search.map());
        search.conclude(ZoneRouteKind.costing(
                Zones.highestAlpha(search.map(), search.query()) == 0
                        ? costOfGaps(ends, search.map().zones())
                        : costThroughSamples(ends, PlainZoneCost.of(search.map(), search.query()))));
    }

    private static double costOfGaps(List<Point> ends, List<Zone> zones) {
        List<Area> areas = Stream.concat(
                        ends.stream().map(end -> disc(end, 0)), zones.stream().map(ZoneCrossingReference::areaOf))
                .toList();
        List<Area> chain = cheapestChain(areas, Area::gapTo);
        return IntStream.range(1, chain.size())
                .mapToDouble(i -> chain.get(i - 1).gapTo(chain.get(i)))
                .sum();
    }

    private static double costThroughSamples(List<Point> ends, PlainZoneCost prices) {
        List<Waypoint> samples = Stream.concat(
                        ends.stream().map(end -> new Waypoint(position -> end, 0)),
                        prices.zones().stream().flatMap(ZoneCrossingReference::samplesOn))
                .toList();
        List<Waypoint> line = cheapestChain(samples, (from, to) -> prices.ofSegment(from.point(), to.point()));
        for (double slide = 0.5; slide >= SMALLEST_SLIDE; slide /= 2) {
            for (int corner = 1; corner < line.size() - 1; corner++) {
                Point before = line.get(corner - 1).point();
                Point after = line.get(corner + 1).point();
                Waypoint here = line.get(corner);
                line.set(
                        corner,
                        DoubleStream.of(0, -slide, slide)
                                .mapToObj(shift -> new Waypoint(here.curve, here.position + shift))
                                .min(Comparator.comparingDouble(
                                        slid -> prices.ofLine(List.of(before, slid.point(), after))))
                                .orElseThrow());
            }
        }
        return prices.ofLine(line.stream().map(Waypoint::point).toList());
    }

    /** The cheapest way from the first node to the second, where a step costs the same in both directions. */
    private static <T> List<T> cheapestChain(List<T> nodes, ToDoubleBiFunction<T, T> stepCost) {
        int count = nodes.size();
        double[][] costs = new double[count][count];
        int[][] next = new int[count][count];
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                costs[from][to] = to < from ? costs[to][from] : stepCost.applyAsDouble(nodes.get(from), nodes.get(to));
                next[from][to] = to;
            }
        }
        for (int via = 0; via < count; via++) {
            for (int from = 0; from < count; from++) {
                for (int to = 0; to < count; to++) {
                    if (costs[from][via] + costs[via][to] < costs[from][to]) {
                        costs[from][to] = costs[from][via] + costs[via][to];
                        next[from][to] = next[from][via];
                    }
                }
            }
        }
        List<T> chain = new ArrayList<>(List.of(nodes.get(0)));
        for (int node = 0; node != 1; node = next[node][1]) {
            chain.add(nodes.get(next[node][1]));
        }
        return chain;
    }

    private static Stream<Waypoint> samplesOn(Zone zone) {
        if (zone instanceof Zone.Circle circle) {
            return samplesOn(position -> onCircle(circle, position), SAMPLES_ON_CIRCLE);
        }
        return ((Zone.Polygon) zone)
                .rings().stream().flatMap(ring -> samplesOn(position -> onRing(ring, position), ring.size()));
    }

    private static Stream<Waypoint> samplesOn(DoubleFunction<Point> curve, int count) {
        return IntStream.range(0, count).mapToObj(position -> new Waypoint(curve, position));
    }

    private static Point onCircle(Zone.Circle circle, double position) {
        double angle = 2 * Math.PI * position / SAMPLES_ON_CIRCLE;
        return new Point(
                circle.centre().x() + circle.radiusMetres() * Math.cos(angle),
                circle.centre().y() + circle.radiusMetres() * Math.sin(angle));
    }

    private static Point onRing(List<Point> ring, double position) {
        int corner = (int) Math.floor(position);
        return ring.get(Math.floorMod(corner, ring.size()))
                .towards(ring.get(Math.floorMod(corner + 1, ring.size())), position - corner);
    }

    private static Area areaOf(Zone zone) {
        if (zone instanceof Zone.Circle circle) {
            return disc(circle.centre(), circle.radiusMetres());
        }
        return new Area(Polygons.toGeometry(((Zone.Polygon) zone).rings()), 0);
    }

    private static Area disc(Point centre, double radius) {
        return new Area(GEOMETRY.createPoint(new Coordinate(centre.x(), centre.y())), radius);
    }
}
