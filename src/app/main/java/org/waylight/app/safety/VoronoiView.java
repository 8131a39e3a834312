package org.waylight.app.safety;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.waylight.app.explore.PanelTabs;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;

/** What the cells are drawn by, and what they come to. */
public final class VoronoiView extends VBox {
    public VoronoiView(VoronoiModel study, Workbench bench) {
        super(7);
        ComboBox<Boolean> measure = Ui.picker(
                "Cells by",
                List.of(true, false),
                study.bySafety.get(),
                bySafety -> bySafety ? "its safest place" : "its nearest place",
                study.bySafety::set);
        study.bySafety.subscribe(measure::setValue);
        VBox facts = new VBox(3);
        facts.setId("cell-facts");
        study.cells.subscribe(cells -> facts.getChildren()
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
                                        Ui.fact("Cells changed by the last edit", Units.number(study.changed.get())))));

        getChildren()
                .addAll(
                        Ui.heading("Voronoi cells"),
                        Ui.row(new Label("Each road goes to"), measure),
                        facts,
                        Ui.button("Watch them grow", study::grow),
                        Ui.wrapped(
                                "Hover a road for its cell's place and neighbours. Edit the map "
                                        + "with the tools at its left, and the cells that change flash.",
                                "muted",
                                "small"),
                        PanelTabs.codeOfConstruction(bench));
    }
}
