package org.waylight.app.route;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.StackedBar;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.AStar;
import org.waylight.engine.search.Algorithm;
import org.waylight.render.canvas.Palette;
import org.waylight.render.route.Race;

/** The choice of algorithms for a race, each with a bar of its work so far. */
final class RaceView extends VBox {
    private final RaceModel model;
    private final Playback playback;
    private final ObservableObjectValue<Palette> theme;
    private final VBox rows = new VBox(7);
    private final Map<Algorithm, Row> rowOf = new LinkedHashMap<>();

    private record Row(CheckBox box, Label work, VBox bar) {}

    RaceView(
            RaceModel model,
            QueryModel query,
            Playback playback,
            ObservableObjectValue<Palette> theme,
            Runnable exportFilm) {
        super(9);
        this.model = model;
        this.playback = playback;
        this.theme = theme;
        AmountField weight = new AmountField(
                AStar.WEIGHT, query.amountOf(AStar.WEIGHT), value -> query.values.put(AStar.WEIGHT.id(), value));
        query.values.addListener((InvalidationListener) changed -> weight.show(query.amountOf(AStar.WEIGHT)));
        weight.lookupAll("*").forEach(node -> node.setId(node.getId() == null ? null : "race-" + node.getId()));
        Button film = Ui.button("Export the film…", exportFilm);
        film.disableProperty().bind(model.race.isNull());
        getChildren()
                .addAll(
                        Ui.row(Ui.heading("In the race"), Ui.heading("Junctions")),
                        rows,
                        weight,
                        new HBox(6, Ui.button("Race again", model::start), film),
                        Ui.wrapped(
                                "At each tick every algorithm takes one junction from its queue. The maps move "
                                        + "together, and either end can be dragged in any of them.",
                                "muted",
                                "small"));
        model.field.addListener((InvalidationListener)
                changed -> Ui.show(weight, model.field.stream().anyMatch(AStar.class::isInstance)));
        model.race.subscribe(race -> refresh());
        theme.subscribe(palette -> refresh());
        Steps.follow(query, playback, this::refresh);
    }

    private void refresh() {
        Optional<Race> race = Optional.ofNullable(model.race.get());

        for (Algorithm algorithm : model.entrants()) {
            Row row = rowOf.computeIfAbsent(algorithm, this::addRow);
            row.box.setSelected(model.field.contains(algorithm));
            row.work.setText("");
            row.bar.getChildren().setAll(new StackedBar(new long[0], 1, part -> theme.get()
                    .side(0)));
            race.ifPresent(run -> run.lanes().stream()
                    .filter(lane -> lane.answer().query().algorithm().equals(algorithm))
                    .forEach(lane -> showWork(row, run, lane)));
        }
    }

    private void showWork(Row row, Race race, Race.Lane lane) {
        long done = race.workAt(lane, playback.position.get());
        row.work.setText(Units.number((double) done));
        row.bar.getChildren().setAll(new StackedBar(new long[] {done}, race.mostWork(), part -> theme.get()
                .side(0)));
    }

    private Row addRow(Algorithm algorithm) {
        CheckBox box = Ui.checkBox(algorithm.title(), false, takesPart -> {
            model.enter(algorithm, takesPart);
            refresh();
        });
        box.setId("race-" + algorithm.id());
        Row row = new Row(box, Ui.label("", "cell-text"), new VBox());
        row.work.setId("work-" + algorithm.id());
        rows.getChildren().add(new VBox(3, Ui.row(box, row.work), row.bar));
        return row;
    }
}
