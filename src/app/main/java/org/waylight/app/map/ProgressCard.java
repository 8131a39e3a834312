package org.waylight.app.map;

import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.waylight.app.ui.Ui;

/** Appears when background work has taken long enough to notice, and lets the user cancel it. */
final class ProgressCard extends HBox {
    private static final javafx.util.Duration PATIENCE = javafx.util.Duration.millis(300);

    ProgressCard(
            ObservableValue<Boolean> working,
            ObservableValue<String> stage,
            ObservableValue<Number> progress,
            Runnable cancel) {
        Label label = new Label();
        label.setMaxWidth(340);
        label.textProperty().bind(stage);
        ProgressBar bar = new ProgressBar(0);
        getChildren().addAll(label, bar, Ui.button("Cancel", cancel));
        getStyleClass().addAll("floating", "progress");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        // A bar of unknown progress keeps animating even while it is hidden.
        bar.progressProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> isVisible() ? progress.getValue().doubleValue() : 0, progress, visibleProperty()));
        PauseTransition wait = new PauseTransition(PATIENCE);
        wait.setOnFinished(event -> Ui.show(this, true));
        working.subscribe(busy -> {
            wait.stop();
            Ui.show(this, false);
            if (busy) {
                wait.playFromStart();
            }
        });
    }
}
