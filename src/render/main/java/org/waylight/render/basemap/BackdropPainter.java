package org.waylight.render.basemap;

import java.awt.Color;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadClass;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Paints a {@link Backdrop}: quiet roads, with its layers under and over them. */
public final class BackdropPainter {
    private static final Set<RoadClass> MAJOR = EnumSet.range(RoadClass.TERTIARY, RoadClass.MOTORWAY);

    private BackdropPainter() {}

    public static void paint(Pen pen, Backdrop backdrop) {
        pen.graphics.setBackground(pen.palette.background());
        pen.graphics.clearRect(0, 0, (int) pen.view.width() + 2, (int) pen.view.height() + 2);
        Network network = backdrop.map().network();
        int[] roads = pen.roadsOf(network);
        Optional.ofNullable(backdrop.rasterTiles()).ifPresent(tiles -> tiles.paint(pen, network.projection()));
        for (MapLayer.Depth depth : MapLayer.Depth.values()) {
            List<MapLayer> layers = MapLayers.bottomUp().stream()
                    .filter(layer -> layer.depth() == depth && backdrop.shows(layer))
                    .toList();
            if (depth == MapLayer.Depth.ROADS && layers.isEmpty()) {
                plainRoads(pen, backdrop, roads);
            }
            layers.forEach(layer -> layer.paint(pen, backdrop.map(), roads));
        }
    }

    static void strokeRoads(Pen pen, Network network, int[] roads, IntPredicate wanted, Color colour, double width) {
        pen.stroke(colour, width * pen.weight());
        for (int road : roads) {
            if (wanted.test(road) && pen.canShow(network, road)) {
                pen.road(network.shapes(), road);
            }
        }
    }

    private static void plainRoads(Pen pen, Backdrop backdrop, int[] roads) {
        Network network = backdrop.map().network();
        Overlay overlay = backdrop.overlay();
        if (overlay != null) {
            overlay.paintGround(pen);
            strokeRoads(pen, network, roads, road -> true, pen.palette.minorRoad(), 1);
            overlay.paintRoads(pen);
            return;
        }
        IntPredicate major = road -> MAJOR.contains(network.info(road).roadClass());
        // With no classes there is nothing for minor roads to stand back from.
        IntPredicate unknown = road -> network.info(road).roadClass() == RoadClass.UNKNOWN;
        IntPredicate ferry = road -> network.info(road).roadClass() == RoadClass.FERRY;
        pen.dashes(pen.palette.minorRoad(), pen.weight(), 8, 6);
        Arrays.stream(roads).filter(ferry).forEach(road -> pen.road(network.shapes(), road));
        strokeRoads(pen, network, roads, major.or(unknown).or(ferry).negate(), pen.palette.minorRoad(), 1);
        strokeRoads(
                pen, network, roads, unknown, Palette.mix(pen.palette.minorRoad(), pen.palette.majorRoad(), 0.6), 1);
        strokeRoads(pen, network, roads, major, pen.palette.majorRoad(), pen.view.scale() < 0.1 ? 1 : 1.6);
    }
}
