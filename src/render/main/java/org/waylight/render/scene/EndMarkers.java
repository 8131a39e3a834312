package org.waylight.render.scene;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.trace.FigurePainter;

/** Paints the markers on the ends of a query. */
public final class EndMarkers {
    /** A start that snapped further than this, in screen units, is tied to the point that the user chose. */
    private static final double LEAST_TETHER = 8;

    private EndMarkers() {}

    /** Paints the start, with a dashed line to the pin, which is where the user put it before it was snapped. */
    public static void start(Pen pen, RoadMap map, Point start, @Nullable Point pin) {
        tether(pen, map, start, pin);
        FigurePainter.client(pen, pen.x(start.x()), pen.y(start.y()));
    }

    public static void destination(Pen pen, Point end) {
        pen.disc(end, 17, Palette.translucent(pen.palette.text(), 0.2));
        pen.disc(end, 9.5, pen.palette.text());
        pen.graphics.setColor(pen.palette.background());
        pen.graphics.fill(new Rectangle2D.Double(pen.x(end.x()) - 4, pen.y(end.y()) - 4, 8, 8));
    }

    /** Ties an end on its road to the point that the user chose, if that is elsewhere, and says how far it is. */
    public static void tether(Pen pen, RoadMap map, Point end, @Nullable Point pin) {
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
