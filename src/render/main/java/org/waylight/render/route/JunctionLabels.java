package org.waylight.render.route;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.route.Greedy;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Pen;
import org.waylight.render.trace.Replay;

/** Writes g, h and f beside the junctions that a guided search has reached, once the view is close enough. */
final class JunctionLabels {
    /** The map's average road must be so long on screen. */
    private static final double LEAST_ROAD = 70;

    private static final double LINE_HEIGHT = 13;

    private JunctionLabels() {}

    /** Each junction has the values of its newest path. Where two labels would collide, the newer one stays. */
    static void paint(Pen pen, Replay replay, int position) {
        Network network = replay.answer().map().network();
        if (network.meanLengthMm() / network.leastMmPerUnit() * pen.view.scale() < LEAST_ROAD) {
            return;
        }
        BitSet roadsInView = new BitSet();
        Arrays.stream(pen.roadsOf(network)).forEach(roadsInView::set);
        Trace trace = replay.trace();
        List<Rectangle2D> taken = new ArrayList<>();
        for (int step = position - 1; step >= 0; step--) {
            if (trace.kind(step) == EventKind.QUEUE
                    && !trace.place(step).isVertex()
                    && roadsInView.get(trace.place(step).road())) {
                label(pen, new Estimate(replay, step), taken);
            }
        }
    }

    private static void label(Pen pen, Estimate estimate, List<Rectangle2D> taken) {
        Point at = estimate.replay().pointOf(estimate.step());
        Rectangle2D room = new Rectangle2D.Double(pen.x(at.x()) - 4, pen.y(at.y()) - 4, 76, 3 * LINE_HEIGHT + 18);
        if (!pen.area(0).contains(at.x(), at.y()) || taken.stream().anyMatch(room::intersects)) {
            return;
        }
        taken.add(room);
        List<String> lines = List.of(
                "g " + estimate.format(estimate.g()),
                "h " + estimate.format(estimate.h()),
                "f " + estimate.format(estimate.f()));
        Font font = Fonts.regular(10.5f);
        double width = lines.stream()
                        .mapToDouble(line -> pen.widthOf(line, font))
                        .max()
                        .orElseThrow()
                + 12;
        Rectangle2D box = new Rectangle2D.Double(room.getX() + 8, room.getY() + 8, width, 3 * LINE_HEIGHT + 6);
        pen.card(box);
        pen.disc(at, 3.5, pen.palette.text());
        for (int line = 0; line < lines.size(); line++) {
            boolean isKey = line == (estimate.replay().answer().query().algorithm() instanceof Greedy ? 1 : 2);
            pen.text(
                    lines.get(line),
                    font,
                    isKey ? pen.palette.text() : pen.palette.mutedText(),
                    box.getX() + 6,
                    box.getY() + 3 + (line + 0.5) * LINE_HEIGHT);
        }
    }
}
