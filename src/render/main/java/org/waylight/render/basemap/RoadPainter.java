package org.waylight.render.basemap;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.BaseMap;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadInfo;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Structure;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/**
 * Paints the roads and railways of the base map: first the tunnels, then all that lies on the ground, and then the
 * bridges. On each of these levels all casings come before all fills, so that streets flow together where they meet.
 */
final class RoadPainter {
    private static final double TUNNEL_OPACITY = 0.4;
    private static final double LEAST_SCALE_FOR_TRAMS = 0.5;
    private static final double LEAST_SCALE_FOR_SLEEPERS = 0.6;

    private final Pen pen;
    private final BaseMap baseMap;
    private final double scale;
    private final Path2D ferries = new Path2D.Float();

    /** The lines of each style are drawn as one shape, which is faster and lets faint ones overlap evenly. */
    private final Map<Structure, Map<RoadStyle, Path2D>> lines = new EnumMap<>(Structure.class);

    private RoadPainter(Pen pen, BaseMap baseMap) {
        this.pen = pen;
        this.baseMap = baseMap;
        scale = pen.view.scale();
    }

    /** Takes the roads that may be in view. */
    static void paint(Pen pen, RoadMap map, int[] roads) {
        Network network = map.network();
        if (!network.projection().onEarth()) {
            paintGraph(pen, network, roads);
            return;
        }
        RoadPainter painter = new RoadPainter(pen, map.baseMap());
        for (int road : roads) {
            painter.add(network, road);
        }
        for (MapFeature street : map.baseMap().featuresIn(FeatureKind.STREET, pen.area(Pen.WIDEST_ROAD / 2))) {
            pen.append(
                    painter.pathOf(
                            street.info().structure(),
                            RoadStyle.of(street.info().roadClass())),
                    street);
        }
        pen.dashes(Palette.translucent(MapColour.WATER_NAME.in(pen.palette), 0.55), 1, 6, 5);
        pen.graphics.draw(painter.ferries);
        List.of(Structure.TUNNEL, Structure.GROUND, Structure.BRIDGE).forEach(painter::paintLevel);
    }

    /** A map that is not on Earth is a graph, whose roads have no width. */
    private static void paintGraph(Pen pen, Network network, int[] roads) {
        pen.stroke(MapColour.MAJOR_LINE.in(pen.palette), pen.weight());
        Arrays.stream(roads).forEach(road -> pen.road(network.shapes(), road));
    }

    /** The lines that stand for a square are left out if the base map has the squares themselves. */
    private void add(Network network, int road) {
        RoadInfo info = network.info(road);
        RoadStyle style = RoadStyle.of(info.roadClass());
        if (info.roadClass() == RoadClass.FERRY) {
            pen.append(ferries, network.shapes(), road);
        } else if (info.structure() == Structure.SQUARE) {
            if (baseMap.features(FeatureKind.SQUARE).isEmpty()) {
                pen.append(pathOf(Structure.GROUND, RoadStyle.PATH), network.shapes(), road);
            }
        } else if (style.isMajor() || pen.canShow(network, road)) {
            pen.append(pathOf(info.structure(), style), network.shapes(), road);
        }
    }

    private Path2D pathOf(Structure level, RoadStyle style) {
        return lines.computeIfAbsent(level, key -> new EnumMap<>(RoadStyle.class))
                .computeIfAbsent(style, key -> new Path2D.Float());
    }

    private void paintLevel(Structure level) {
        Map<RoadStyle, Path2D> roads = lines.getOrDefault(level, Map.of());
        roads.forEach((style, path) -> paintCasing(level, style, path));
        roads.forEach((style, path) -> {
            if (style != RoadStyle.PATH || level == Structure.BRIDGE) {
                paintFill(level, style, path);
            }
        });
        paintRails(level);
    }

    /** A path has no casing unless it is a bridge. It is drawn with the casings, so that streets cover it. */
    private void paintCasing(Structure level, RoadStyle style, Path2D path) {
        double width = style.width(scale);
        double rim = Math.min(1.2, 0.5 + 0.05 * width);
        if (level == Structure.BRIDGE && (style.isCased(scale) || RoadStyle.MINOR.isCased(scale))) {
            pen.graphics.setColor(MapColour.BRIDGE_CASING.in(pen.palette));
            pen.graphics.setStroke(new BasicStroke(
                    (float) (bridgeWidth(style) + 2 * rim + 0.3), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
            pen.graphics.draw(path);
        } else if (style == RoadStyle.PATH) {
            paintFill(level, style, path);
        } else if (level == Structure.TUNNEL && style.isMajor() && style.isCased(scale)) {
            pen.stroke(Palette.translucent(style.casing(pen.palette), TUNNEL_OPACITY), width + 2 * rim);
            pen.graphics.draw(path);
        } else if (level == Structure.GROUND && style.isCased(scale)) {
            pen.stroke(style.casing(pen.palette), width + 2 * rim);
            pen.graphics.draw(path);
        }
    }

    private void paintFill(Structure level, RoadStyle style, Path2D path) {
        double width = style.width(scale);
        Color colour = style.colour(pen.palette, scale);
        if (level == Structure.TUNNEL && style.isMajor() && style.isCased(scale)) {
            pen.stroke(Palette.translucent(colour, TUNNEL_OPACITY), width);
        } else if (level == Structure.TUNNEL) {
            MapColour line = style.isMajor() ? MapColour.MAJOR_LINE : MapColour.PATH;
            pen.dashes(Palette.translucent(line.in(pen.palette), 1.5 * TUNNEL_OPACITY), Math.min(1.6, width), 4, 3);
        } else if (level == Structure.BRIDGE && RoadStyle.MINOR.isCased(scale)) {
            pen.stroke(style.isCased(scale) ? colour : MapColour.MINOR_ROAD.in(pen.palette), bridgeWidth(style));
        } else {
            pen.stroke(colour, width);
        }
        pen.graphics.draw(path);
    }

    /** A footbridge is wider than a path, to have room between its rails. */
    private double bridgeWidth(RoadStyle style) {
        return (style == RoadStyle.PATH ? 1.6 : 1) * style.width(scale);
    }

    private void paintRails(Structure level) {
        Color colour = MapColour.RAILWAY.in(pen.palette);
        Path2D trains = railsOf(FeatureKind.RAILWAY, level);
        if (level == Structure.TUNNEL) {
            pen.dashes(Palette.translucent(colour, TUNNEL_OPACITY), 1, 4, 3);
            pen.graphics.draw(trains);
            return;
        }
        if (scale >= LEAST_SCALE_FOR_TRAMS) {
            pen.stroke(Palette.translucent(colour, 0.55), 0.6 * pen.weight());
            pen.graphics.draw(railsOf(FeatureKind.TRAMWAY, level));
        }
        boolean hasSleepers = scale >= LEAST_SCALE_FOR_SLEEPERS;
        pen.stroke(colour, hasSleepers ? 1.2 * pen.weight() + 0.4 : 0.9);
        pen.graphics.draw(trains);
        if (hasSleepers) {
            pen.dashes(pen.palette.background(), 1.2 * pen.weight() - 0.5, 6, 6);
            pen.graphics.draw(trains);
        }
    }

    private Path2D railsOf(FeatureKind kind, Structure level) {
        Path2D path = new Path2D.Float();
        baseMap.featuresIn(kind, pen.area(4)).stream()
                .filter(track -> track.info().structure() == level)
                .forEach(track -> pen.append(path, track));
        return path;
    }
}
