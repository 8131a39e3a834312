package org.waylight.render.diagram;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Question;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.QuestionRenderer;

/** Which maps are drawn as diagrams, and how large their junctions are then. */
public final class Diagram {
    /** The most junctions whose names and labels can all be read at once. */
    public static final int MOST_JUNCTIONS = 40;

    private static final int MOST_ROADS = 100;

    /** The room for labels round a graph, as a share of its longer side. */
    private static final double LABEL_ROOM = 0.11;

    private Diagram() {}

    /** Whether a map is a graph on a plane that is small enough to show every number. */
    public static boolean suits(RoadMap map) {
        Network network = map.network();
        return !network.projection().onEarth()
                && network.junctions().count() <= MOST_JUNCTIONS
                && network.roadCount() <= MOST_ROADS
                && map.pois().count() <= MOST_JUNCTIONS
                && map.baseMap().features().isEmpty();
    }

    /** The layers that a question opens with on a map. A small graph opens as a diagram. */
    public static Set<MapLayer> usualLayers(Question question, RoadMap map) {
        Set<MapLayer> layers = new HashSet<>(QuestionRenderer.of(question).usualLayers(map));
        if (suits(map) && map.network().roadCount() > 0) {
            layers.add(NumbersLayer.LAYER);
            // Levels would crowd every weight, so they are left to the questions that ask for them.
            if (!QuestionRenderer.of(question).mindsSafety()) {
                layers.remove(SafetyLayer.LAYER);
            }
        }
        return layers;
    }

    /** The area that shows a graph whole, with its labels. */
    public static Bounds areaOf(RoadMap map) {
        Bounds junctions = map.network().junctions().bounds();
        return junctions.grownBy(LABEL_ROOM * Math.max(junctions.width(), junctions.height()));
    }

    /** The junction whose disc covers a point of the map. */
    public static OptionalInt junctionAt(Network network, Viewport view, Point point) {
        double reach = radiusOfJunctions(network, view) / view.scale();
        return IntStream.range(0, network.junctions().count())
                .filter(vertex -> network.junctions().point(vertex).distanceTo(point) <= reach)
                .findFirst();
    }

    /** The road whose drawn line passes nearest to a point of the map, if one is within reach. */
    public static OptionalInt roadAt(Network network, Point point, double reach) {
        return new RoadLines(network).nearest(point, reach);
    }

    /**
     * In screen units. The discs shrink as the two closest junctions near each other, so that they do not touch, and in
     * a low view, so that their labels have room.
     */
    static double radiusOfJunctions(Network network, Viewport view) {
        Junctions junctions = network.junctions();
        double closest = Double.MAX_VALUE / Viewport.MAX_SCALE;
        for (int one = 0; one < junctions.count(); one++) {
            for (int other = 0; other < one; other++) {
                closest = Math.min(closest, junctions.point(one).distanceTo(junctions.point(other)));
            }
        }
        double apart = closest * view.scale();
        double largest = Math.min(32, view.height() / 20);
        return Math.max(9, Math.min(0.27 * apart, Math.max(19, Math.min(largest, 0.19 * apart))));
    }
}
