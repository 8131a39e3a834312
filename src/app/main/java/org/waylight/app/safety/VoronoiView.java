package org.waylight.app.safety;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.debug.CodeView;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;

/** What the cells are drawn by, and what they come to. */
final class VoronoiView extends VBox {
    VoronoiView(VoronoiModel model, QueryModel query, Playback playback) {
        super(7);
        ComboBox<Boolean> measure = Ui.picker(
                "Cells by",
                List.of(true, false),
                model.bySafety.get(),
                bySafety -> bySafety ? "its safest place" : "its nearest place",
                model.bySafety::set);
        model.bySafety.subscribe(measure::setValue);
        VBox facts = new VBox(3);
        facts.setId("cell-facts");
        model.cells.subscribe(cells -> facts.getChildren()
                .setAll(
                        cells == null
                                ? List.of()
                                : List.of(
                                        Ui.fact(
                                                "Cells",
                                                Units.number(cells.map().pois().count())),
                                        Ui.fact(
                                                "Border points",
                                                Units.number(cells.borders().size())),
                                        Ui.fact("Cells changed by the last edit", Units.number(model.changed.get())))));

        getChildren()
                .addAll(
                        Ui.row(new Label("Each road goes to"), measure),
                        facts,
                        Ui.button("Watch them grow", model::grow),
                        Ui.wrapped(
                                "Point at a road for its cell's place and neighbours. Edit the map with "
                                        + "the pencil, and the cells that change flash.",
                                "muted",
                                "small"),
                        CodeView.whileDemonstrating(query, playback));
    }
}
