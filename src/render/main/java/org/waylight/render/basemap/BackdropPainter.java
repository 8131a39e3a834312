package org.waylight.render.basemap;

import java.awt.Color;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Incident;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.zones.ZonesLayer;

/** Paints a {@link Backdrop}: quiet roads, and the layers on them. */
public final class BackdropPainter {
    private static final Set<RoadClass> MAJOR = EnumSet.range(RoadClass.TERTIARY, RoadClass.MOTORWAY);
    private static final double INCIDENT_CELL = 6;
    private static final double INCIDENT_MAX_RADIUS = 11;

    private final Pen pen;
    private final RoadMap map;
    private final Network network;

    private BackdropPainter(Pen pen, RoadMap map) {
        this.pen = pen;
        this.map = map;
        network = map.network();
    }

    public static void paint(Pen pen, Backdrop backdrop) {
        pen.graphics.setBackground(pen.palette.background());
        pen.graphics.clearRect(0, 0, (int) pen.view.width() + 2, (int) pen.view.height() + 2);
        BackdropPainter painter = new BackdropPainter(pen, backdrop.map());
        int[] roads = painter.network.shapes().roadsIn(pen.area(4));
        Optional.ofNullable(backdrop.basemap()).ifPresent(tiles -> tiles.paint(pen, painter.network.projection()));
        if (backdrop.shows(Backdrop.Part.ZONES)) {
            ZonesLayer.zones(pen, backdrop.map());
        }
        Overlay overlay = backdrop.overlay();
        if (overlay != null) {
            overlay.paintGround(pen);
            painter.draw(roads, road -> true, pen.palette.minorRoad(), 1);
            overlay.paintRoads(pen);
        } else if (backdrop.shows(Backdrop.Part.SAFETY)) {
            painter.roadsByLevel(roads);
        } else {
            painter.roadsByClass(roads);
        }
        if (backdrop.shows(Backdrop.Part.HEALTH)) {
            DiagnosticsLayer.paint(pen, backdrop.map());
        }
        if (backdrop.shows(Backdrop.Part.INCIDENTS)) {
            painter.incidents();
        }
        if (backdrop.shows(Backdrop.Part.STREET_NAMES)) {
            StreetNamesLayer.paint(pen, painter.network, roads);
        }
        if (backdrop.shows(Backdrop.Part.POIS)) {
            painter.pois();
        }
    }

    public static void poi(Pen pen, double x, double y, double radius) {
        pen.disc(x, y, radius, pen.palette.mutedText());
        pen.disc(x, y, radius - 1.3, pen.palette.background());
    }

    private void roadsByClass(int[] roads) {
        IntPredicate major = road -> MAJOR.contains(network.info(road).roadClass());
        // With no classes there is nothing for minor roads to stand back from.
        IntPredicate unknown = road -> network.info(road).roadClass() == RoadClass.UNKNOWN;
        draw(roads, major.or(unknown).negate(), pen.palette.minorRoad(), 1);
        draw(roads, unknown, Palette.mix(pen.palette.minorRoad(), pen.palette.majorRoad(), 0.6), 1);
        draw(roads, major, pen.palette.majorRoad(), pen.view.scale() < 0.1 ? 1 : 1.6);
    }

    /** The safer a road, the more it fades, so that hot spots stand out and results stay the brightest lines. */
    private void roadsByLevel(int[] roads) {
        int levels = map.safety().levels();
        for (int level = levels; level >= 1; level--) {
            int drawn = level;
            double safe = levels == 1 ? 1 : (level - 1.0) / (levels - 1);
            Color faded = Palette.mix(
                    pen.palette.level(level, levels),
                    pen.palette == Palette.DARK ? pen.palette.background() : pen.palette.minorRoad(),
                    0.28 + 0.55 * safe);
            draw(
                    roads,
                    road -> map.safety().level(road) == drawn,
                    faded,
                    pen.view.scale() < 0.1 ? 1 : 1.9 - 0.8 * safe);
        }
    }

    private void draw(int[] roads, IntPredicate wanted, Color colour, double width) {
        pen.stroke(colour, width * pen.weight());

        for (int road : roads) {
            if (wanted.test(road) && pen.canShow(network, road)) {
                pen.road(network.shapes(), road);
            }
        }
    }

    /** Incidents that fall together become one disc, with an area that grows with their number. */
    private void incidents() {
        Bounds area = pen.area(INCIDENT_MAX_RADIUS + INCIDENT_CELL);
        double cell = INCIDENT_CELL / pen.view.scale();
        Map<Point, Point> firstInCell = new HashMap<>();
        Map<Point, Double> weights = new LinkedHashMap<>();
        for (Incident incident : map.incidents().all()) {
            Point at = incident.point();
            double weight =
                    area.contains(at.x(), at.y()) ? map.safety().scoring().weightOf(incident) : 0;
            if (weight > 0) {
                weights.merge(
                        firstInCell.computeIfAbsent(
                                new Point(Math.floor(at.x() / cell), Math.floor(at.y() / cell)), key -> at),
                        weight,
                        Double::sum);
            }
        }
        Color colour = Palette.translucent(pen.palette.incident(), 0.5);
        weights.forEach((at, weight) ->
                pen.disc(at, Math.min(INCIDENT_MAX_RADIUS, (0.8 + 0.8 * Math.sqrt(weight)) * pen.weight()), colour));
    }

    private void pois() {
        Bounds area = pen.area(6);
        double radius = pen.view.scale() < 0.1 ? 2.2 : 4;
        map.pois()
                .indices()
                .mapToObj(map.pois()::point)
                .filter(at -> area.contains(at.x(), at.y()))
                .forEach(at -> poi(pen, pen.x(at.x()), pen.y(at.y()), radius));
    }
}
