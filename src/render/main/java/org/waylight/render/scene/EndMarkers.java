package org.waylight.render.scene;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Pen;
import org.waylight.render.trace.FigurePainter;

/** Paints the markers on the ends of a query. */
public final class EndMarkers {
    /** A start that snapped further than this, in screen units, is tied to the point that the user chose. */
    private static final double LEAST_TETHER = 8;

    private static final double LETTER_RADIUS = 11;

    private EndMarkers() {}

    /** Paints the start, with a dashed line to the pin, which is where the user put it before it was snapped. */
    public static void start(Pen pen, RoadMap map, Point start, @Nullable Point pin) {
        tether(pen, map, start, pin);
        FigurePainter.client(pen, pen.x(start.x()), pen.y(start.y()));
    }

    /** Paints the two ends of a route as A and B, with the same line from A to its pin. */
    static void lettered(Pen pen, RoadMap map, Point start, Point destination, @Nullable Point pin) {
        tether(pen, map, start, pin);
        letter(pen, destination, "B", pen.palette.text(), pen.palette.background());
        letter(pen, start, "A", pen.palette.accent(), Color.WHITE);
    }

    private static void letter(Pen pen, Point at, String letter, Color fill, Color ink) {
        Font font = Fonts.bold(13);
        pen.disc(at, LETTER_RADIUS + 2.5, pen.palette.background());
        pen.disc(at, LETTER_RADIUS, fill);
        pen.text(letter, font, ink, pen.x(at.x()) - pen.widthOf(letter, font) / 2, pen.y(at.y()));
    }

    /** Ties an end on its road to the point that the user chose, if that is elsewhere, and says how far it is. */
    private static void tether(Pen pen, RoadMap map, Point end, @Nullable Point pin) {
        if (pin == null || pin.distanceTo(end) * pen.view.scale() <= LEAST_TETHER) {
            return;
        }
        pen.dashes(pen.palette.text(), 1.3);
        pen.line(List.of(pin, end));
        pen.disc(pin, 3.5, pen.palette.text());
        String away = Units.distance(map.network().projection().groundMetres(pin, end)) + " to the road";
        Font font = Fonts.regular(11);
        double width = pen.widthOf(away, font) + 10;
        double top = pen.y(pin.y()) + (pin.y() > end.y() ? -28 : 10);
        pen.tag(away, font, pen.palette.text(), new Rectangle2D.Double(pen.x(pin.x()) - width / 2, top, width, 18));
    }
}
