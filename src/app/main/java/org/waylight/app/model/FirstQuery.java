package org.waylight.app.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.Catalog;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.formats.BundledMap;

/** A start, a d_c and an r that give a map a first search worth watching, and the area that it covers. */
public record FirstQuery(Point start, double limitMetres, double rangeMetres, Bounds area) {
    /** Kungsparken: central, with paths of every kind round it. */
    private static final Point GOTHENBURG_START = new Point(11.9641, 57.7004);

    private static final double ROOM_FOR_DETOURS = 1.8;

    public static FirstQuery on(RoadMap map) {
        Network network = map.network();
        if (network.roadCount() == 0) {
            Bounds ground = network.junctions().bounds();
            return new FirstQuery(
                    new Point(ground.minX(), ground.minY()).towards(ground.centre(), 0.5),
                    SafestNearby.DC.preset(),
                    Exits.R.preset(),
                    ground);
        }
        Point middle = middleOf(map);
        Shapes.ClosestPoint foot = network.shapes()
                .nearest(middle, 1e9, road -> network.isInMainNetwork(road) || network.roadCount() == 1);
        Point start = foot == null
                ? network.junctions().point(0)
                : network.shapes().pointAt(foot.road(), Math.max(0.3, Math.min(0.7, foot.share())));
        Optional<Snap> snap = Snap.find(network, start, Snap.DEFAULT_LIMIT_METRES);
        List<Result> nearest = snap.map(at -> new Solver()
                        .answer(map, Query.of(Catalog.algorithm("nearest", "ine"), at.location()))
                        .results())
                .orElse(List.of());
        double reach = nearest.isEmpty()
                ? 0
                : Units.metres(nearest.get(nearest.size() - 1).lengthMm());
        if (reach == 0) {
            return new FirstQuery(
                    start,
                    SafestNearby.DC.preset(),
                    Exits.R.preset(),
                    network.junctions().bounds());
        }
        double limit = new BigDecimal(reach * ROOM_FOR_DETOURS)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
        Bounds whole = network.junctions().bounds();
        return new FirstQuery(
                start,
                limit,
                rangeAmong(nearest),
                2 * reach > Math.min(whole.width(), whole.height())
                        ? whole
                        : Bounds.around(start, Math.max(reach * 1.25, Math.min(250, whole.height() / 4))));
    }

    /** Midway across the widest gap between two places, which leaves the largest safe region. */
    private static double rangeAmong(List<Result> nearest) {
        return IntStream.range(1, nearest.size())
                .boxed()
                .max(Comparator.comparingDouble(rank ->
                        nearest.get(rank).amount() - nearest.get(rank - 1).amount()))
                .map(rank -> Math.ceil(
                        (nearest.get(rank).amount() + nearest.get(rank - 1).amount()) / 2))
                .orElse(2 * nearest.get(0).amount());
    }

    /** Across the first view from the start, on a road if there are any. */
    public Point endOn(Network network) {
        Point far = network.roadCount() == 0
                ? new Point(area.maxX(), area.maxY()).towards(area.centre(), 0.2)
                : new Point(start.x() + 0.2 * area.width(), start.y() + 0.5 * area.height());
        return Optional.ofNullable(network.shapes().nearest(far, 1e9, network::isInMainNetwork))
                .map(Shapes.ClosestPoint::point)
                .orElse(network.roadCount() == 0 ? far : start);
    }

    /** The median of the POIs, which is where most of them are. */
    private static Point middleOf(RoadMap map) {
        if (map.title().equals(BundledMap.GOTHENBURG.title())
                && map.network().projection().onEarth()) {
            return map.network().projection().project(GOTHENBURG_START.x(), GOTHENBURG_START.y());
        }
        List<Point> points = map.pois().count() > 0
                ? map.pois().indices().mapToObj(map.pois()::point).toList()
                : IntStream.range(0, map.network().vertexCount())
                        .mapToObj(map.network().junctions()::point)
                        .toList();
        ToDoubleFunction<ToDoubleFunction<Point>> median =
                axis -> points.stream().mapToDouble(axis).sorted().toArray()[points.size() / 2];
        return new Point(median.applyAsDouble(Point::x), median.applyAsDouble(Point::y));
    }
}
