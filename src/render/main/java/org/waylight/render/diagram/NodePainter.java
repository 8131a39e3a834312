package org.waylight.render.diagram;

import java.awt.Color;
import java.awt.geom.Arc2D;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Paints the junctions of a diagram as named discs, and the spots inside its roads as small ones. */
final class NodePainter {
    private final DiagramCanvas canvas;
    private final Pen pen;
    private final Optional<DiagramRun> run;

    NodePainter(DiagramCanvas canvas, Optional<DiagramRun> run) {
        this.canvas = canvas;
        this.run = run;
        pen = canvas.pen;
    }

    void paint(Location place) {
        Point at = canvas.onScreen(place);
        double radius = canvas.radiusAt(place);
        List<Integer> settledSides = sidesAt(place, PathLabels.State.SETTLED);
        boolean isQueued = !sidesAt(place, PathLabels.State.QUEUED).isEmpty();
        boolean isRemoved = run.filter(shown -> shown.marks.removed().contains(place.vertex()))
                .isPresent();
        Color ground = canvas.colour(DiagramColour.GROUND);
        Color edge = isQueued
                ? canvas.colour(DiagramColour.QUEUED)
                : linkColourAt(place).orElse(canvas.colour(DiagramColour.UNREACHED));
        double rim = (place.isVertex() ? 0.12 : 0.1) * canvas.unit;

        if (isCurrent(place)) {
            pen.ring(canvas.lines.pointAt(place), radius + 1.7 * rim, pen.palette.text(), 0.8 * rim);
        }
        pen.disc(at.x(), at.y(), radius, isRemoved ? Palette.mix(edge, ground, 0.72) : edge);
        pen.disc(
                at.x(), at.y(), radius - rim, isQueued ? canvas.colour(DiagramColour.QUEUED_FILL) : pen.palette.card());
        // A junction that both searches have settled has half of each colour, and one that also waits keeps its rim.
        double filled = isQueued ? radius - 1.4 * rim : radius + 0.3;
        for (int i = 0; i < settledSides.size(); i++) {
            pen.graphics.setColor(canvas.colour(DiagramColour.ofSide(settledSides.get(i))));
            pen.graphics.fill(new Arc2D.Double(
                    at.x() - filled, at.y() - filled, 2 * filled, 2 * filled, 90, i == 0 ? 360 : -180, Arc2D.PIE));
        }
        if (place.isVertex()) {
            Color ink = isRemoved
                    ? Palette.mix(pen.palette.text(), ground, 0.6)
                    : settledSides.isEmpty() ? pen.palette.text() : pen.palette.card();
            name(canvas.network.junctions().id(place.vertex()), ink, at);
        }
    }

    /** A long name shrinks to fit its disc. */
    private void name(String id, Color ink, Point at) {
        String text = id.length() > 6 ? id.substring(0, 5) + "…" : id;
        float size = (float) Math.max(0.88 * canvas.radius, Math.min(1.1 * canvas.radius, 16));
        double fit = 1.55 * canvas.radius / pen.widthOf(text, Fonts.bold(size));
        canvas.centred(text, Fonts.bold(size * (float) Math.min(1, fit)), ink, new Point(at.x(), at.y() - 0.06 * size));
    }

    private List<Integer> sidesAt(Location place, PathLabels.State state) {
        return run.stream()
                .flatMap(shown -> shown.labels.at(place).stream()
                        .filter(label -> label.state() == state)
                        .map(label -> shown.replay.paths().side(label.path())))
                .distinct()
                .sorted()
                .toList();
    }

    /** A step of an index's build that concerns one junction alone colours its rim. */
    private Optional<Color> linkColourAt(Location place) {
        return run.flatMap(shown -> shown.links().stream()
                .filter(step ->
                        shown.trace.origin(step).equals(place) && shown.trace.endsAt(step, canvas.network, place))
                .map(step -> pen.palette.group(shown.trace.line(step) - 1))
                .findFirst());
    }

    private boolean isCurrent(Location place) {
        return run.filter(shown -> shown.marks.current() != Tracer.NONE
                        ? place.vertex() == shown.marks.current()
                        : shown.current() != Tracer.NONE && shown.trace.endsAt(shown.current(), canvas.network, place))
                .isPresent();
    }
}
