package org.waylight.app.zones;

import java.util.Optional;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.StackedBar;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.render.canvas.Palette;

/** A route's cost and length, in the place of a list of results. */
final class ZoneRouteFacts extends VBox {
    ZoneRouteFacts(QueryModel query, ObservableObjectValue<Palette> theme) {
        super(4);
        setId("route");
        getStyleClass().add("card");
        query.replay.subscribe(replay -> {
            getChildren().clear();
            Ui.show(this, replay != null);
            if (replay != null) {
                replay.answer().finding(ZoneRoute.class).ifPresent(route -> getChildren()
                        .addAll(
                                Ui.row(Ui.label("Cost", "strong"), Ui.label(Units.distance(route.cost()), "strong")),
                                Ui.fact("Length", Units.distance(route.length())),
                                Ui.fact("Exposed, outside all zones", Units.distance(route.exposed())),
                                new StackedBar(
                                        new long[] {
                                            Units.millimetres(route.exposed()),
                                            Units.millimetres(route.length() - route.exposed())
                                        },
                                        Math.max(1, Units.millimetres(route.length())),
                                        part -> part == 1
                                                ? theme.get().exposed()
                                                : theme.get().route())));
                replay.answer()
                        .remark()
                        .or(() -> Optional.of("This map has no zones yet. Draw some with the pencil, or make them in "
                                        + "the controls of the layer “Zones”.")
                                .filter(text -> replay.answer().map().zones().isEmpty()))
                        .ifPresent(text -> getChildren().add(Ui.wrapped(text, "remark")));
            }
        });
    }
}
