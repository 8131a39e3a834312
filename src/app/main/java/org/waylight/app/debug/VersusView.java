package org.waylight.app.debug;

import java.util.Optional;
import java.util.function.ToIntBiFunction;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.EventKind;
import org.waylight.render.trace.Replay;

/** Where two runs first differ, and the work of both side by side. */
final class VersusView extends VBox {
    private final VersusModel model;
    private final Playback playback;
    private final Label verdict = Ui.wrapped("", "cell-text");
    private final Button first;
    private final VBox facts = new VBox(1);

    VersusView(VersusModel model, QueryModel query, Playback playback) {
        super(5);
        this.model = model;
        this.playback = playback;
        CheckBox difference = Ui.styled(new CheckBox("Colour the difference"), "aside");
        difference.setTooltip(new Tooltip("Once both have ended, colours the roads that only one of them settled."));
        difference.selectedProperty().bindBidirectional(model.showsDifference);
        first = Ui.styled(Ui.button("First difference", model::goToFirstDifference), "compact");
        verdict.setId("versus-verdict");
        facts.setId("versus-facts");
        FlowPane controls = new FlowPane(10, 4, first, difference);
        controls.setPrefWrapLength(0);
        getChildren().addAll(verdict, controls, facts);
        Ui.follow(this::refresh, model.match, model.rival);
        Steps.follow(query, playback, this::refresh);
    }

    private void refresh() {
        Optional<VersusModel.Match> match = model.current();
        facts.getChildren().clear();
        verdict.setText(match.map(both -> Ui.unbroken(both.verdict()))
                .orElse(
                        model.mapCount.get() > 1
                                ? "Running the rival…"
                                : "Choose what to hold a search against, under “Against” at the left."));
        first.setDisable(
                match.filter(both -> both.firstDifference().isPresent()).isEmpty());
        match.ifPresent(both -> {
            facts.getChildren()
                    .add(Ui.row(
                            new Label(),
                            Ui.label("left", "muted", "cell-text", "number"),
                            Ui.label("right", "muted", "cell-text", "number", "wide")));
            add(both, "Settled", (replay, position) -> replay.trace().countAt(position, EventKind.SETTLE));
            add(both, "Pruned", (replay, position) -> replay.trace().givenUpAt(position));
            if (both.first().answer().question().parameters().contains(Question.K)) {
                add(both, "Found", (replay, position) -> replay.trace().resultsAt(position));
            }
            add(both, "Steps in all", (replay, position) -> replay.trace().size());
        });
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
