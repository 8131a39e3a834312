package org.waylight.render.scene;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.trace.FigurePainter;

/** Paints the results found so far, each with its path and rank, and the start. */
public final class AnswerPainter {
    /** In place of a selected rank: all paths stand back, for one that is drawn by something else. */
    public static final int ALL_THIN = -2;

    private static final double BADGE_RADIUS = 10;
    private static final int MOST_NAMES = 12;

    /** More than this would hide the map and slow each frame; the list has them all. */
    private static final int MOST_PATHS = 200;

    private static final double SAME_SPOT_METRES = 1e-3;

    private record Run(Color colour, List<Point> line) {}

    private final Pen pen;
    private final Answer answer;
    private final RoadMap map;

    private final boolean overColours;

    /** @param overColours whether the roads beneath have colours that a path must be set off from */
    public AnswerPainter(Pen pen, Answer answer, boolean overColours) {
        this.overColours = overColours;
        this.pen = pen;
        this.answer = answer;
        map = answer.map();
    }

    public void paths(int found, int selected) {
        boolean byLevel = answer.query().algorithm().question().usesSafety();
        List<Leg> legs = answer.results().stream()
                .limit(Math.min(found, MOST_PATHS))
                .flatMap(result -> result.path().stream())
                .distinct()
                .toList();
        List<Run> runs = runsOf(pen, map, legs, byLevel);
        if (selected == ALL_THIN) {
            path(pen, runs, 1.6);
            return;
        }
        if (selected < 0 || selected >= found) {
            if (overColours && pen.palette == Palette.DARK) {
                pen.stroke(pen.palette.text(), 8.4);
                joined(runs).forEach(pen::line);
            }
            path(pen, runs, 3.6);
            return;
        }
        path(pen, runs, 1.6);
        emphasised(pen, map, answer.results().get(selected).path(), byLevel);
    }

    public static void emphasised(Pen pen, RoadMap map, List<Leg> legs, boolean byLevel) {
        List<Run> runs = runsOf(pen, map, legs, byLevel);
        pen.stroke(pen.palette.accent(), 12);
        joined(runs).forEach(pen::line);
        path(pen, runs, 4.5);
    }

    private static void path(Pen pen, List<Run> runs, double width) {
        pen.stroke(pen.palette.casing(), width + (pen.palette == Palette.DARK ? 3 : 2));
        joined(runs).forEach(pen::line);
        for (Run run : runs) {
            pen.stroke(run.colour, width);
            pen.line(run.line);
        }
    }

    /** The legs in view, joined up: one long line is far cheaper to draw than many short ones with round ends. */
    private static List<Run> runsOf(Pen pen, RoadMap map, List<Leg> legs, boolean byLevel) {
        Bounds area = pen.area(8);
        List<Run> runs = new ArrayList<>();
        for (Leg leg : legs) {
            List<Point> line = map.network().lineOf(leg);
            if (area.overlaps(Bounds.of(line))) {
                Safety safety = map.safety();
                extend(
                        runs,
                        byLevel
                                ? pen.palette.level(safety.level(leg.road()), safety.levels())
                                : pen.palette.plainPath(),
                        line);
            }
        }
        return runs;
    }

    private static List<List<Point>> joined(List<Run> runs) {
        List<Run> plain = new ArrayList<>();
        runs.forEach(run -> extend(plain, Color.BLACK, run.line));
        return plain.stream().map(Run::line).toList();
    }

