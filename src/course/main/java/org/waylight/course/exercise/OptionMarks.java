package org.waylight.course.exercise;

import java.awt.Color;
import java.awt.Font;
import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.Fonts;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.diagram.DiagramColour;
import org.waylight.render.scene.Highlight;

/** Marks on a map where the options of an exercise lie, each by its number from 1. */
public record OptionMarks(List<Point> points) implements Highlight {
    private static final double RADIUS = 13;

    /** A diagram's nodes have names, so they need no marks, and nor do options that lie nowhere. */
    public static List<Highlight> of(Exercise exercise) {
        List<Point> points = exercise.options().stream()
                .flatMap(option -> option.point().stream())
                .toList();
        return exercise.form() == Exercise.Form.CHOICE && !points.isEmpty()
                ? List.of(new OptionMarks(points))
                : List.of();
    }

    @Override
    public void paintAbove(Pen pen) {
        Font font = Fonts.bold(15);
        for (int i = 0; i < points.size(); i++) {
            Point at = points.get(i);
            String number = Integer.toString(i + 1);
            pen.disc(at, RADIUS + 2, pen.palette.background());
            pen.disc(at, RADIUS, DiagramColour.QUEUED.in(pen.palette));
            pen.text(number, font, Color.BLACK, pen.x(at.x()) - pen.widthOf(number, font) / 2, pen.y(at.y()));
        }
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(LegendEntry.dot(DiagramColour.QUEUED.in(palette), "an answer to choose"));
    }
}
