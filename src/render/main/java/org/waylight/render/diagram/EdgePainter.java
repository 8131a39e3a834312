package org.waylight.render.diagram;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.canvas.Arcs;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.DiagramMarks;

/** Paints the roads of a diagram in the colours of the paths along them, with their arrowheads and their weights. */
final class EdgePainter {
    /** Where along an edge its weight may stand, the best first. */
    private static final List<Double> SHARES = List.of(0.5, 0.4, 0.6, 0.3, 0.7);

    /** The height of an arc, as a share of the distance between its ends. */
    private static final double RISE = 0.2;

    /** An edge that is no road: a shortcut, a link of an index, or a jump that a search made by one. */
    private record Arc(Location from, Location to, Color colour, String weight, boolean hasDirection) {}

    private final DiagramCanvas canvas;
    private final Pen pen;
    private final Network network;
    private final Optional<DiagramRun> run;
    private final Set<Integer> removed;
    private final List<Arc> arcs = new ArrayList<>();

    EdgePainter(DiagramCanvas canvas, Optional<DiagramRun> run) {
        this.canvas = canvas;
        this.run = run;
        pen = canvas.pen;
        network = canvas.network;
        removed = run.map(shown -> shown.marks.removed()).orElse(Set.of());
    }

    /** Paints a wide band under some roads, as a highlighter would. */
    void paintBand(List<Leg> legs, Color colour) {
        pen.stroke(colour, 0.72 * canvas.unit);
        legs.forEach(leg -> pen.line(canvas.lines.lineOf(leg)));
    }

    void paintLines() {
        Map<Integer, Color> colours = new HashMap<>();
        network.roads().forEach(road -> {
            colours.put(road, faded(canvas.colour(DiagramColour.UNREACHED), road));
            pen.stroke(faded(canvas.colour(DiagramColour.ROAD), road), 0.11 * canvas.unit);
            pen.line(wholeLine(road));
            canvas.take(wholeLine(road));
        });
        run.ifPresent(shown -> paintRun(shown, colours));
        network.roads()
                .filter(network::isOneWay)
                .forEach(road -> arrowhead(wholeLine(road), canvas.radius, requireNonNull(colours.get(road))));
    }

    /** Writes a weight on each stretch between two stops, so that the numbers along any path add up. */
    void paintWeights(Set<Location> stops, boolean withLevels) {
        network.roads().forEach(road -> {
            int[] offsets = IntStream.concat(
                            IntStream.of(0, network.lengthMm(road)),
                            stops.stream().filter(stop -> stop.road() == road).mapToInt(Location::offsetMm))
                    .sorted()
                    .toArray();
            for (int i = 1; i < offsets.length; i++) {
                Leg leg = new Leg(road, offsets[i - 1], offsets[i]);
                String text = run.map(shown -> shown.amounts.format(shown.weightOf(leg)))
                        .orElse(Amounts.METRES.format(Units.metres(leg.lengthMm())));
                weight(
                        share -> visiblePointAt(leg, share),
                        text,
                        faded(pen.palette.text(), road),
                        withLevels ? canvas.map.safety().level(road) : 0);
            }
        });
        arcs.stream().filter(arc -> !arc.weight.isEmpty()).forEach(arc -> {
            List<Point> line = lineOf(arc);
            weight(
                    share -> canvas.onScreen(line.get((int) Math.round(share * (line.size() - 1)))),
                    arc.weight,
                    arc.colour,
                    0);
        });
    }

    private void paintRun(DiagramRun shown, Map<Integer, Color> colours) {
        for (DiagramMarks.Shortcut shortcut : shown.marks.shortcuts()) {
            boolean isGone = removed.contains(shortcut.from()) || removed.contains(shortcut.to());
            arcs.add(new Arc(
                    Location.atVertex(shortcut.from()),
                    Location.atVertex(shortcut.to()),
                    isGone ? faded(pen.palette.shortcut()) : pen.palette.shortcut(),
                    shown.amounts.format(shortcut.amount()),
                    false));
        }
        for (int step : shown.links()) {
            double amount = shown.trace.amount(step);
            arcs.add(new Arc(
                    network.normalised(shown.trace.origin(step)),
                    network.normalised(shown.trace.place(step)),
                    pen.palette.group(shown.trace.line(step) - 1),
                    amount > 0 ? shown.amounts.format(amount) : "",
                    true));
        }
        for (PathLabels.State state : List.of(PathLabels.State.QUEUED, PathLabels.State.SETTLED)) {
            shown.labels.all().filter(label -> label.state() == state).forEach(label -> {
                boolean isSettled = state == PathLabels.State.SETTLED;
                Color colour = canvas.colour(
                        isSettled
                                ? DiagramColour.ofSide(shown.replay.paths().side(label.path()))
                                : DiagramColour.QUEUED);
                pen.stroke(colour, (isSettled ? 0.22 : 0.17) * canvas.unit);
                paintLastMove(shown, label.path(), colour).ifPresent(road -> colours.put(road, colour));
            });
        }
        if (shown.refused() != Tracer.NONE) {
            pen.dashes(pen.palette.pruned(), 0.2 * canvas.unit, 0.3f * canvas.unit, 0.2f * canvas.unit);
            paintLastMove(shown, shown.refused(), pen.palette.pruned());
        }
        arcs.removeIf(arc -> arc.from.equals(arc.to));
        arcs.forEach(this::paintArc);
    }

