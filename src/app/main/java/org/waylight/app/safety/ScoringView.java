package org.waylight.app.safety;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.model.MapModel;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Incidents;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.scoring.WalkModel;
import org.waylight.engine.search.Parameter;
import org.waylight.render.canvas.Palette;

/** The settings that give roads their levels, from incidents or from a model, with a live histogram. */
final class ScoringView extends VBox {
    private static final Parameter.Amount LEVELS = new Parameter.Amount(
            "levels", "Levels", "", "", Scoring.MIN_LEVELS, Safety.MAX_LEVELS, Safety.MAX_LEVELS, 10.0);
    private static final Parameter.Amount RADIUS = new Parameter.Amount(
            "radius",
            "Count incidents within",
            "",
            "m",
            Scoring.MIN_RADIUS_METRES,
            Scoring.MAX_RADIUS_METRES,
            1000,
            100.0);

    private final ScoringModel model;

    ScoringView(ScoringModel model, MapModel mapModel, ObservableObjectValue<Palette> theme, Runnable loadIncidents) {
        super(6);
        this.model = model;
        Node none = noIncidents(loadIncidents);
        VBox withIncidents = new VBox(6);
        getChildren()
                .addAll(
                        modelled(mapModel),
                        Ui.heading("Share of road on each level"),
                        new LevelHistogram(mapModel, theme),
                        field(LEVELS, Scoring::levels, (scoring, levels) -> scoring.withLevels(levels.intValue())),
                        withIncidents,
                        none);
        Node radius = field(RADIUS, Scoring::radiusMetres, Scoring::withRadius);
        ComboBox<Scoring.Scaling> scaling = Ui.picker(
                "Scaling",
                List.of(Scoring.Scaling.values()),
                model.scoring.get().scaling(),
                option -> option == Scoring.Scaling.LINEAR ? "Linear in the count" : "Equal shares of roads",
                option -> model.change(scoring -> scoring.withScaling(option)));
        model.scoring.subscribe(scoring -> scaling.setValue(scoring.scaling()));

        withIncidents.getChildren().addAll(radius, Ui.row(new Label("Scaling"), scaling), noData(mapModel));
        mapModel.shown.map(RoadMap::incidents).orElse(Incidents.NONE).subscribe(incidents -> {
            Ui.show(withIncidents, !incidents.isEmpty());
            Ui.show(none, incidents.isEmpty());
        });
    }

    /** Says how to get incidents, for a map that has none. */
    static Node noIncidents(Runnable load) {
        return new VBox(
                6,
                Ui.wrapped(
                        "This map has no incidents. To score its roads from crimes or crashes, load a file of them "
                                + "or drop it on the window.",
                        "muted",
                        "small"),
                Ui.styled(Ui.button("Load incidents…", load), "compact"));
    }

    /** Is shown only while the levels are modelled, on a map that has the facts for the model of a safe walk. */
    private Node modelled(MapModel mapModel) {
        ComboBox<Scoring.Model> choice = Ui.picker(
                "Model",
                List.of(Scoring.Model.WALK, Scoring.Model.CLASS),
                model.scoring.get().model(),
                option -> option == Scoring.Model.WALK ? "A safe walk" : "Road class alone",
                option -> model.change(scoring -> scoring.withModel(option)));
        VBox walk = new VBox(
                6,
                new WalkFactorsView(model),
                Ui.wrapped(
                        "Shares are by length. The facts are the map’s, and what each is worth is "
                                + "Waylight’s own judgement. Hover over a road to see why it has its level.",
                        "muted",
                        "small"));
        model.scoring.subscribe(scoring -> {
            choice.setValue(scoring.model());
            Ui.show(walk, scoring.model() == Scoring.Model.WALK);
        });
        VBox box = Ui.styled(new VBox(8, Ui.row(new Label("Modelled as"), choice), walk), "modelled");
        mapModel.shown.subscribe(map -> Ui.show(
                box,
                map != null && map.safety().source() == Safety.Source.MODELLED && WalkModel.appliesTo(map.network())));
        return box;
    }

    /** Is shown only while some roads lie outside the area that the incidents cover. */
    private Node noData(MapModel mapModel) {
        ComboBox<Scoring.NoData> level = Ui.picker(
                "No data",
                List.of(Scoring.NoData.values()),
                model.scoring.get().noData(),
                option -> option == Scoring.NoData.SAFEST ? "Counts as safest" : "Gets a middle level",
                option -> model.change(scoring -> scoring.withNoData(option)));
        model.scoring.subscribe(scoring -> level.setValue(scoring.noData()));
        Label extent = Ui.wrapped("", "muted", "small");
        extent.setId("no-data-extent");
        VBox box = new VBox(4, Ui.row(new Label("No data"), level), extent);
        mapModel.shown.subscribe(map -> {
            Optional<String> gaps = Optional.ofNullable(map).flatMap(Scorer::describeNoData);
            Ui.show(box, gaps.isPresent());
            boolean isEstimate =
                    map != null && map.incidents().coverage().boundary().isEmpty();
            extent.setText(gaps.orElse("")
                    + (isEstimate
                            ? " File ▸ Add to this map ▸ Load the incidents’ boundary… replaces this estimate."
                            : ""));
        });
        return box;
    }

    private Node field(
            Parameter.Amount parameter, ToDoubleFunction<Scoring> read, BiFunction<Scoring, Double, Scoring> write) {
        AmountField field = new AmountField(
                parameter,
                read.applyAsDouble(model.scoring.get()),
                value -> model.change(scoring -> write.apply(scoring, value)));
        model.scoring.subscribe(scoring -> field.show(read.applyAsDouble(scoring)));
        return field;
    }
}
