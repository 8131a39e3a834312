package org.waylight.app.zones;

import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.debug.CodeView;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.Ui;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.zones.Zones;

/** The zone that is picked, and ways to make many at once. */
final class ZoneEditorView extends VBox {
    private static final Parameter.Amount OWN_ALPHA = new Parameter.Amount(
            "own-alpha",
            "Cost inside it",
            "α",
            Parameter.Amount.FACTOR,
            0,
            Zones.ALPHA.max(),
            Zones.ALPHA.usualMax(),
            0.0);
    private static final Parameter.Amount RADIUS =
            new Parameter.Amount("zone-radius", "Radius", "", "m", 1, 100_000, 2000, 300.0);
    private double radius = RADIUS.preset();
    private final MapModel mapModel;

    ZoneEditorView(ZoneEditorModel model, MapModel mapModel, QueryModel query, Playback playback) {
        super(7);
        this.mapModel = mapModel;
        Label name = Ui.wrapped("", "strong");
        name.setId("zone-name");
        AmountField alpha = new AmountField(OWN_ALPHA, 0, value -> model.setAlpha(OptionalDouble.of(value)));
        CheckBox own = Ui.checkBox(
                "It has its own α",
                false,
                on -> model.setAlpha(on ? OptionalDouble.of(query.amountOf(Zones.ALPHA)) : OptionalDouble.empty()));
        VBox picked = new VBox(
                7,
                own,
                alpha,
                new HBox(6, Ui.button("Watch its edges", model::watchEdges), Ui.button("Remove it", model::remove)));
        model.picked.subscribe(zone -> {
            name.setText(zone == null ? "Click a zone to pick it." : "Zone " + zone.id());
            Ui.show(picked, zone != null);
            own.setSelected(zone != null && zone.alpha().isPresent());
            Ui.show(alpha, own.isSelected());
            alpha.show(zone == null ? 0 : zone.alpha().orElse(0));
        });
        getChildren()
                .addAll(
                        name,
                        picked,
                        CodeView.whileDemonstrating(query, playback),
                        roundPlaces(model),
                        Ui.button("Remove all zones", model::removeAll));
    }

    private Node roundPlaces(ZoneEditorModel model) {
        ComboBox<String> kind =
                Ui.picker("Kind of place", List.of(), "", each -> Ui.capitalised(each.replace('_', ' ')), each -> {});
        kind.setMaxWidth(170);
        VBox box = new VBox(
                7,
                Ui.styled(Ui.heading("Zones round places"), "inner"),
                new AmountField(RADIUS, radius, value -> radius = value),
                Ui.row(kind, Ui.button("Make them", () -> model.makeZonesAround(kind.getValue(), radius))));
        mapModel.opened
                .map(opened -> List.copyOf(opened.map().pois().kinds().keySet()))
                .orElse(List.of())
                .subscribe(kinds -> {
                    kind.getItems().setAll(kinds);
                    kind.getSelectionModel().selectFirst();
                    Ui.show(box, !kinds.isEmpty());
                });
        return box;
    }
}