    /** Paints a path's last road with the pen as it is, and returns that road. Any other move is kept as an arc. */
    private Optional<Integer> paintLastMove(DiagramRun shown, int path, Color colour) {
        Trace trace = shown.trace;
        List<Leg> legs = trace.legs(path, network);
        int parent = trace.parent(path);
        if (legs.size() == 1) {
            pen.line(canvas.lines.lineOf(legs.get(0)));
            return Optional.of(legs.get(0).road());
        }
        if (parent != Tracer.NONE
                && trace.offRoad(parent).isEmpty()
                && trace.offRoad(path).isEmpty()) {
            arcs.add(new Arc(
                    network.normalised(trace.place(parent)),
                    network.normalised(trace.place(path)),
                    colour,
                    shown.amounts.format(trace.amount(path) - trace.amount(parent)),
                    true));
        }
        return Optional.empty();
    }

    private void paintArc(Arc arc) {
        List<Point> line = lineOf(arc);
        pen.dashes(arc.colour, 0.14 * canvas.unit, 0.4f * canvas.unit, 0.2f * canvas.unit);
        pen.line(line);
        canvas.take(line);
        if (arc.hasDirection) {
            arrowhead(line, canvas.radiusAt(arc.to), arc.colour);
        }
    }

    /** An arc bows to the side on which it keeps further from the other junctions. */
    private List<Point> lineOf(Arc arc) {
        Point from = canvas.lines.pointAt(arc.from);
        Point to = canvas.lines.pointAt(arc.to);
        ToDoubleFunction<List<Point>> clearance =
                line -> IntStream.range(0, network.junctions().count())
                        .mapToObj(network.junctions()::point)
                        .filter(other -> !other.equals(from) && !other.equals(to))
                        .mapToDouble(other -> other.distanceTo(line.get(line.size() / 2)))
                        .min()
                        .orElse(0);
        return BinaryOperator.maxBy(Comparator.comparingDouble(clearance))
                .apply(Arcs.between(from, to, RISE), Arcs.between(from, to, -RISE));
    }

    /** Its tip touches the disc of a radius round the line's end. */
    private void arrowhead(List<Point> line, double endRadius, Color colour) {
        double length = 0.7 * canvas.unit;
        Point tip = backFromEnd(line, endRadius + 1);
        Point base = backFromEnd(line, endRadius + 1 + length);
        double acrossX = 0.48 * (base.y() - tip.y());
        double acrossY = 0.48 * (tip.x() - base.x());
        Path2D head = new Path2D.Double();
        head.moveTo(tip.x(), tip.y());
        head.lineTo(base.x() + acrossX, base.y() + acrossY);
        head.lineTo(base.x() - acrossX, base.y() - acrossY);
        pen.graphics.setColor(colour);
        pen.graphics.fill(head);
    }

    /** The point of the screen that lies so far along a line from its end. */
    private Point backFromEnd(List<Point> line, double distance) {
        double left = distance;
        for (int i = line.size() - 1; i > 0; i--) {
            Point from = canvas.onScreen(line.get(i));
            Point to = canvas.onScreen(line.get(i - 1));
            if (left < from.distanceTo(to)) {
                return from.towards(to, left / from.distanceTo(to));
            }
            left -= from.distanceTo(to);
        }
        return canvas.onScreen(line.get(0));
    }

    /** The point of the screen at a share of that part of a leg which the discs at its ends leave in view. */
    private Point visiblePointAt(Leg leg, double share) {
        Location from = network.normalised(Location.onRoad(leg.road(), leg.fromMm()));
        Location to = network.normalised(Location.onRoad(leg.road(), leg.toMm()));
        double length = canvas.onScreen(from).distanceTo(canvas.onScreen(to));
        double shift = length == 0 ? 0 : (canvas.radiusAt(from) - canvas.radiusAt(to)) / length / 2;
        return canvas.onScreen(canvas.lines.pointAt(leg, Math.max(0, Math.min(1, share + shift))));
    }

    /** Writes a weight where it collides least, and behind it the road's level unless that is 0. */
    private void weight(DoubleFunction<Point> pointAt, String text, Color ink, int level) {
        Font font = Fonts.semiBold(Math.max(14.5f, 0.64f * canvas.unit));
        Font small = Fonts.bold(Math.max(12.5f, 0.46f * canvas.unit));
        double padding = 0.2 * canvas.unit;
        double chip = level == 0 ? 0 : pen.widthOf("L" + level, small) + 1.6 * padding;
        double width = pen.widthOf(text, font) + 2 * padding + chip;
        Rectangle2D box = SHARES.stream()
                .map(share -> DiagramCanvas.boxRound(pointAt.apply(share), width, 1.3 * font.getSize2D()))
                .min(Comparator.comparingDouble(canvas::crowding))
                .orElseThrow();
        canvas.take(box);
        canvas.pill(box, canvas.colour(DiagramColour.GROUND));
        pen.text(text, font, ink, box.getX() + padding, box.getCenterY());
        if (level > 0) {
            Point middle = new Point(box.getMaxX() - chip / 2, box.getCenterY());
            int levels = canvas.map.safety().levels();
            Color fill = level == levels ? pen.palette.cardEdge() : Palette.LIGHT.level(level, levels);
            canvas.pill(DiagramCanvas.boxRound(middle, chip, 1.35 * small.getSize2D()), fill);
            canvas.centred(
                    "L" + level,
                    small,
                    level == levels ? pen.palette.text() : level == 1 ? Color.WHITE : Color.BLACK,
                    middle);
        }
    }

    private List<Point> wholeLine(int road) {
        return canvas.lines.lineOf(network.legOf(Adjacency.forwardArc(road)));
    }

    private Color faded(Color colour, int road) {
        return removed.contains(network.from(road)) || removed.contains(network.to(road)) ? faded(colour) : colour;
    }

    private Color faded(Color colour) {
        return Palette.mix(colour, canvas.colour(DiagramColour.GROUND), 0.72);
    }
}
