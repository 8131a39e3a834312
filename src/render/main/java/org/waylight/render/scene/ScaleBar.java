package org.waylight.render.scene;

import java.awt.Font;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Pen;

/** The scale and the data's credit, in a picture's bottom right corner. */
final class ScaleBar {
    private static final double LONGEST = 110;
    private static final double HEIGHT = 28;
    private static final double PADDING = 11;
    private static final double LINE = 16;

    private ScaleBar() {}

    /** Where there is no room beside the legend, the credit goes under the scale, and at worst both go above it. */
    static void paint(Pen pen, RoadMap map, String credit, Rectangle2D legend) {
        double metresPerUnit =
                map.network().projection().groundScale(pen.view.centre().y()) / pen.view.scale();
        double metres = roundDown(LONGEST * metresPerUnit);
        double length = metres / metresPerUnit;
        String label = metres >= 1000 ? Units.number(metres / 1000) + " km" : Units.number(metres) + " m";
        Font font = Fonts.regular(11);
        double creditWidth = credit.isEmpty() ? 0 : pen.widthOf(credit, font) + 14;
        double barWidth = length + 6 + pen.widthOf(label, font);
        double room = pen.view.width() - Legend.MARGIN - legend.getMaxX() - 6 - 2 * PADDING;
        boolean stacked = creditWidth > 0 && barWidth + creditWidth > room;
        double width = (stacked ? Math.max(barWidth, creditWidth - 14) : barWidth + creditWidth) + 2 * PADDING;
        double height = stacked ? HEIGHT + LINE : HEIGHT;
        double left = pen.view.width() - Legend.MARGIN - width;
        double bottom = left < legend.getMaxX() + 6 ? legend.getY() - 6 : pen.view.height() - Legend.MARGIN;
        pen.card(new Rectangle2D.Double(left, bottom - height, width, height));
        double x = left + PADDING;
        double y = bottom - height + HEIGHT / 2;
        pen.stroke(pen.palette.mutedText(), 1.2);
        pen.graphics.draw(new Line2D.Double(x, y, x + length, y));
        pen.graphics.draw(new Line2D.Double(x, y - 4, x, y + 4));
        pen.graphics.draw(new Line2D.Double(x + length, y - 4, x + length, y + 4));
        double end = pen.text(label, font, pen.palette.text(), x + length + 6, y);
        pen.text(credit, font, pen.palette.mutedText(), stacked ? x : end + 14, stacked ? y + LINE : y);
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }
}
