package org.waylight.app.traffic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableObjectValue;
import org.waylight.app.model.QueryModel;
import org.waylight.engine.traffic.TravelTimeCurves;
import org.waylight.render.canvas.Palette;

/** A curve for each result. A strip along the top has the colour of whichever place is the soonest. */
final class DayChart extends ClockChart {

    private final DayModel model;
    private final Map<Integer, Integer> colours = new HashMap<>();
    private final QueryModel query;

    DayChart(DayModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(model, query, theme, "Travel times through the day");
        this.query = query;
        this.model = model;
        letMouseSetDeparture();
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
        paintLeaders(palette, "first", day.winners(), this::colourOf);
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
