package org.waylight.app.safety;

import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.StackedBar;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.render.canvas.Palette;

/** One route on offer: its time and length, its metres on each level, and what it gains over the shortest. */
final class RouteCard extends ToggleButton {
    private final Label title = Ui.label("", "strong");
    private final Label time = Ui.label("", "strong");
    private final Label length = Ui.label("", "muted");
    private final VBox bar = new VBox();
    private final Label extra = Ui.label("", "muted", "small");
    private final Label change = Ui.label("", "small");
    private final Label risk = Ui.label("", "muted", "small");
    private final Label noData = Ui.label("", "remark");

    RouteCard() {
        getStyleClass().add("route-card");
        setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(0);
        extra.setMinWidth(USE_PREF_SIZE);
        change.setMinWidth(USE_PREF_SIZE);
        VBox body = new VBox(5, Ui.row(title, time, length), bar, new HBox(extra, change, risk), noData);
        body.prefWidthProperty().bind(widthProperty().subtract(22));
        setGraphic(body);
        setTooltip(new Tooltip());
    }

    void show(String name, Route route, RouteOptions options, Palette palette) {
        Safety safety = options.risk().map().safety();
        long[] exposureMm = safety.exposureMm(route.path());
        boolean isShortest = route.equals(options.shortest());
        title.setText(name);
        time.setText(Units.duration(route.seconds() < 120 ? route.seconds() : 60 * Math.rint(route.seconds() / 60)));
        length.setText(Units.distance(route.metres()));
        bar.getChildren()
                .setAll(new StackedBar(
                        exposureMm, options.safest().lengthMm(), level -> palette.level(level, exposureMm.length)));
        extra.setText(isShortest ? "" : options.extraInWords(route) + " · ");
        change.setText(options.changeInWords(route));
        change.getStyleClass().setAll("label", "small", options.avoidedShare(route) > 0 ? "gain" : "muted");
        risk.setText(
                isShortest ? options.riskInWords(route) : " " + options.risk().phrase());
        long noDataMm = safety.noDataMm(route.path());
        noData.setText(Units.distance(Units.metres(noDataMm)) + " of it has no data.");
        Ui.show(noData, noDataMm > 0);
        getTooltip().setText(Ui.exposureInWords(exposureMm).replace(", ", "\n"));
        setAccessibleText(String.join(", ", name, time.getText(), length.getText(), options.riskInWords(route)));
    }
}
