package org.waylight.app.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.SearchGraph;
import org.waylight.engine.search.ShortestPaths;
import org.waylight.engine.search.Solver;
import org.waylight.formats.BundledMap;

/**
 * A start that gives a map a first search worth watching. Each question fits its own settings to it.
 *
 * @param nearestMetres how far the few nearest places are by road, the nearest first; empty if none can be reached
 * @param area what such a search covers
 * @param chosenEnd a destination that was chosen for the map
 */
public record FirstQuery(Point start, List<Double> nearestMetres, Bounds area, Optional<Point> chosenEnd) {
    /**
     * By the title of a bundled map, in degrees. Helsinki's is on the Railway Square, from which most of the nearest
     * hotels are not the safest to walk to. Gothenburg's is in Kungsparken, with paths of every kind round it.
     */
    private static final Map<String, Point> CHOSEN_STARTS = Map.of(
            BundledMap.HELSINKI.title(), new Point(24.9441, 60.17165),
            BundledMap.GOTHENBURG.title(), new Point(11.9641, 57.7004));

    /** Among all of Helsinki's places a search would end within a few doors, so it begins with this kind alone. */
    static final String HELSINKI_KIND = "hotel";

    /** The centre of a first view that holds that search's paths and that the narrow map still fills, and its reach. */
    private static final Point HELSINKI_VIEW = new Point(24.9443, 60.1712);

    private static final double HELSINKI_REACH = 315;

    /** In Kamppi, so that a route there has the city's main street to cross. */
    private static final Point HELSINKI_END = new Point(24.9375, 60.1690);

    private FirstQuery(Point start, List<Double> nearestMetres, Bounds area) {
        this(start, nearestMetres, area, Optional.empty());
    }

    static FirstQuery on(RoadMap map) {
        Network network = map.network();
        if (network.roadCount() == 0) {
            Bounds ground = network.junctions().bounds();
            return new FirstQuery(
                    new Point(ground.minX(), ground.minY()).towards(ground.centre(), 0.5), List.of(), ground);
        }
        Point middle = middleOf(map);
        Shapes.ClosestPoint foot = network.shapes()
                .nearest(middle, 1e9, road -> network.isInMainNetwork(road) || network.roadCount() == 1);
        Point start = foot == null
                ? network.junctions().point(0)
                : network.shapes().pointAt(foot.road(), Math.max(0.3, Math.min(0.7, foot.share())));
        List<Double> nearest = Snap.find(network, start, Snap.DEFAULT_LIMIT_METRES)
                .map(snap -> distancesFrom(snap.location(), map))
                .orElse(List.of());
        double reach = nearest.isEmpty() ? 0 : nearest.get(nearest.size() - 1);
        if (reach == 0) {
            return new FirstQuery(start, List.of(), map.extent());
        }

        if (map.title().equals(BundledMap.HELSINKI.title())
                && chosenStartOf(map).isPresent()) {
            return new FirstQuery(
                    start,
                    nearest,
                    Bounds.around(network.projection().project(HELSINKI_VIEW), HELSINKI_REACH),
                    Optional.of(network.projection().project(HELSINKI_END)));
        }
        Bounds whole = map.extent();
        return new FirstQuery(
                start,
                nearest,
                2 * reach > Math.min(whole.width(), whole.height())
                        ? whole
                        : Bounds.around(start, Math.max(reach * 1.25, Math.min(250, whole.height() / 4))));
    }

    /** Across the first view from the start, on a road if there are any. */
    public Point endOn(Network network) {
        Point far = network.roadCount() == 0
                ? new Point(area.maxX(), area.maxY()).towards(area.centre(), 0.2)
                : chosenEnd.orElse(new Point(start.x() + 0.2 * area.width(), start.y() + 0.5 * area.height()));
        return Optional.ofNullable(network.shapes().nearest(far, 1e9, network::isInMainNetwork))
                .map(Shapes.ClosestPoint::point)
                .orElse(network.roadCount() == 0 ? far : start);
    }

    /** The distances to as many places as a query asks for at first. */
    private static List<Double> distancesFrom(Location start, RoadMap map) {
        SearchGraph graph = new SearchGraph(map, start);
        ShortestPaths paths =
                new ShortestPaths(new Solver().aside(map, Query.of(Catalog.all().get(0), start)), graph);
        return IntStream.generate(paths::nextPoi)
                .limit(Math.min(Question.K.preset().longValue(), map.pois().count()))
                .takeWhile(node -> node != ShortestPaths.EXHAUSTED)
                .mapToObj(node -> Units.metres(paths.distanceMm(node)))
                .toList();
    }

    /** The start that was chosen for the map, or else the median of the POIs, which is where most of them are. */
    private static Point middleOf(RoadMap map) {
        Optional<Point> chosen = chosenStartOf(map);
        if (chosen.isPresent()) {
            return chosen.get();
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

    private static Optional<Point> chosenStartOf(RoadMap map) {
        return Optional.ofNullable(CHOSEN_STARTS.get(map.title()))
                .filter(degrees -> map.network().projection().onEarth())
                .map(map.network().projection()::project)
                .filter(point -> map.network().junctions().bounds().contains(point.x(), point.y()));
    }
}
