package org.waylight.render.basemap;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Shapes;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** The one-way roads, each with an arrow at its middle once it is long enough on screen to hold one. */
public record OneWayLayer() implements MapLayer {
    public static final OneWayLayer LAYER = new OneWayLayer();

    /** Further out than this, the arrows of neighbouring streets run into each other. */
    private static final double LEAST_SCALE = 0.25;

    private static final double ARROW = 4.5;
    private static final double SHORTEST_WITH_ARROW = 16;

    @Override
    public String id() {
        return "one_way";
    }

    @Override
    public String title() {
        return "One-way streets";
    }

    @Override
    public Depth depth() {
        return Depth.MARKS;
    }

    @Override
    public boolean isAvailableOn(RoadMap map) {
        return map.network().roads().anyMatch(map.network()::isOneWay);
    }

    @Override
    public void paint(Pen pen, RoadMap map, int[] roads) {
        Network network = map.network();
        Shapes shapes = network.shapes();
        Color colour = pen.palette.text();
        pen.stroke(Palette.mix(colour, pen.palette.background(), 0.35), pen.weight());
        Arrays.stream(roads).filter(network::isOneWay).forEach(road -> pen.road(shapes, road));
        for (int road : roads) {
            double onScreen = network.isOneWay(road) ? shapes.drawnLength(road) * pen.view.scale() : 0;
            if (onScreen >= SHORTEST_WITH_ARROW && pen.view.scale() >= LEAST_SCALE) {
                Point behind = shapes.pointAt(road, 0.5 - ARROW / onScreen);
                Point ahead = shapes.pointAt(road, 0.5 + ARROW / onScreen);
                Point middle = behind.towards(ahead, 0.5);
                arrow(
                        pen,
                        pen.x(middle.x()),
                        pen.y(middle.y()),
                        Math.atan2(behind.y() - ahead.y(), ahead.x() - behind.x()),
                        colour);
            }
        }
    }

    @Override
    public List<List<LegendEntry>> legend(Palette palette, RoadMap map) {
        return List.of(List.of(new LegendEntry(14, (pen, x, y) -> arrow(pen, x + 4, y, 0, palette.text()), "one-way")));
    }

    private static void arrow(Pen pen, double x, double y, double heading, Color colour) {
        Path2D head = new Path2D.Double();
        head.moveTo(ARROW, 0);
        head.lineTo(-ARROW, -0.85 * ARROW);
        head.lineTo(-ARROW / 2, 0);
        head.lineTo(-ARROW, 0.85 * ARROW);
        head.closePath();
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(heading);
        pen.graphics.setColor(colour);
        pen.graphics.fill(place.createTransformedShape(head));
    }
}
