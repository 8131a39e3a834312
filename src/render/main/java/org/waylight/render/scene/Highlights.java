package org.waylight.render.scene;

import java.awt.Color;
import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Shapes;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.trace.Replay;

/** The highlights that any question may use. */
public final class Highlights {
    /** With more legs than this, those out of view are skipped. */
    private static final int MANY_LEGS = 2000;

    private Highlights() {}

    /** Roads that glow; the strength runs from 0 to 1. */
    public static Highlight glow(Network network, List<Leg> legs, double strength) {
        return new Highlight() {
            @Override
            public void paintBelow(Pen pen) {
                Bounds area = pen.area(400);
                Shapes shapes = network.shapes();
                pen.stroke(Palette.translucent(pen.palette.text(), strength), pen.view.scale() < 0.1 ? 1.2 : 2.4);
                for (Leg leg : legs) {
                    int first = shapes.begin(leg.road());
                    if (pen.canShow(network, leg.road())
                            && (legs.size() < MANY_LEGS || area.contains(shapes.x(first), shapes.y(first)))) {
                        pen.leg(network, leg);
                    }
                }
            }
        };
    }

    /** A dot on the first point, and a dashed line from it to each of the others. */
    public static Highlight links(List<Point> points) {
        return new Highlight() {
            @Override
            public void paintBelow(Pen pen) {
                for (int i = points.size() - 1; i >= 0; i--) {
                    pen.dashes(pen.palette.text(), 1.2);
                    pen.line(List.of(points.get(0), points.get(i)));
                    Point place = points.get(i);
                    double radius = i == 0 ? 9 : 6.5;
                    pen.reserving(() -> pen.disc(place, radius, pen.palette.background()));
                    pen.disc(points.get(i), i == 0 ? 7 : 4.5, i == 0 ? pen.palette.accent() : pen.palette.text());
                }
            }
        };
    }

    /** One leg, with a dot on the end that it leads to. */
    public static Highlight road(Network network, Leg leg) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                pen.stroke(pen.palette.accent(), 9);
                pen.leg(network, leg);
                pen.stroke(Color.WHITE, 2.5);
                pen.leg(network, leg);
                pen.disc(network.pointAt(Location.onRoad(leg.road(), leg.toMm())), 6, Color.WHITE);
            }

            @Override
            public List<LegendEntry> legend(Palette palette) {
                return List.of(LegendEntry.line(palette.accent(), "chosen road, toward the dot"));
            }
        };
    }

    /** The places at which the debugger stops. */
    public static Highlight stops(List<Point> points) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                for (Point at : points) {
                    pen.disc(at, 7, pen.palette.casing());
                    pen.disc(at, 5, pen.palette.incident());
                }
            }

            @Override
            public List<LegendEntry> legend(Palette palette) {
                return List.of(LegendEntry.dot(palette.incident(), "breakpoint"));
            }
        };
    }

    /** Crosses on some points, with their meaning in the legend. */
    public static Highlight crosses(List<Point> points, String meaning) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                points.forEach(at -> pen.cross(pen.x(at.x()), pen.y(at.y()), pen.palette.pruned()));
            }

            @Override
            public List<LegendEntry> legend(Palette palette) {
                return List.of(LegendEntry.cross(palette.pruned(), meaning));
            }
        };
    }

    /** The whole path of a step, back to where it began. */
    public static Highlight traced(Replay replay, int step, String meaning) {
        return new TracedPath(replay, step, meaning, Palette::figure);
    }

    /** Nothing but a {@link Highlight#title title}. Two with the same words are equal, so they need no new frame. */
    public record Title(String title, boolean hidesLegend) implements Highlight {}

    /** The border of something that is picked or being drawn. */
    public static Highlight outline(List<List<Point>> rings) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                pen.stroke(pen.palette.accent(), 3);
                rings.forEach(pen::line);
            }
        };
    }
}
