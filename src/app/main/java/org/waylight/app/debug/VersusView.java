package org.waylight.app.debug;

import java.util.function.ToIntBiFunction;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.EventKind;
import org.waylight.render.trace.Replay;

/** The choice of a rival, and the work of both runs side by side. */
final class VersusView extends VBox {
    private final VersusModel model;
    private final QueryModel query;
    private final Playback playback;
    private final VBox facts = new VBox(3);

    VersusView(VersusModel model, QueryModel query, Playback playback) {
        super(7);
        this.model = model;
        this.query = query;
        this.playback = playback;
        VBox picker = new VBox();
        model.algorithm.subscribe(rival -> picker.getChildren()
                .setAll(Ui.row(
                        new Label("On the right"),
                        Ui.picker(
                                "Rival",
                                Catalog.algorithms(rival.question()),
                                rival,
                                Algorithm::title,
                                model.algorithm::set))));
        CheckBox difference = new CheckBox("Show the difference at the end");
        difference.selectedProperty().bindBidirectional(model.showsDifference);
        facts.setId("versus-facts");
        getChildren()
                .addAll(
                        picker,
                        facts,
                        difference,
                        new HBox(
                                6,
                                Ui.button("First difference", model::goToFirstDifference),
                                Ui.button("Keep this run", model::keepThisRun)),
                        Ui.wrapped(
                                "To compare parameters or rules, keep this run on the right, and "
                                        + "then change the left. The clock is the left run's, so put the longer "
                                        + "one there.",
                                "muted",
                                "small"));
        model.match.subscribe(match -> refresh());
        Steps.follow(query, playback, this::refresh);
    }

    private void refresh() {
        VersusModel.Match both = model.match.get();
        facts.getChildren().clear();
        if (both != null && both.first() == query.replay.get()) {
            facts.getChildren()
                    .add(Ui.row(
                            new Label(),
                            Ui.label("left", "muted", "number"),
                            Ui.label("right", "muted", "number", "wide")));
            add(both, "Steps in all", (replay, position) -> replay.trace().size());
            add(both, "Settled", (replay, position) -> replay.trace().countAt(position, EventKind.SETTLE));
            add(
                    both,
                    "Pruned",
                    (replay, position) -> replay.trace().countAt(position, EventKind.PRUNE)
                            + replay.trace().countAt(position, EventKind.DROP));
            if (both.first().answer().question().parameters().contains(Question.K)) {
                add(both, "Found", (replay, position) -> replay.trace().resultsAt(position));
            }
            facts.getChildren()
                    .add(Ui.fact(
                            "First differ at step",
                            both.difference().firstPosition().stream()
                                    .mapToObj(Units::number)
                                    .findFirst()
                                    .orElse("never")));
        }
    }

    private void add(VersusModel.Match both, String name, ToIntBiFunction<Replay, Integer> count) {
        facts.getChildren()
                .add(Ui.row(
                        Ui.label(name, "cell-text"),
                        Ui.label(
                                Units.number(count.applyAsInt(both.first(), playback.position.get())),
                                "cell-text",
                                "number"),
                        Ui.label(
                                Units.number(count.applyAsInt(both.second(), model.position(both))),
                                "cell-text",
                                "number",
                                "wide")));
    }
}
