package org.waylight.app.explore;

import static java.util.Objects.requireNonNull;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.TravelChoice;
import org.waylight.app.ui.Ui;

/** Says that a question has borrowed a mode of travel, or that it would show more in another. */
public final class ModeRemark extends VBox {
    public ModeRemark(TravelChoice travel) {
        Label text = Ui.wrapped("", "cell-text");
        text.setId("mode-remark");
        Hyperlink take = Ui.link("", () -> travel.choose(requireNonNull(travel.recommended.get())));
        take.setId("take-mode");
        HBox row = Ui.row(text, take);
        getChildren().add(row);
        getStyleClass().add("aside-card");
        travel.recommended.subscribe(mode -> Ui.say(take, mode == null ? "" : "Go " + TravelChoice.inWords(mode)));
        travel.remark.subscribe(remark -> {
            text.setText(remark);
            Ui.show(this, !remark.isEmpty());
        });
    }
}
