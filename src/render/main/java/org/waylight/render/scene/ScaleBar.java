package org.waylight.render.scene;

import java.awt.Font;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.Pen;

/** The scale and the data's credit, as one slim line in a picture's bottom right corner. */
final class ScaleBar {
    private static final double LONGEST = 110;
    private static final double HEIGHT = 18;
    private static final double MARGIN = 4;
    private static final double PADDING = 7;
    private static final double GAP = 6;
    private static final float FONT_SIZE = 11;

    private final Pen pen;
    private final String credit;
    private final String label;
    private final double length;
    private final Font font;

    /** In a picture that is too narrow for the line, the letters shrink, so that the credit is never cut. */
    ScaleBar(Pen pen, RoadMap map, String credit) {
        this.pen = pen;
        this.credit = credit;
        double metresPerUnit =
                map.network().projection().groundScale(pen.view.centre().y()) / pen.view.scale();
        double mostMetres = Math.min(LONGEST, pen.view.width() / 6) * metresPerUnit;
        UnitSystem.Unit unit = unitFor(mostMetres);
        double count = roundDown(mostMetres / unit.size());
        length = count * unit.size() / metresPerUnit;
        label = unit.format(count);
        double room = pen.view.width() - 2 * MARGIN - widthWithoutWords();
        double shrink = room / pen.widthOf(label + credit, Fonts.regular(FONT_SIZE));
        font = Fonts.regular(FONT_SIZE * (float) Math.max(0.1, Math.min(1, shrink)));
    }

    Rectangle2D box() {
        double width = widthWithoutWords() + pen.widthOf(label + credit, font);
        return new Rectangle2D.Double(
                pen.view.width() - MARGIN - width, pen.view.height() - MARGIN - HEIGHT, width, HEIGHT);
    }

    void paint() {
        Rectangle2D box = box();
        pen.patch(box);
        double x = box.getX() + PADDING;
        double y = box.getCenterY();
        Path2D bracket = new Path2D.Double();
        bracket.moveTo(x, y - 3);
        bracket.lineTo(x, y + 3);
        bracket.lineTo(x + length, y + 3);
        bracket.lineTo(x + length, y - 3);
        pen.stroke(pen.palette.mutedText(), 1.2);
        pen.graphics.draw(bracket);
        double end = pen.text(label, font, pen.palette.text(), x + length + GAP, y);
        pen.text(credit, font, pen.palette.mutedText(), end + 2 * GAP, y);
    }

    private double widthWithoutWords() {
        return 2 * PADDING + length + GAP + (credit.isEmpty() ? 0 : 2 * GAP);
    }

    private static UnitSystem.Unit unitFor(double metres) {
        UnitSystem units = Units.system();
        return metres >= units.longLength().size() ? units.longLength() : units.shortLength();
    }

    /** To 1, 2 or 5 times a power of ten. */
    private static double roundDown(double value) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        return power * (value >= 5 * power ? 5 : value >= 2 * power ? 2 : 1);
    }
}
