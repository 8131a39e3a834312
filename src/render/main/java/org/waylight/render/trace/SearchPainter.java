package org.waylight.render.trace;

import java.awt.Color;
import java.util.HashSet;
import java.util.Set;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** Paints what is alive in a search at one position: the newest steps, the queue, and what was just pruned. */
public final class SearchPainter {
    private static final int RECENT_STEPS = 60;
    private static final int PRUNED_STEPS = 240;

    private SearchPainter() {}

    public static void paint(Pen pen, Replay replay, int position) {
        Trace trace = replay.trace();
        if (position == 0 || position == trace.size()) {
            return;
        }
        int begin = trace.searchStart(position);
        for (int step = Math.max(begin, position - RECENT_STEPS); step < position; step++) {
            if (trace.kind(step) == EventKind.SETTLE || trace.kind(step) == EventKind.LINK) {
                pen.stroke(
                        Palette.translucent(
                                frontierColour(pen, replay, step), 0.8 * freshness(step, position, RECENT_STEPS)),
                        2 * pen.weight());
                pen.line(replay.lineOf(step));
            }
        }
        queue(pen, replay, position);
        for (int step = Math.max(begin, position - PRUNED_STEPS); step < position; step++) {
            if (trace.kind(step) == EventKind.PRUNE || trace.kind(step) == EventKind.DROP) {
                Point at = replay.pointOf(step);
                pen.cross(
                        pen.x(at.x()),
                        pen.y(at.y()),
                        Palette.translucent(
                                pen.palette.pruned(), 0.25 + 0.75 * freshness(step, position, PRUNED_STEPS)));
            }
        }
        newestStep(pen, replay, position - 1);
    }

    private static void queue(Pen pen, Replay replay, int position) {
        Bounds area = pen.area(3);
        Set<Long> filled = new HashSet<>();
        for (int step : replay.trace().queueAt(position)) {
            Point at = replay.pointOf(step);
            if (area.contains(at.x(), at.y())
                    && filled.add(Math.round(pen.x(at.x()) / 3) * 100_003 + Math.round(pen.y(at.y()) / 3))) {
                pen.disc(at, 2.4, frontierColour(pen, replay, step));
            }
        }
    }

    /** The whole path of the newest step, as a thread back to where it began. */
    private static void newestStep(Pen pen, Replay replay, int newest) {
        Trace trace = replay.trace();
        if (trace.kind(newest) == EventKind.NOTE) {
            return;
        }
        boolean pruned = trace.kind(newest) == EventKind.PRUNE || trace.kind(newest) == EventKind.DROP;
        for (int step = newest; step != Tracer.NONE; step = trace.parent(step)) {
            pen.stroke(
                    pruned && step == newest ? pen.palette.pruned() : Palette.translucent(pen.palette.frontier(), 0.55),
                    1.5 * pen.weight());
            pen.line(replay.lineOf(step));
        }
        Point at = replay.pointOf(newest);
        pen.ring(at, 7, pruned ? pen.palette.pruned() : pen.palette.frontier(), 1.6);
    }

    /** Each side of a search from both ends has a frontier in a stronger shade of its own colour. */
    private static Color frontierColour(Pen pen, Replay replay, int step) {
        int group = replay.trace().group(step);
        return group == Tracer.NONE || replay.trace().style().groups().isEmpty()
                ? pen.palette.frontier()
                : Palette.mix(replay.colourOfGroup(pen.palette, group), pen.palette.text(), 0.4);
    }

    private static double freshness(int step, int position, int span) {
        return 1 - (position - 1.0 - step) / span;
    }
}
