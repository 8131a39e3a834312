package org.waylight.render.trace;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Arc2D;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Figure;
import org.waylight.render.canvas.Arcs;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Paints the {@link Figure}s of a note or an answer, and gives their legend. */
public final class FigurePainter {
    private FigurePainter() {}

    public static void paint(Pen pen, Network network, List<Figure> figures) {
        Palette palette = pen.palette;
        for (Figure figure : figures) {
            switch (figure.kind()) {
                case LINE -> {
                    pen.stroke(palette.figure(), 2.4);
                    pen.line(figure.points());
                }
                case PATH -> {
                    roads(pen, network, figure, palette.casing(), 6.5);
                    roads(pen, network, figure, palette.route(), 3.6);
                }
                case SHORTCUTS -> shortcuts(pen, figure.points());
                case RADIUS -> {
                    Point centre = figure.points().get(0);
                    pen.ring(
                            centre,
                            centre.distanceTo(figure.points().get(1)) * pen.view.scale(),
                            palette.mutedText(),
                            1.4);
                }
                case SHADE -> area(pen, figure, palette.pruned(), 0.07, 1.2);
                case DIM -> area(pen, figure, palette.background(), 0.7, 2);
                case TRIP -> roads(pen, network, figure, palette.mutedText(), 2);
                case RANGE -> roads(pen, network, figure, palette.settled(0.15), 1.5);
                case REGION ->
                    roads(pen, network, figure, palette.zone(), figure.legs().size() > 3000 ? 2.2 : 4);
                default -> figure.points().forEach(at -> mark(pen, figure.kind(), pen.x(at.x()), pen.y(at.y())));
            }
        }
    }

    public static List<LegendEntry> legend(Palette palette, List<Figure> figures) {
        return figures.stream()
                .filter(figure -> !figure.points().isEmpty() || !figure.legs().isEmpty())
                .map(Figure::kind)
                .distinct()
                .sorted()
                .map(kind -> switch (kind) {
                    case LINE -> LegendEntry.line(palette.figure(), "line so far");
                    case PATH -> LegendEntry.line(palette.route(), "path");
                    case SHORTCUTS -> LegendEntry.line(palette.shortcut(), "shortcut");
                    case RADIUS -> LegendEntry.area(palette.card(), palette.mutedText(), "straight line so far");
                    case MEETING -> markKey(kind, "where they meet");
                    case SHADE ->
                        LegendEntry.area(
                                Palette.mix(palette.pruned(), palette.background(), 0.8),
                                palette.pruned(),
                                "beyond a hyperbola");
                    case DIM -> LegendEntry.area(palette.background(), palette.majorRoad(), "ruled out");
                    case TRIP -> LegendEntry.line(palette.mutedText(), "trip");
                    case RANGE -> LegendEntry.line(palette.settled(0.15), "in range");
                    case REGION -> LegendEntry.line(palette.zone(), "safe region");
                    case CROSSES -> markKey(kind, "ruled out here");
                    case RINGS -> markKey(kind, "place of note");
                    case INCLUSIVE_EXITS -> markKey(kind, "inclusive exit");
                    case EXCLUSIVE_EXITS -> markKey(kind, "exclusive exit");
                    case CLIENT -> LegendEntry.dot(palette.accent(), "client");
                })
                .toList();
    }

    /** Whether figures of a kind mark single points. */
    public static boolean isMark(Figure.Kind kind) {
        return switch (kind) {
            case MEETING, CROSSES, RINGS, INCLUSIVE_EXITS, EXCLUSIVE_EXITS, CLIENT -> true;
            default -> false;
        };
    }

    /** The mark of a start, or of a client that moves. */
    public static void client(Pen pen, double x, double y) {
        pen.disc(x, y, 17, Palette.translucent(pen.palette.accent(), 0.28));
        pen.disc(x, y, 9.5, Color.WHITE);
        pen.disc(x, y, 7, pen.palette.accent());
    }

    private static LegendEntry markKey(Figure.Kind kind, String text) {
        return new LegendEntry(17, (pen, x, y) -> mark(pen, kind, x + 6, y), text);
    }

    /** An inclusive exit is a full dot and an exclusive one a hollow dot, as the ends of an interval are drawn. */
    private static void mark(Pen pen, Figure.Kind kind, double x, double y) {
        Palette palette = pen.palette;
        switch (kind) {
            case CLIENT -> client(pen, x, y);
            case CROSSES -> pen.cross(x, y, palette.pruned());
            case MEETING -> {
                pen.disc(x, y, 9, palette.background());
                pen.disc(x, y, 7.5, palette.side(1));
                pen.graphics.setColor(palette.side(0));
                pen.graphics.fill(new Arc2D.Double(x - 7.5, y - 7.5, 15, 15, 90, 180, Arc2D.PIE));
                pen.disc(x, y, 3.2, Color.WHITE);
            }
            case RINGS -> {
                pen.disc(x, y, 7, palette.background());
                pen.disc(x, y, 5.5, palette.text());
            }
            default -> {
                pen.disc(x, y, 6.5, palette.background());
                pen.disc(x, y, 5.2, kind == Figure.Kind.INCLUSIVE_EXITS ? palette.exposed() : palette.pruned());
                pen.disc(x, y, kind == Figure.Kind.INCLUSIVE_EXITS ? 0 : 2.9, palette.background());
            }
        }
    }

    private static void shortcuts(Pen pen, List<Point> pairs) {
        for (int i = 0; i < pairs.size(); i += 2) {
            List<Point> arc = Arcs.between(pairs.get(i), pairs.get(i + 1));
            pen.stroke(pen.palette.background(), 6);
            pen.line(arc);
            pen.stroke(pen.palette.shortcut(), 3.2);
            pen.line(arc);
        }
        pairs.forEach(end -> pen.disc(end, 3.2, pen.palette.text()));
    }

    private static void roads(Pen pen, Network network, Figure figure, Color colour, double width) {
        Bounds view = pen.area(4);
        pen.stroke(colour, width);
        for (Leg leg : figure.legs()) {
            int first = network.shapes().begin(leg.road());
            if (Bounds.around(
                            new Point(
                                    network.shapes().x(first), network.shapes().y(first)),
                            network.shapes().drawnLength(leg.road()))
                    .overlaps(view)) {
                pen.leg(network, leg);
            }
        }
    }

    private static void area(Pen pen, Figure figure, Color colour, double opacity, double edge) {
        Shape area = pen.shape(List.of(figure.points()));
        pen.graphics.setColor(Palette.translucent(colour, opacity));
        pen.graphics.fill(area);
        pen.stroke(Palette.translucent(colour, 0.7), edge);
        pen.graphics.draw(area);
    }
}
