package org.waylight.app.debug;

import java.util.function.ToIntBiFunction;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.trace.EventKind;
import org.waylight.render.trace.Replay;

/** The choice of a rival, and the work of both runs side by side. */
public final class VersusView extends VBox {
    private final VersusModel study;
    private final Workbench bench;
    private final VBox facts = new VBox(3);

    public VersusView(VersusModel study, Workbench bench) {
        super(7);
        this.study = study;
        this.bench = bench;
        VBox picker = new VBox();
        study.algorithm.subscribe(rival -> picker.getChildren()
                .setAll(Ui.row(
                        new Label("On the right"),
                        Ui.picker(
                                "Rival",
                                Catalog.algorithms(rival.question()),
                                rival,
                                Algorithm::title,
                                study.algorithm::set))));
        CheckBox difference = new CheckBox("Show the difference at the end");
        difference.selectedProperty().bindBidirectional(study.showsDifference);
        facts.setId("versus-facts");
        getChildren()
                .addAll(
                        picker,
                        facts,
                        difference,
                        new HBox(
                                6,
                                Ui.button("First difference", study::goToFirstDifference),
                                Ui.button("Keep this run", study::keepThisRun)),
                        Ui.wrapped(
                                "To compare parameters or rules, keep this run on the right, and "
                                        + "then change the left. The clock is the left run's, so put the longer "
                                        + "one there.",
                                "muted",
                                "small"));
        study.match.subscribe(match -> refresh());
        Ui.followSteps(bench, this::refresh);
    }

    private void refresh() {
        VersusModel.Match both = study.match.get();
        facts.getChildren().clear();
        if (both != null && both.first() == bench.query.replay.get()) {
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
            add(both, "Found", (replay, position) -> replay.trace().resultsAt(position));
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
                                Units.number(count.applyAsInt(both.first(), bench.playback.position.get())),
                                "cell-text",
                                "number"),
                        Ui.label(
                                Units.number(count.applyAsInt(both.second(), study.position(both))),
                                "cell-text",
                                "number",
                                "wide")));
    }
}
