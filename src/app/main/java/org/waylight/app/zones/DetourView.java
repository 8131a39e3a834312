package org.waylight.app.zones;

import javafx.beans.value.ObservableObjectValue;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.render.canvas.Palette;

/** What a route saves and costs against the shortest, and the chart of cost against alpha. */
final class DetourView extends VBox {
    DetourView(DetourModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(7);
        VBox facts = new VBox(3);
        facts.setId("route-facts");
        getChildren()
                .addAll(
                        Ui.heading("Against the shortest route"),
                        facts,
                        Ui.styled(Ui.heading("Cost against α"), "inner"),
                        new AlphaChart(model, query, theme),
                        Ui.wrapped(
                                "Distance outside the zones counts in full, and distance inside counts α "
                                        + "times. Each tick marks where the route changes. Drag along the chart to "
                                        + "set α.",
                                "muted",
                                "small"));
        model.rivals.subscribe(rivals -> {
            facts.getChildren().clear();
            if (rivals != null) {
                ZoneRoute route = rivals.route();
                ZoneRoute shortest = rivals.shortest();
                facts.getChildren()
                        .addAll(
                                Ui.fact("The shortest is", Units.distance(shortest.length())),
                                Ui.fact(
                                        "Detour",
                                        Units.distance(Math.max(0, route.length() - shortest.length())) + " ("
                                                + excess(route.length(), shortest.length()) + ")"),
                                Ui.fact(
                                        "Exposure avoided",
                                        Units.distance(Math.max(0, shortest.exposed() - route.exposed()))));
                rivals.best().ifPresent(best -> facts.getChildren()
                        .add(Ui.fact("Dearer than the boundary search", excess(route.cost(), best.cost()))));
            }
        });
    }

    private static String excess(double value, double base) {
        return Units.number(base == 0 ? 0 : Math.round(Math.max(0, value / base - 1) * 1000) / 10.0) + "%";
    }
}
