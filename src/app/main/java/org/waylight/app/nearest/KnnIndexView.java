package org.waylight.app.nearest;

import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.debug.CodeView;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.nearest.KnnIndexEntry;
import org.waylight.render.narration.PlaceNames;

/** The KNN-Index's size, and one junction's list and bridge neighbours. */
final class KnnIndexView extends VBox {
    private static final int MOST_ROWS = 10;

    private final KnnIndexModel model;
    private final VBox facts = new VBox(3);

    KnnIndexView(KnnIndexModel model, QueryModel query, Playback playback) {
        super(7);
        this.model = model;
        CheckBox follow = new CheckBox("Follow the cursor, until a click");
        follow.setId("follow");
        follow.selectedProperty().bindBidirectional(model.following);
        facts.setId("index-facts");
        getChildren()
                .addAll(
                        follow,
                        facts,
                        Ui.button("Watch it being built", model::watchBuilding),
                        CodeView.whileDemonstrating(query, playback));
        model.inspection.subscribe(this::show);
    }

    private void show(KnnIndexModel.@Nullable Inspection found) {
        facts.getChildren().clear();
        if (found == null) {
            return;
        }
        KnnIndexEntry report = found.report();
        facts.getChildren()
                .addAll(
                        Ui.fact("Lists of " + found.capacity() + " places", Units.bytes(found.bytes())),
                        Ui.fact("Lists changed by the last edit of a place", Units.number(model.changedLists.get())),
                        Ui.wrapped(
                                "List of " + PlaceNames.asJunction(found.map().network(), report.vertex()),
                                "strong",
                                "inner"));
        report.list().stream().limit(MOST_ROWS).forEach(entry -> facts.getChildren()
                .add(Ui.fact(found.map().pois().get(entry.poi()).title(), Units.distance(entry.amount()))));
        facts.getChildren()
                .add(Ui.wrapped(
                        "It was taken out as number " + Units.number(report.rank() + 1.0) + " of "
                                + Units.number(found.map().network().junctions().count())
                                + ". Dashed lines lead to its "
                                + Units.count(report.bridgeNeighbours().size(), "bridge neighbour") + ".",
                        "muted",
                        "small"));
    }
}
