package org.waylight.render.scene;

import java.awt.Color;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.safety.VoronoiDiagram;
import org.waylight.engine.search.Result;
import org.waylight.engine.trace.Tracer;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.safety.NearestHighlight;
import org.waylight.render.trace.Replay;

/** Something that is drawn anew in every frame, so it may change at any time but should be small. */
public abstract class Highlight {
    public Highlight() {}

    /** Roads that glow; the strength runs from 0 to 1. */
    public static Highlight glow(Network network, List<Leg> legs, double strength) {
        return new Glow(network, legs, strength, List.of());
    }

    /** A cell's roads, and a line from its POI to that of each neighbour. */
    public static Highlight cell(VoronoiDiagram cells, int poi) {
        List<Point> places = Stream.concat(Stream.of(poi), cells.neighboursOf(poi).stream())
                .map(cells.map().pois()::point)
                .toList();
        return new Glow(
                cells.map().network(),
                cells.piecesIn(cell -> cell == poi).stream()
                        .map(VoronoiDiagram.Piece::leg)
                        .toList(),
                0.7,
                places);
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
            public List<Legend.Entry> key(Palette palette) {
                return List.of(Legend.Entry.line(palette.accent(), "chosen road, toward the dot"));
            }
        };
    }

    /** Crosses on places that were pruned. */
    public static Highlight crosses(List<Point> points, String meaning) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                points.forEach(at -> pen.cross(pen.x(at.x()), pen.y(at.y()), pen.palette.pruned()));
            }

            @Override
            public List<Legend.Entry> key(Palette palette) {
                return List.of(new Legend.Entry(13, (pen, x, y) -> pen.cross(x + 4, y, palette.pruned()), meaning));
            }
        };
    }

    /**
     * A wave through some points in their order: the share of them that it has passed runs from 0 to 1, and on as it
     * fades.
     */
    public static Highlight ripple(List<Point> points, double passed) {
        return new Highlight() {
            @Override
            public void paintBelow(Pen pen) {
                int stride = points.size() / 5000 + 1;
                for (int i = 0; i < Math.min(1, passed) * points.size(); i += stride) {
                    double freshness = Math.max(0, 1 - (passed - (double) i / points.size()));
                    pen.disc(
                            points.get(i),
                            1.4 + 2.4 * Math.pow(freshness, 4),
                            Palette.translucent(pen.palette.group(0), freshness));
                }
            }

            @Override
            public List<Legend.Entry> key(Palette palette) {
                return List.of(Legend.Entry.dot(palette.group(0), "list changed"));
            }
        };
    }

    /** Dashed lines from the first point to each of the others. */
    public static Highlight links(Network network, List<Point> points) {
        return new Glow(network, List.of(), 0, points);
    }

    /** One path that stands out from the answer's, coloured by level. */
    public static Highlight path(RoadMap map, Result result) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                AnswerPainter.emphasised(pen, map, result.path(), true);
                pen.disc(map.pois().point(result.poi()), 7, pen.palette.accent());
            }

            @Override
            public boolean isPath() {
                return true;
            }

            @Override
            public boolean wantsQuiet() {
                return true;
            }
        };
    }

    /** The whole path of a step. */
    public static Highlight traced(Replay replay, int step, String meaning) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                pen.stroke(pen.palette.group(2), 4);
                IntStream.iterate(step, each -> each != Tracer.NONE, replay.trace()::parent)
                        .mapToObj(replay::lineOf)
                        .forEach(pen::line);
                pen.ring(replay.pointOf(step), 8, pen.palette.group(2), 2.5);
            }

            @Override
            public List<Legend.Entry> key(Palette palette) {
                return List.of(Legend.Entry.line(palette.group(2), meaning));
            }
        };
    }

    /** A ring that spreads from where the server was asked; the age runs from 0 to 1. */
    public static Highlight call(Point at, double age) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                pen.ring(at, 14 + 70 * age, Palette.translucent(pen.palette.exposed(), 1 - age), 4);
            }
        };
    }

    /** The plain shortest route, to set beside one through the zones. */
    public static Highlight shortest(ZoneRoute route) {
        return new Highlight() {
            @Override
            public void paintBelow(Pen pen) {
                pen.stroke(pen.palette.rival(), 2);
                route.stretches().forEach(stretch -> pen.line(stretch.line()));
            }

            @Override
            public List<Legend.Entry> key(Palette palette) {
                return List.of(Legend.Entry.line(palette.rival(), "shortest route"));
            }
        };
    }

    /** The border of a zone that is picked or being drawn. */
    public static Highlight outline(List<List<Point>> rings) {
        return new Highlight() {
            @Override
            public void paintAbove(Pen pen) {
                pen.stroke(pen.palette.accent(), 3);
                rings.forEach(pen::line);
            }
        };
    }

    public static Highlight nearest(SafestVersusNearest comparison) {
        return new NearestHighlight(comparison);
    }

    /** Under the answer's paths. */
    public void paintBelow(Pen pen) {}

    public void paintAbove(Pen pen) {}

    public List<Legend.Entry> key(Palette palette) {
        return List.of();
    }

    public boolean isPath() {
        return false;
    }

    /** Whether the marks of a search that has ended should make way. */
    public boolean wantsQuiet() {
        return false;
    }

    private static final class Glow extends Highlight {
        private final Network network;
        private final List<Leg> legs;
        private final double strength;
        private final List<Point> linked;

        Glow(Network network, List<Leg> legs, double strength, List<Point> linked) {
            this.network = network;
            this.legs = legs;
            this.strength = strength;
            this.linked = linked;
        }

        @Override
        public void paintBelow(Pen pen) {
            Bounds area = pen.area(400);
            pen.stroke(Palette.translucent(pen.palette.text(), strength), pen.view.scale() < 0.1 ? 1.2 : 2.4);
            for (Leg leg : legs) {
                int first = network.shapes().begin(leg.road());
                if (pen.canShow(network, leg.road())
                        && (legs.size() < 2000
                                || area.contains(
                                        network.shapes().x(first),
                                        network.shapes().y(first)))) {
                    pen.leg(network, leg);
                }
            }
            for (int i = linked.size() - 1; i >= 0; i--) {
                pen.dashes(pen.palette.text(), 1.2);
                pen.line(List.of(linked.get(0), linked.get(i)));
                pen.disc(linked.get(i), i == 0 ? 9 : 6.5, pen.palette.background());
                pen.disc(linked.get(i), i == 0 ? 7 : 4.5, i == 0 ? pen.palette.accent() : pen.palette.text());
            }
        }
    }
}
