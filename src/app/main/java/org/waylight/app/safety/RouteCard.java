package org.waylight.app.safety;

import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import org.waylight.app.ui.CardBody;
import org.waylight.app.ui.LevelColours;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.render.canvas.Palette;

/** One route on offer: its time and length, its metres on each level, and what it gains over the shortest. */
final class RouteCard extends ToggleButton {
    private final CardBody body = new CardBody();
    private final Label noData = Ui.label("", "remark");

    RouteCard() {
        getStyleClass().add("route-card");
        setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(0);
        body.getChildren().add(noData);
        body.prefWidthProperty().bind(widthProperty().subtract(24));
        setGraphic(body);
        setTooltip(new Tooltip());
    }

    /** What one of some routes gains over the shortest, or for the shortest itself how much risk it has. */
    static CardBody.Comparison comparisonOf(Route route, RouteOptions options) {
        if (route.equals(options.shortest())) {
            return CardBody.Comparison.plain(options.riskInWords(route));
        }
        String extra = options.extraInWords(route) + " · ";
        double avoided = options.avoidedShare(route);
        return avoided > 0
                ? new CardBody.Comparison(
                        extra,
                        avoided == 1 && options.risk().measure() != Measure.PRODUCT
                                ? "nothing"
                                : options.changeInWords(route),
                        " " + options.risk().phrase())
                : CardBody.Comparison.plain(extra + options.riskInWords(route));
    }

    void show(String name, Route route, RouteOptions options, Palette palette) {
        Safety safety = options.risk().map().safety();
        long[] exposureMm = safety.exposureMm(route.path());
        body.show(
                name,
                Units.duration(route.seconds() < 120 ? route.seconds() : 60 * Math.rint(route.seconds() / 60)),
                Units.distance(route.metres()),
                LevelColours.bar(safety, palette, exposureMm, options.safest().lengthMm()),
                comparisonOf(route, options));
        long noDataMm = safety.noDataMm(route.path());
        Ui.say(noData, noDataMm == 0 ? "" : Units.distance(Units.metres(noDataMm)) + " of it has no data.");
        getTooltip().setText(Ui.exposureInWords(exposureMm).replace(", ", "\n"));
        setAccessibleText(body.inWords());
    }
}
