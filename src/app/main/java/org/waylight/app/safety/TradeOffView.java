package org.waylight.app.safety;

import static java.util.stream.Collectors.joining;

import javafx.beans.value.ObservableObjectValue;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.ParetoFront;
import org.waylight.engine.search.Result;
import org.waylight.render.canvas.Palette;

/** The chart of trade-offs, and what the path that is shown amounts to. */
final class TradeOffView extends VBox {
    private final TradeOffModel model;
    private final Label title = Ui.wrapped("", "strong");
    private final Label details = Ui.wrapped("", "cell-text");
    private final TradeOffChart chart;

    TradeOffView(TradeOffModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(6);
        this.model = model;
        chart = new TradeOffChart(model, query, theme);
        details.setId("trade-off");
        getChildren()
                .addAll(
                        title,
                        chart,
                        details,
                        Ui.wrapped(
                                "No path is both shorter and safer than one of these. Click a point "
                                        + "to see its path, or drag the line of the longest trip. Click any place on "
                                        + "the map to chart the way there.",
                                "muted",
                                "small"));
        model.tradeOffs.subscribe(found -> describe());
        model.shown.subscribe(index -> describe());
        model.busy().subscribe(busy -> describe());
    }

    private void describe() {
        ParetoFront found = model.tradeOffs.get();
        chart.setVisible(found != null && !found.paths().isEmpty());
        if (found == null) {
            title.setText(model.busy().get() ? "Finding the trade-offs…" : "Click a place on the map.");
            details.setText("");
            return;
        }
        title.setText(Units.count(found.paths().size(), "best way") + " to "
                + found.map().pois().get(found.poi()).title());
        String cut = found.cutAtMetres().stream()
                .mapToObj(metres -> found.isWholeUnder(model.limitMetres())
                        ? " Raise the longest trip to see safer ways beyond " + Units.distance(metres) + "."
                        : " Those beyond " + Units.distance(metres) + " are not listed.")
                .collect(joining());
        if (model.shown.get() < 0) {
            details.setText((found.paths().isEmpty()
                            ? "It cannot be reached from the start."
                            : "None is shorter than the longest trip.")
                    + cut);
            return;
        }
        Result path = found.paths().get(model.shown.get());
        details.setText(Units.distance(Units.metres(path.lengthMm())) + ": "
                + Ui.exposureInWords(found.map().safety().exposureMm(path.path())) + "." + cut);
    }
}
