package org.waylight.app.exits;

import java.util.function.Function;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.Ui;
import org.waylight.engine.exits.Trip;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.map.Units;

/** Ways to start a trip, and what it has cost so far by exits and by polling. */
final class TripView extends VBox {
    private final TripModel model;
    private final GridPane table = new GridPane(4, 3);

    TripView(TripModel model, QueryModel query, Playback playback, Runnable chooseTrack) {
        super(7);
        this.model = model;
        table.setId("tallies");
        for (double percent : new double[] {31, 23, 23, 23}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            column.setHalignment(table.getColumnConstraints().isEmpty() ? HPos.LEFT : HPos.RIGHT);
            table.getColumnConstraints().add(column);
        }
        CheckBox follow = new CheckBox("The view follows the trip");
        follow.selectedProperty().bindBidirectional(model.following);
        getChildren()
                .addAll(
                        Ui.wrapped("Click the map for each stop of a trip, or:", "cell-text"),
                        new HBox(
                                6,
                                Ui.button("Drive at random", model::driveAtRandom),
                                Ui.button("Follow a GPX track…", chooseTrack)),
                        table,
                        follow);
        Stream.of(Trip.SPEED, Trip.POLL).forEach(amount -> getChildren()
                .add(new AmountField(amount, query.amountOf(amount), value -> query.values.put(amount.id(), value))));
        Steps.follow(query, playback, this::refresh);
    }

    private void refresh() {
        table.getChildren().clear();
        model.moment().ifPresent(now -> {
            Stream.of(
                            "",
                            "Exits",
                            "Poll 1 s",
                            "Poll " + model.tripLog().orElseThrow().pollSeconds() + " s")
                    .forEach(title -> table.addRow(0, Ui.label(title, "cell-text", "muted")));
            row(1, "Messages", now, tally -> Units.number(tally.messages()));
            row(2, "Points sent", now, tally -> Units.number((double) tally.points()));
            row(3, "Server time", now, tally -> Units.number(Math.round(tally.serverNanos() / 1e5) / 10.0) + " ms");
            row(4, "Stale for", now, tally -> Units.number(tally.staleSeconds()) + " s");
        });
    }

    private void row(int row, String name, TripLog.Moment now, Function<TripLog.Tally, String> figure) {
        table.addRow(
                row,
                Ui.label(name, "cell-text"),
                Ui.label(figure.apply(now.exits()), "cell-text", "strong"),
                Ui.label(figure.apply(now.polling()), "cell-text"),
                Ui.label(figure.apply(now.slowPolling()), "cell-text"));
    }
}
