package org.waylight.app.traffic;

import static java.util.stream.Collectors.joining;

import java.util.function.Function;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.TravelTimeCurves;
import org.waylight.render.canvas.Palette;

/** The chart of the day, with its key, and the times at which the soonest place changes. */
final class DayView extends VBox {
    private static final int MOST_CHANGES = 8;

    private final DayChart chart;
    private final FlowPane key = new FlowPane(10, 2);
    private final Label changes = Ui.wrapped("", "cell-text");

    DayView(DayModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(6);
        chart = new DayChart(model, query, theme);
        changes.setId("winners");
        getChildren().addAll(Ui.row(Ui.heading("Time to each place"), playButton(model)), chart, key, changes);
        model.curves.subscribe(this::show);
        theme.subscribe(palette -> show(model.curves.get()));
    }

    /** The time of departure and the button that plays the day, for the layers that depend on the time. */
    static Node clock(DayModel model) {
        AmountField depart = new AmountField(Fastest.DEPART, model.depart(), model::setDepart);
        depart.lookupAll("*").forEach(node -> node.setId(node.getId() == null ? null : "layer-" + node.getId()));
        model.query.values.addListener((InvalidationListener) changed -> depart.show(model.depart()));
        return new VBox(4, depart, playButton(model));
    }

    static ToggleButton playButton(DayModel model) {
        ToggleButton play = new ToggleButton();
        play.setId("play-the-day");
        play.selectedProperty().bindBidirectional(model.playing);
        play.textProperty().bind(play.selectedProperty().map(on -> on ? "Stop the clock" : "Play the day"));
        return Ui.styled(play, "compact");
    }

    private void show(@Nullable TravelTimeCurves day) {
        if (day == null) {
            return;
        }
        key.getChildren()
                .setAll(day.seconds().keySet().stream()
                        .sorted()
                        .map(poi -> {
                            Label name = Ui.label(day.map().pois().get(poi).title(), "small");
                            name.setGraphic(new Circle(4, Ui.colour(chart.colourOf(poi))));
                            name.setMaxWidth(280);
                            return name;
                        })
                        .toList());
        Function<Integer, String> title = poi -> day.map().pois().get(poi).title();
        changes.setText(
                day.winners().size() == 1
                        ? title.apply(day.winners().firstEntry().getValue()) + " is the soonest all day."
                        : day.winners().entrySet().stream()
                                .limit(MOST_CHANGES)
                                .map(winner -> "From " + TimeOfDay.format(winner.getKey()) + ": "
                                        + title.apply(winner.getValue()))
                                .collect(joining("\n", "", day.winners().size() > MOST_CHANGES ? "\n…" : "")));
    }
}
