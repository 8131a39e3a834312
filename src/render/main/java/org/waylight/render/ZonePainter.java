package org.waylight.render;

import java.awt.Color;
import java.awt.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.zones.Route;
import org.waylight.engine.zones.ZoneField;

/** Paints the zones, a route through them, and the figures of a note. */
final class ZonePainter {
    private ZonePainter() {}

    /** The lower a zone's own alpha, the stronger its colour. */
    static void zones(Pen pen, RoadMap map) {
        ZoneField field = ZoneField.shared(map);
        List<Shape> outlines = new ArrayList<>();
        field.forEachIn(pen.area(2), zone -> {
            Bounds box = field.region(zone).bounds();
            double size = Math.max(box.width(), box.height()) * pen.view.scale();
            if (size < 3) {
                pen.disc(box.centre(), 1.3, pen.palette.zone());
            } else {
                outlines.add(pen.shape(field.region(zone).rings((int) Math.min(720, 12 + 6 * Math.sqrt(size)))));
                pen.graphics.setColor(fill(pen.palette, field.zone(zone).alpha().orElse(0)));
                pen.graphics.fill(outlines.get(outlines.size() - 1));
            }
        });
        pen.stroke(Palette.mix(pen.palette.zone(), pen.palette.background(), 0.4), 1);
        outlines.forEach(pen.graphics::draw);
    }

    /** Out of the zones it is broken as well as coloured. */
    static void route(Pen pen, Route route) {
        pen.stroke(pen.palette.background(), 8);
        route.stretches().forEach(stretch -> pen.line(stretch.line()));
        for (Route.Stretch stretch : route.stretches()) {
            if (stretch.inside()) {
                pen.stroke(pen.palette.sheltered(), 4.5);
            } else {
                pen.dashes(pen.palette.exposed(), 4, 9, 3);
            }
            pen.line(stretch.line());
        }
    }

    static void figures(Pen pen, List<Figure> figures) {
        for (Figure figure : figures) {
            switch (figure.kind()) {
                case LINE -> {
                    pen.stroke(pen.palette.plainPath(), 2.4);
                    pen.line(figure.points());
                }
                case SHADE, DIM -> {
                    boolean dims = figure.kind() == Figure.Kind.DIM;
                    Shape area = pen.shape(List.of(figure.points()));
                    Color colour = dims ? pen.palette.background() : pen.palette.pruned();
                    pen.graphics.setColor(Palette.translucent(colour, dims ? 0.7 : 0.07));
                    pen.graphics.fill(area);
                    pen.stroke(Palette.translucent(colour, 0.7), dims ? 2 : 1.2);
                    pen.graphics.draw(area);
                }
                case CROSSES ->
                    figure.points().forEach(at -> pen.cross(pen.x(at.x()), pen.y(at.y()), pen.palette.pruned()));
            }
        }
    }

    static List<Legend.Entry> key(Palette palette, List<Figure> figures) {
        return figures.stream()
                .map(Figure::kind)
                .distinct()
                .sorted()
                .flatMap(kind -> switch (kind) {
                    case LINE -> Stream.of(Legend.Entry.line(palette.plainPath(), "line so far"));
                    case SHADE ->
                        Stream.of(Legend.Entry.area(
                                Palette.mix(palette.pruned(), palette.background(), 0.8),
                                palette.pruned(),
                                "beyond a hyperbola"));
                    case CROSSES, DIM -> Stream.<Legend.Entry>empty();
                })
                .toList();
    }

    static Legend.Entry zoneKey(Palette palette) {
        return Legend.Entry.area(fill(palette, 0), palette.zone(), "zone");
    }

    private static Color fill(Palette palette, double alpha) {
        return Palette.mix(palette.zone(), palette.background(), 0.8 + 0.15 * alpha);
    }
}
