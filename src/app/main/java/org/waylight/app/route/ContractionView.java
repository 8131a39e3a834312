package org.waylight.app.route;

import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.debug.CodeView;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.AmountField;
import org.waylight.app.ui.Ui;
import org.waylight.engine.route.District;

/** What contraction is, the size of the district to watch it on, and its pseudo-code while it plays. */
final class ContractionView extends VBox {
    ContractionView(ContractionModel model, QueryModel query, Playback playback) {
        super(9);
        Button back = Ui.button("Back to the route", model::backToRoute);
        query.running.subscribe(algorithm -> Ui.show(back, query.isDemonstrating()));
        getChildren()
                .addAll(
                        Ui.wrapped(
                                "A contraction hierarchy ranks the junctions by taking them out, the least important "
                                        + "first. Two neighbours get a shortcut, unless a witness shows that they have "
                                        + "another way that is as short.",
                                "cell-text"),
                        new AmountField(District.SIZE, model.junctions.get(), size -> model.junctions.set((int) size)),
                        new HBox(6, Ui.button("Contract round A", model::watch), back),
                        CodeView.whileDemonstrating(query, playback));
    }
}
