package org.waylight.formats.osm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.Shapes;
import org.waylight.formats.basemap.MapEdge;
import org.waylight.formats.basemap.Outline;

/** Finds the edge of an OSM file's base map. Lengths are metres, and shares are of the longer side of an area. */
final class OsmExtent {
    /** An extract holds the whole of each way that enters its area. So far past it, buildings still count. */
    private static final double OVERHANG_SHARE = 0.12;

    /** The map reaches no further from its roads than this. */
    private static final double REACH_SHARE = 0.3;

    private static final double LEAST_REACH = 1000;

    /** The margin of a file that declares no area. */
    private static final double MARGIN_SHARE = 0.02;

    private static final double LEAST_MARGIN = 50;

    /** How much of the sea such a file shows at least. */
    private static final double SEA_SHARE = 0.15;

    private static final double LEAST_SEA = 300;
    private static final int JUNCTIONS_TRIED = 500;

    private final OsmData data;
    private final Network network;

    OsmExtent(OsmData data, Network network) {
        this.data = data;
        this.network = network;
    }

    /**
     * The area that the file declares, with the buildings just outside it. If it declares none, or one that misses most
     * of the roads, it is the area of the roads and of what lies near them.
     */
    Bounds find() {
        Bounds declared = declared();
        if (!(declared.width() > 0 && declared.height() > 0) || !holdsMostJunctions(declared)) {
            return ofContents();
        }
        Bounds near = grown(declared, OVERHANG_SHARE, 0);
        Bounds held = declared.with(boundsWithin(
                near,
                data.scenery.ways.values().stream()
                        .filter(OsmScenery.Item::isBuilding)
                        .flatMapToLong(building ->
                                Arrays.stream(data.nodesOf(building.id())).limit(1))));
        Bounds reach = grown(network.junctions().bounds(), REACH_SHARE, LEAST_REACH);
        return new Bounds(
                Math.max(held.minX(), reach.minX()), Math.max(held.minY(), reach.minY()),
                Math.min(held.maxX(), reach.maxX()), Math.min(held.maxY(), reach.maxY()));
    }

    /** Ferries, railways and rivers lead far away, so they do not count. */
    private Bounds ofContents() {
        OsmScenery scenery = data.scenery;
        Bounds roads = boundsWithoutFerries();
        Bounds near = grown(roads, REACH_SHARE, LEAST_REACH);
        LongStream ofAreas = scenery.ways.values().stream()
                .filter(way -> way.asArea()
                        .filter(kind -> kind != FeatureKind.BUILT_UP)
                        .isPresent())
                .flatMapToLong(
                        way -> Arrays.stream(data.nodesOf(way.id())).limit(way.isBuilding() ? 1 : Long.MAX_VALUE));
        LongStream ofRelations = scenery.multipolygons.values().stream()
                .filter(relation -> relation.kind().isPresent())
                .flatMap(relation -> relation.members().stream())
                .filter(member -> member.type() == OsmData.Type.WAY)
                .flatMapToLong(way -> Arrays.stream(data.nodesOf(way.id())));
        List<List<Point>> coast = scenery.coastlines.stream()
                .map(way -> pointsOf(Arrays.stream(data.nodesOf(way))).toList())
                .toList();
        Bounds land = roads.with(boundsWithin(near, LongStream.concat(ofAreas, ofRelations)));
        // A coast that passes the town is followed no further than the town reaches.
        boolean isOnCoast =
                coast.stream().anyMatch(line -> !new MapEdge(land).clip(line).isEmpty());
        Bounds sea = seaOff(coast, isOnCoast ? land : near, Math.max(LEAST_SEA, SEA_SHARE * sizeOf(roads)));
        return grown(land.with(sea), MARGIN_SHARE, LEAST_MARGIN);
    }

    /** The box of the coast within an area, with room for some sea to the right of it, and all round an island. */
    private static Bounds seaOff(List<List<Point>> coast, Bounds near, double width) {
        Outline joined = Outline.join(coast);
        MapEdge edge = new MapEdge(near);
        Bounds sea = Bounds.EMPTY;
        for (List<Point> island : joined.rings()) {
            sea = near.grownBy(width).contains(Bounds.of(island))
                    ? sea.with(Bounds.of(island).grownBy(width / 2))
                    : sea;
        }
        for (List<Point> shore : joined.chains().stream()
                .flatMap(chain -> edge.clip(chain).stream())
                .toList()) {
            Point from = shore.get(0);
            Point to = shore.get(shore.size() - 1);
            double share = width / Math.max(width, from.distanceTo(to));
            sea = sea.with(Bounds.of(shore)).with(Outline.rightOf(from, to, share));
        }
        return sea;
    }

    private Bounds boundsWithoutFerries() {
        Shapes shapes = network.shapes();
        Envelope box = new Envelope();
        for (int road = 0; road < network.roadSlots(); road++) {
            if (network.info(road).roadClass() != RoadClass.FERRY) {
                for (int point = shapes.begin(road); point < shapes.end(road); point++) {
                    box.expandToInclude(shapes.x(point), shapes.y(point));
                }
            }
        }
        return box.isNull()
                ? network.junctions().bounds()
                : new Bounds(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    private boolean holdsMostJunctions(Bounds area) {
        Junctions junctions = network.junctions();
        int balance = 0;
        for (int vertex = 0; vertex < junctions.count(); vertex += junctions.count() / JUNCTIONS_TRIED + 1) {
            balance += area.contains(
                            junctions.point(vertex).x(), junctions.point(vertex).y())
                    ? 1
                    : -1;
        }
        return balance > 0;
    }

    /** Empty unless the file declares an area of the Earth. */
    private Bounds declared() {
        List<Point> corners = data.declaredBounds.corners();
        boolean isReal = corners.stream().allMatch(corner -> Projection.isPosition(corner.x(), corner.y()));
        return isReal
                ? Bounds.of(corners.stream().map(network.projection()::project).toList())
                : Bounds.EMPTY;
    }

    private Bounds boundsWithin(Bounds area, LongStream nodes) {
        return Bounds.of(pointsOf(nodes)
                .filter(point -> area.contains(point.x(), point.y()))
                .toList());
    }

    private Stream<Point> pointsOf(LongStream nodes) {
        return nodes.boxed().flatMap(node -> data.pointOf(node, network.projection()).stream());
    }

    private static Bounds grown(Bounds area, double share, double least) {
        return area.grownBy(Math.max(least, share * sizeOf(area)));
    }

    private static double sizeOf(Bounds area) {
        return Math.max(area.width(), area.height());
    }
}
