package org.waylight.app.traffic;

import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.TravelTimeProfile;
import org.waylight.engine.map.Units;
import org.waylight.engine.traffic.Traffic;
import org.waylight.render.narration.PlaceNames;

/** The chosen road, and its profile. */
public final class RoadTimesView extends VBox {
    private final RoadTimesModel study;
    private final Label name = Ui.label("", "strong");
    private final Label source = Ui.wrapped("", "muted", "small");
    private final Button turn;
    private final Button reset;

    public RoadTimesView(RoadTimesModel study, Workbench bench) {
        super(6);
        this.study = study;
        turn = Ui.styled(Ui.button("Other direction", () -> study.arc.set(study.arc.get() ^ 1)), "compact");
        reset = Ui.styled(Ui.button("Use the model", study::useModel), "compact");
        source.setId("road-source");
        getChildren().addAll(name, new ProfileChart(study, bench), new HBox(6, turn, reset), source);
        study.traffic.subscribe(traffic -> describe());
        study.arc.subscribe(arc -> describe());
    }

    private void describe() {
        int road = Adjacency.roadOf(study.arc.get());
        Optional.ofNullable(study.traffic.get())
                .map(Traffic::network)
                .filter(network -> network.exists(road))
                .ifPresent(network -> {
                    TravelTimeProfile own = network.travel(road).of(Adjacency.isBackward(study.arc.get()));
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
