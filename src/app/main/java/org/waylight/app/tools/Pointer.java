package org.waylight.app.tools;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.render.canvas.Viewport;

/**
 * A place on the screen, and what lies under it on the map.
 *
 * @param isShown whether a POI is drawn, since one that is not must not hide the road under it
 */
public record Pointer(RoadMap map, Viewport view, double x, double y, IntPredicate isShown) {
    public static final double REACH = 12;
    private static final int FEW_JUNCTIONS = 200;

    public Point point() {
        return view.toMap(x, y);
    }

    public boolean isOver(Point other) {
        return other.distanceTo(point()) * view.scale() <= REACH;
    }

    public Optional<Shapes.ClosestPoint> road() {
        return Optional.ofNullable(map.network().shapes().nearest(point(), REACH / view.scale(), road -> true));
    }

    public Optional<Location> place() {
        return road().map(foot ->
                Location.onRoad(foot.road(), (int) (foot.share() * map.network().lengthMm(foot.road()))));
    }

    /** A junction that it is right on, or else a place on a road. */
    public Optional<Location> junctionOrRoad() {
        return junction()
                .filter(vertex ->
                        map.network().junctions().point(vertex).distanceTo(point()) * view.scale() <= REACH / 2)
                .map(Location::atVertex)
                .or(this::place);
    }

    /** The nearer end of the nearest road, from somewhat further off; on a small map, also a junction with no road. */
    Optional<Integer> junction() {
        Network network = map.network();
        if (network.junctions().count() <= FEW_JUNCTIONS) {
            return IntStream.range(0, network.junctions().count())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            vertex -> network.junctions().point(vertex).distanceTo(point())));
        }
        return Optional.ofNullable(network.shapes().nearest(point(), 3 * REACH / view.scale(), road -> true))
                .flatMap(foot -> Stream.of(network.from(foot.road()), network.to(foot.road()))
                        .min(Comparator.comparingDouble(
                                vertex -> network.junctions().point(vertex).distanceTo(point()))));
    }

    /** The nearest visible POI within reach. It stands on a road or a junction, so only those near by need be asked. */
    public Optional<Integer> poi() {
        Network network = map.network();
        Adjacency approaches = map.pois().approaches();
        return Arrays.stream(network.shapes().roadsIn(Bounds.around(point(), REACH / view.scale())))
                .flatMap(road -> IntStream.of(network.from(road), network.to(road)))
                .distinct()
                .flatMap(vertex -> IntStream.range(approaches.begin(vertex), approaches.end(vertex)))
                .mapToObj(move -> approaches.neighbour(move) - network.vertexCount())
                .filter(poi -> isOver(map.pois().point(poi)) && isShown.test(poi))
                .min(Comparator.comparingDouble(poi -> map.pois().point(poi).distanceTo(point())));
    }
}
