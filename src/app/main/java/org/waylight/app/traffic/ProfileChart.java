package org.waylight.app.traffic;

import java.util.SortedMap;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.text.TextAlignment;
import org.waylight.app.model.QueryModel;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Palette;

/** A road's time through the day, with a handle for each hour. Handles are dragged, or moved with the arrow keys. */
final class ProfileChart extends ClockChart {
    private static final int CURVE_STEPS = 288;
    private static final double KEY_SHARE = 0.05;

    private final RoadTimesModel model;
    private TravelTimeProfile shown = TravelTimeProfile.NONE;
    private int hour = -1;

    ProfileChart(RoadTimesModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(model, query, theme, "Road profile");
        this.model = model;
        setCursor(Cursor.V_RESIZE);
        model.traffic.subscribe(traffic -> load());
        model.arc.subscribe(arc -> load());
        setOnMousePressed(event -> {
            requestFocus();
            hour = (int) Math.max(0, Math.min(24, Math.rint(shareAt(event.getX()) * 24))) % 24;
            repaint();
        });
        setOnMouseDragged(event -> move(mostSeconds * (y(0) - event.getY()) / (y(0) - y(1))));
        setOnMouseReleased(event -> commit());
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                hour = Math.floorMod(hour + (event.getCode() == KeyCode.LEFT ? -1 : 1), 24);
            } else if (event.getCode().isArrowKey() && hour >= 0 && shown.isKnown()) {
                move(shown.at(clock()) + (event.getCode() == KeyCode.UP ? KEY_SHARE : -KEY_SHARE) * mostSeconds);
                commit();
            } else {
                return;
            }
            repaint();
            event.consume();
        });
    }

    @Override
    protected void paint(Palette palette) {
        if (!shown.isKnown()) {
            return;
        }
        paintAxes(palette);
        curve(palette.text(), 1.6, CURVE_STEPS, step -> shown.at((double) step * TimeOfDay.DAY / CURVE_STEPS));
        for (int each = 0; each < 24; each++) {
            dot(
                    each == hour ? palette.accent() : palette.text(),
                    x(each / 24.0),
                    yOf(shown.at((double) each * TimeOfDay.HOUR)),
                    each == hour ? 5 : 2.6);
        }
        if (hour >= 0) {
            label(
                    TimeOfDay.format(clock()) + ": " + Units.duration(shown.at(clock())),
                    x(1),
                    TOP / 2 - 1,
                    TextAlignment.RIGHT);
        }
    }

    private void load() {
        shown = model.profile().orElse(TravelTimeProfile.NONE);
        if (shown.isKnown()) {
            fitTo(1.6 * shown.most());
        }
        repaint();
    }

    /** Changes the two hours round the handle, and nothing beyond them. */
    private void move(double seconds) {
        if (shown.isKnown()) {
            SortedMap<Double, Double> points = shown.points();
            points.keySet()
                    .removeIf(other -> Math.abs(Math.IEEEremainder(other - clock(), TimeOfDay.DAY)) < TimeOfDay.HOUR);
            IntStream.of(23, 1)
                    .mapToDouble(later -> (hour + later) % 24 * (double) TimeOfDay.HOUR)
                    .forEach(next -> points.put(next, shown.at(next)));
            points.put(clock(), Math.rint(10 * Math.max(0.1, Math.min(mostSeconds, seconds))) / 10);
            shown = TravelTimeProfile.of(points);
            repaint();
        }
    }

    private void commit() {
        if (model.profile().filter(before -> !before.equals(shown)).isPresent()) {
            model.setProfile(shown);
        }
    }

    private double clock() {
        return (double) hour * TimeOfDay.HOUR;
    }
}
