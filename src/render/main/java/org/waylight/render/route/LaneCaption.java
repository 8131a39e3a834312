package org.waylight.render.route;

import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Caption;

/**
 * The strip under one map of a {@link Race}: the algorithm, a bar of its work so far, and how it ended.
 *
 * @param share of the slowest lane's whole work
 * @param place where it ended, from 1; 0 while it runs
 * @param credit for the map's data, which one lane shows for all; empty in the others
 */
record LaneCaption(Answer answer, long work, double share, int place, String credit) implements Caption {
    private static final double PADDING = 10;
    private static final double HEIGHT = 62;
    private static final double BAR_HEIGHT = 6;
    private static final double PLACE_WIDTH = 30;

    @Override
    public void paintCaption(Pen pen) {
        Palette palette = pen.palette;
        Rectangle2D card = new Rectangle2D.Double(0, pen.view.height() - HEIGHT, pen.view.width(), HEIGHT);
        pen.graphics.setColor(palette.card());
        pen.graphics.fill(card);
        pen.reserve(card);
        double left = card.getX() + PADDING;
        double right = card.getMaxX() - PADDING;
        double top = card.getY();
        String title = RouteWords.title(answer.query());
        // On a narrow map the title shrinks, to leave room for the place.
        double fit = Math.min(1, (right - left - PLACE_WIDTH) / pen.widthOf(title, Fonts.bold(13)));
        pen.text(title, Fonts.bold((float) Math.max(9, 13 * fit)), palette.text(), left, top + 15);
        bar(pen, palette.minorRoad(), left, top + 28, right - left);
        bar(pen, palette.side(0), left, top + 28, Math.max(BAR_HEIGHT, share * (right - left)));
        Font small = Fonts.regular(12);
        pen.text(Units.count(work, "junction"), small, palette.mutedText(), left, top + 48);
        if (place > 0) {
            Font bold = Fonts.bold(12);
            String rank = place + (place == 1 ? "st" : place == 2 ? "nd" : place == 3 ? "rd" : "th");
            pen.text(rank, bold, palette.text(), right - pen.widthOf(rank, bold), top + 15);
            String result = RouteWords.result(answer);
            Color colour = RouteWords.excessMm(answer) > 0 ? palette.exposed() : palette.mutedText();
            pen.text(result, small, colour, right - pen.widthOf(result, small), top + 48);
        }
        Font tiny = Fonts.regular(10);
        double width = pen.widthOf(credit, tiny) + 10;
        if (!credit.isEmpty()) {
            pen.tag(
                    credit,
                    tiny,
                    palette.mutedText(),
                    new Rectangle2D.Double(card.getMaxX() - width - 3, top - 19, width, 16));
        }
    }

    private static void bar(Pen pen, Color colour, double x, double y, double width) {
        pen.graphics.setColor(colour);
        pen.graphics.fill(new RoundRectangle2D.Double(x, y, width, BAR_HEIGHT, BAR_HEIGHT, BAR_HEIGHT));
    }
}
