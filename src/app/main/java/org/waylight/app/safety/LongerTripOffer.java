package org.waylight.app.safety;

import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.waylight.app.ui.Ui;
import org.waylight.engine.safety.SafestNearby;

/** Under an answer with too few places, a button that raises the longest trip far enough to find the rest. */
final class LongerTripOffer extends VBox {
    LongerTripOffer(ShortestWaysModel model) {
        Button raise = Ui.button("", model::takeBetterLimit);
        raise.setId("allow-longer-trip");
        model.betterLimit.subscribe(
                metres -> Ui.say(raise, metres == null ? "" : "Allow trips of " + SafestNearby.DC.show(metres)));
        getChildren().add(raise);
    }
}