    private static void extend(List<Run> runs, Color colour, List<Point> line) {
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null
                && last.colour.equals(colour)
                && last.line.get(last.line.size() - 1).distanceTo(line.get(0)) < SAME_SPOT_METRES) {
            last.line.addAll(line.subList(1, line.size()));
        } else {
            runs.add(new Run(colour, new ArrayList<>(line)));
        }
    }

    public void badges(int found, int selected) {
        List<Integer> ranks = IntStream.concat(
                        IntStream.of(selected).filter(rank -> rank >= 0 && rank < found),
                        IntStream.range(0, Math.min(found, MOST_PATHS)))
                .distinct()
                .boxed()
                .toList();
        List<Rectangle2D> taken = new ArrayList<>();
        ranks.forEach(rank -> taken.add(square(pointOf(rank), BADGE_RADIUS)));
        taken.add(square(map.network().pointAt(answer.query().from()), BADGE_RADIUS));
        ranks.stream().limit(MOST_NAMES).forEach(rank -> name(rank, taken));
        for (int i = ranks.size() - 1; i >= 0; i--) {
            int rank = ranks.get(i);
            Point at = pointOf(rank);
            pen.disc(at, BADGE_RADIUS + 2, pen.palette.background());
            pen.disc(at, BADGE_RADIUS, rank == selected ? pen.palette.accent() : pen.palette.text());
            String number = Integer.toString(rank + 1);
            Font font = Fonts.bold(number.length() > 2 ? 9 : 12);
            pen.text(
                    number,
                    font,
                    rank == selected ? Color.WHITE : pen.palette.background(),
                    pen.x(at.x()) - pen.widthOf(number, font) / 2,
                    pen.y(at.y()));
        }
    }

    /** A route's end, and the start on its road, tied to the point that the user chose if that is elsewhere. */
    public void start(@Nullable Point pin) {
        Point start = pin != null && answer.query().algorithm().question().isMoving()
                ? Snap.find(map.network(), pin, Snap.DEFAULT_LIMIT_METRES)
                        .map(snap -> map.network().pointAt(snap.location()))
                        .orElse(pin)
                : answer.query().points(map).get(0);
        if (answer.query().algorithm().question().usesZones()) {
            Point end = answer.query().points(map).get(1);
            pen.disc(end, 17, Palette.translucent(pen.palette.text(), 0.2));
            pen.disc(end, 9.5, pen.palette.text());
            pen.graphics.setColor(pen.palette.background());
            pen.graphics.fill(new Rectangle2D.Double(pen.x(end.x()) - 4, pen.y(end.y()) - 4, 8, 8));
        }
        if (pin != null && pin.distanceTo(start) * pen.view.scale() > 8) {
            pen.dashes(pen.palette.text(), 1.3);
            pen.line(List.of(pin, start));
            pen.disc(pin, 3.5, pen.palette.text());
            String away = Units.distance(map.network().projection().groundMetres(pin, start)) + " to the road";
            Font font = Fonts.regular(11);
            double width = pen.widthOf(away, font) + 10;
            tag(
                    away,
                    font,
                    new Rectangle2D.Double(
                            pen.x(pin.x()) - width / 2, pen.y(pin.y()) + (pin.y() > start.y() ? -28 : 10), width, 18));
        }
        FigurePainter.client(pen, pen.x(start.x()), pen.y(start.y()));
    }

    private void name(int rank, List<Rectangle2D> taken) {
        String title = map.pois().get(answer.results().get(rank).poi()).title();
        String text = title.length() > 32 ? title.substring(0, 31) + "…" : title;
        Font font = Fonts.regular(12.5f);
        double width = pen.widthOf(text, font) + 10;
        double x = pen.x(pointOf(rank).x());
        double y = pen.y(pointOf(rank).y());
        double gap = BADGE_RADIUS + 3;
        Rectangle2D screen = new Rectangle2D.Double(0, 0, pen.view.width(), pen.view.height());
        Stream.of(
                        new Point(x + gap, y - 10),
                        new Point(x - gap - width, y - 10),
                        new Point(x - width / 2, y - gap - 20),
                        new Point(x - width / 2, y + gap))
                .map(corner -> new Rectangle2D.Double(corner.x(), corner.y(), width, 20))
                .filter(box -> screen.contains(box) && taken.stream().noneMatch(box::intersects))
                .findFirst()
                .ifPresent(box -> {
                    taken.add(box);
                    tag(text, font, box);
                });
    }

    private void tag(String text, Font font, Rectangle2D box) {
        pen.tag(text, font, pen.palette.text(), box);
    }

    private Point pointOf(int rank) {
        return map.pois().point(answer.results().get(rank).poi());
    }

    private Rectangle2D square(Point at, double radius) {
        return new Rectangle2D.Double(pen.x(at.x()) - radius, pen.y(at.y()) - radius, 2 * radius, 2 * radius);
    }
}
