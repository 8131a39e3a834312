package org.waylight.app.traffic;

import java.util.Optional;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.canvas.Palette;
import org.waylight.render.narration.PlaceNames;

/** The chosen road, and its profile. */
final class RoadTimesView extends VBox {
    private final RoadTimesModel model;
    private final Label name = Ui.label("", "strong");
    private final Label source = Ui.wrapped("", "muted", "small");
    private final Button turn;
    private final Button reset;

    RoadTimesView(RoadTimesModel model, DayModel day, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(6);
        this.model = model;
        turn = Ui.styled(Ui.button("Other direction", () -> model.arc.set(model.arc.get() ^ 1)), "compact");
        reset = Ui.styled(Ui.button("Use the model", model::useModel), "compact");
        source.setId("road-source");
        getChildren()
                .addAll(
                        DayView.clock(day),
                        Ui.styled(Ui.heading("One road through the day"), "inner"),
                        name,
                        new ProfileChart(model, query, theme),
                        new HBox(6, turn, reset),
                        source);
        model.traffic.subscribe(traffic -> describe());
        model.arc.subscribe(arc -> describe());
    }

    private void describe() {
        int road = Adjacency.roadOf(model.arc.get());
        Optional.ofNullable(model.traffic.get())
                .map(Traffic::network)
                .filter(network -> network.exists(road))
                .ifPresent(network -> {
                    TravelTimeProfile own = network.travel(road).of(Adjacency.isBackward(model.arc.get()));
                    name.setText(Ui.capitalised(PlaceNames.ofRoad(network, road)) + ", "
                            + Units.distance(Units.metres(network.lengthMm(road))));
                    turn.setDisable(network.isOneWay(road));
                    reset.setDisable(!own.isKnown());
                    source.setText((own.isKnown() ? "These times are the road's own. " : "These times are modelled. ")
                            + (own.wasRepaired()
                                    ? "Where leaving later would arrive sooner, they include waiting. "
                                    : "")
                            + "Drag a point to change them, or click another road on the map.");
                });
    }
}
