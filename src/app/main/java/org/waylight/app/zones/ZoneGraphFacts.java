package org.waylight.app.zones;

import java.util.List;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;

/** The size of the zone graph. */
final class ZoneGraphFacts extends VBox {
    ZoneGraphFacts(ZoneGraphModel model) {
        super(7);
        CheckBox dropped = new CheckBox("Show the edges before the filter");
        dropped.selectedProperty().bindBidirectional(model.withDropped);
        VBox facts = new VBox(3);
        facts.setId("graph-facts");
        model.graph.subscribe(graph -> facts.getChildren()
                .setAll(
                        graph == null
                                ? List.of()
                                : List.of(
                                        Ui.fact(
                                                "Edges made",
                                                Units.number((double)
                                                                graph.kept().size()
                                                        + graph.dropped().size())),
                                        Ui.fact(
                                                "Left by the filter",
                                                Units.number(graph.kept().size())))));
        getChildren()
                .addAll(
                        Ui.heading("Zone graph"),
                        facts,
                        dropped,
                        Ui.wrapped(
                                "An edge is a way between two zones that no third zone makes cheaper. "
                                        + "Each direction counts. On open ground, choose a naive "
                                        + "algorithm to see how many edges the hyperbolas spare.",
                                "muted",
                                "small"));
    }
}
