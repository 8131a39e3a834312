package org.waylight.app.traffic;

import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableObjectValue;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextAlignment;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Chart;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Palette;

/** A chart with the day across and a travel time up, and a line at the time of departure. */
abstract class ClockChart extends Chart {
    private static final int SNAP_SECONDS = 300;

    private final DepartureModel model;
    private int unit = 1;

    /** The time at the top. */
    double mostSeconds = 1;

    ClockChart(DepartureModel model, QueryModel query, ObservableObjectValue<Palette> theme, String name) {
        super(theme, name, 160, 46);
        this.model = model;
        setFocusTraversable(true);
        query.values.addListener((InvalidationListener) changed -> repaint());
    }

    /** A click or a drag on the chart then moves the time of departure. */
    final void letMouseSetDeparture() {
        setCursor(Cursor.H_RESIZE);
        EventHandler<MouseEvent> setDepart = event -> model.setDepart(Math.max(
                0,
                Math.min(
                        TimeOfDay.DAY - SNAP_SECONDS,
                        Math.rint(shareAt(event.getX()) * TimeOfDay.DAY / SNAP_SECONDS) * SNAP_SECONDS)));
        setOnMousePressed(setDepart);
        setOnMouseDragged(setDepart);
    }

    /** A strip along the top in the colour of whatever leads from each second on, with a dashed line at each change. */
    final void paintLeaders(
            Palette palette, String name, SortedMap<Integer, Integer> leaders, IntFunction<java.awt.Color> colourOf) {
        leaders.forEach((from, leader) -> {
            graphics.setFill(Ui.colour(colourOf.apply(leader)));
            graphics.fillRect(xOf(from), 3, x(1) - xOf(from), 7);
            if (from > 0) {
                graphics.setLineDashes(3, 4);
                line(palette.text(), 1, xOf(from), 1, xOf(from), y(0));
                graphics.setLineDashes();
            }
        });
        label(name, left - 5, 6, TextAlignment.RIGHT);
    }

    /** Leaves room above, and ends on a round time. */
    final void fitTo(double seconds) {
        unit = seconds > 3 * TimeOfDay.HOUR ? TimeOfDay.HOUR : seconds > 100 ? 60 : 1;
        double step = 2.0 * unit * (seconds / unit > 20 ? 5 : 1);
        mostSeconds = Math.max(step, Math.ceil(seconds / step) * step);
    }

    final double xOf(double clock) {
        return x(clock / TimeOfDay.DAY);
    }

    final double yOf(double seconds) {
        return y(seconds / mostSeconds);
    }

    final void paintAxes(Palette palette) {
        for (int hour = 0; hour <= 24; hour += 6) {
            line(palette.minorRoad(), 1, x(hour / 24.0), y(0), x(hour / 24.0), y(1));
            label(
                    hour + ":00",
                    x(hour / 24.0) + (hour == 24 ? RIGHT : 0),
                    y(0) + BOTTOM / 2,
                    hour == 24 ? TextAlignment.RIGHT : TextAlignment.CENTER);
        }
        for (double share : new double[] {0, 0.5, 1}) {
            line(palette.minorRoad(), 1, x(0), y(share), x(1), y(share));
            label(
                    share == 0
                            ? "0"
                            : Units.number(share * mostSeconds / unit)
                                    + (unit == 1 ? " s" : unit == 60 ? " min" : " h"),
                    left - 5,
                    // The top one stands a little lower, clear of the name of the strip above.
                    y(share) + (share == 1 ? 4 : 0),
                    TextAlignment.RIGHT);
        }
        line(palette.accent(), 2, xOf(model.depart()), y(0), xOf(model.depart()), y(1));
    }

    /** Through the time at each of so many equal steps of the day, and back to the first. */
    final void curve(java.awt.Color colour, double width, int steps, IntToDoubleFunction secondsAtStep) {
        graphics.setStroke(Ui.colour(colour));
        graphics.setLineWidth(width);
        graphics.strokePolyline(
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(step -> x((double) step / steps))
                        .toArray(),
                IntStream.rangeClosed(0, steps)
                        .mapToDouble(step -> yOf(secondsAtStep.applyAsDouble(step % steps)))
                        .toArray(),
                steps + 1);
    }
}
