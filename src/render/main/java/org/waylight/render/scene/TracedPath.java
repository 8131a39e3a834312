package org.waylight.render.scene;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.trace.Replay;

/** The whole path of a step, back to where it began, with a ring on its end. */
public record TracedPath(Replay replay, int step, String meaning, Function<Palette, Color> colour)
        implements Highlight {
    private static final Function<Palette, Color> AMBER = Palette::currentPath;
    private static final Function<Palette, Color> PLAIN = Palette::figure;
    private static final Function<Palette, Color> SELECTED = Palette::selectedPath;

    /**
     * The path that the debugger stands on at a position. A run that has ended has none, and nor has an index's link.
     */
    public static Optional<Highlight> currentAt(Replay replay, int position) {
        Trace trace = replay.trace();
        int path = position < trace.size() ? trace.newestPathAt(position) : Tracer.NONE;
        return path == Tracer.NONE || trace.kind(path) == EventKind.LINK
                ? Optional.empty()
                : Optional.of(new TracedPath(replay, path, "current path", colourOfCurrent(replay)));
    }

    /** The current path is amber, unless that colour has another meaning in the run. */
    public static Function<Palette, Color> colourOfCurrent(Replay replay) {
        boolean isAmberTaken =
                replay.hasGroups() || QuestionRenderer.of(replay.answer()).pathStyle() == PathStyle.BY_LEVEL;
        return isAmberTaken ? PLAIN : AMBER;
    }

    public static TracedPath selected(Replay replay, int step) {
        return new TracedPath(replay, step, "selected", SELECTED);
    }

    /** A route's search labels its newest step, and that must stay legible. */
    @Override
    public void paintOverSearch(Pen pen) {
        if (isUnderLabels()) {
            paint(pen);
        }
    }

    /** The paths to places are drawn late, and this one must lie over them. */
    @Override
    public void paintAbove(Pen pen) {
        if (!isUnderLabels()) {
            paint(pen);
        }
    }

    private boolean isUnderLabels() {
        return replay.answer().results().isEmpty();
    }

    private void paint(Pen pen) {
        Path2D line = new Path2D.Float();
        replay.trace().ancestry(step).mapToObj(replay::lineOf).forEach(points -> pen.append(line, points));
        pen.stroke(pen.palette.casing(), 6);
        pen.graphics.draw(line);
        pen.stroke(colour.apply(pen.palette), 3.4);
        pen.graphics.draw(line);
        pen.ring(replay.pointOf(step), 8, colour.apply(pen.palette), 2.5);
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(LegendEntry.line(colour.apply(palette), meaning));
    }
}
