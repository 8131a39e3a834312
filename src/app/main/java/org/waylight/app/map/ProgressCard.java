package org.waylight.app.map;

import javafx.animation.FadeTransition;
import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.Worker;

/** Appears when background work has taken long enough to notice, and lets the user cancel it. */
final class ProgressCard extends HBox {
    /** Work that ends just after the card has appeared should not make it flash. */
    private static final javafx.util.Duration FADE = javafx.util.Duration.millis(120);

    ProgressCard(
            ObservableValue<Boolean> isSlow,
            ObservableValue<String> stage,
            ObservableValue<Number> progress,
            Runnable cancel) {
        Label label = new Label();
        label.setMaxWidth(340);
        label.textProperty().bind(stage);
        ProgressBar bar = new ProgressBar(0);
        getChildren().addAll(label, bar, Ui.styled(Ui.button("Cancel", cancel), "compact"));
        getStyleClass().addAll("floating", "progress");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        // A bar of unknown progress keeps animating even while it is hidden.
        bar.progressProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> isVisible() ? progress.getValue().doubleValue() : 0, progress, visibleProperty()));

        FadeTransition fade = new FadeTransition(FADE, this);
        fade.setFromValue(0);
        fade.setToValue(1);
        managedProperty().bind(visibleProperty());
        visibleProperty().bind(isSlow);
        visibleProperty().subscribe(isShown -> {
            if (isShown) {
                fade.playFromStart();
            }
        });
    }

    /** True from when some work has gone on for longer than the {@link Worker#PATIENCE}, until it ends. */
    static ObservableValue<Boolean> onceSlow(ObservableValue<Boolean> working) {
        BooleanProperty isSlow = new SimpleBooleanProperty();
        PauseTransition wait = new PauseTransition(javafx.util.Duration.millis((double) Worker.PATIENCE.toMillis()));
        wait.setOnFinished(event -> isSlow.set(true));
        working.subscribe(busy -> {
            wait.stop();
            isSlow.set(false);
            if (busy) {
                wait.playFromStart();
            }
        });
        return isSlow;
    }
}
