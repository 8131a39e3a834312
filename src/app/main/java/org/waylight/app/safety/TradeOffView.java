package org.waylight.app.safety;

import static java.util.stream.Collectors.joining;

import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.StackedBar;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.ParetoFront;
import org.waylight.engine.search.Result;

/** The chart of trade-offs, and what the path that is shown amounts to. */
public final class TradeOffView extends VBox {
    private final TradeOffModel study;
    private final Label title = Ui.wrapped("", "strong");
    private final Label details = Ui.wrapped("", "cell-text");
    private final TradeOffChart chart;

    public TradeOffView(TradeOffModel study, Workbench bench) {
        super(6);
        this.study = study;
        chart = new TradeOffChart(study, bench);
        details.setId("trade-off");
        getChildren()
                .addAll(
                        title,
                        chart,
                        details,
                        Ui.wrapped(
                                "No path is both shorter and safer than one of these. Click a point "
                                        + "to see its path, or drag the d_c line. Click any place on "
                                        + "the map to chart the way there.",
                                "muted",
                                "small"));
        study.tradeOffs.subscribe(found -> describe());
        study.shown.subscribe(index -> describe());
        study.worker.busy().subscribe(busy -> describe());
    }

    private void describe() {
        ParetoFront found = study.tradeOffs.get();
        chart.setVisible(found != null && !found.paths().isEmpty());
        if (found == null) {
            title.setText(study.worker.busy().get() ? "Finding the trade-offs…" : "Click a place on the map.");
            details.setText("");
            return;
        }
        title.setText(Units.count(found.paths().size(), "best way") + " to "
                + found.map().pois().get(found.poi()).title());
        String cut = found.cutAtMetres().stream()
                .mapToObj(metres -> " There are too many to find beyond " + Units.distance(metres) + ".")
                .collect(joining());
        if (study.shown.get() < 0) {
            details.setText(
                    (found.paths().isEmpty() ? "It cannot be reached from the start." : "None is shorter than d_c.")
                            + cut);
            return;
        }
        Result path = found.paths().get(study.shown.get());
        details.setText(Units.distance(Units.metres(path.lengthMm())) + ": "
                + StackedBar.inWords(found.map().safety().exposureMm(path.path())) + "." + cut);
    }
}
