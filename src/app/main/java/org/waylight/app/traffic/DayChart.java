package org.waylight.app.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableObjectValue;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextAlignment;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.traffic.TravelTimeCurves;
import org.waylight.render.canvas.Palette;

/** A curve for each result. A strip along the top has the colour of whichever place is the soonest. */
final class DayChart extends ClockChart {
    private static final int SNAP_SECONDS = 300;

    private final DayModel model;
    private final Map<Integer, Integer> colours = new HashMap<>();
    private final QueryModel query;

    DayChart(DayModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(model, query, theme, "Travel times through the day");
        this.query = query;
        this.model = model;
        setCursor(Cursor.H_RESIZE);
        EventHandler<MouseEvent> setDepart = event -> model.setDepart(Math.max(
                0,
                Math.min(
                        TimeOfDay.DAY - SNAP_SECONDS,
                        Math.rint(shareAt(event.getX()) * TimeOfDay.DAY / SNAP_SECONDS) * SNAP_SECONDS)));
        setOnMousePressed(setDepart);
        setOnMouseDragged(setDepart);
        model.curves.subscribe(day -> {
            if (day != null) {
                assignColours(day);
                fitTo(day.seconds().values().stream()
                        .flatMap(List::stream)
                        .mapToDouble(seconds -> seconds)
                        .max()
                        .orElse(1));
            }
            repaint();
        });
        query.selected.subscribe(rank -> repaint());
    }

    java.awt.Color colourOf(int poi) {
        return theme.get().group(colours.getOrDefault(poi, 0));
    }

    @Override
    protected void paint(Palette palette) {
        TravelTimeCurves day = model.curves.get();
        if (day == null) {
            return;
        }
        paintAxes(palette);
        int selected = Optional.ofNullable(query.replay.get())
                .filter(replay -> query.selected.get() >= 0)
                .map(replay ->
                        replay.answer().results().get(query.selected.get()).poi())
                .orElse(-1);
        day.seconds()
                .forEach((poi, curve) -> curve(colourOf(poi), poi == selected ? 3.5 : 1.6, curve.size(), curve::get));
        day.winners().forEach((from, poi) -> {
            graphics.setFill(Ui.colour(colourOf(poi)));
            graphics.fillRect(xOf(from), 3, x(1) - xOf(from), 7);
            if (from > 0) {
                graphics.setLineDashes(3, 4);
                line(palette.text(), 1, xOf(from), 1, xOf(from), y(0));
                graphics.setLineDashes();
            }
        });
        label("first", left - 5, 6, TextAlignment.RIGHT);
    }

    /** A place keeps its colour for as long as it is on the chart. */
    private void assignColours(TravelTimeCurves day) {
        List<Integer> shown = Stream.concat(day.seconds().keySet().stream(), day.winners().values().stream())
                .distinct()
                .toList();
        colours.keySet().retainAll(shown);
        shown.stream()
                .filter(poi -> !colours.containsKey(poi))
                .forEachOrdered(poi -> colours.put(
                        poi,
                        IntStream.iterate(0, i -> i + 1)
                                .filter(i -> !colours.containsValue(i))
                                .findFirst()
                                .orElseThrow()));
    }
}
