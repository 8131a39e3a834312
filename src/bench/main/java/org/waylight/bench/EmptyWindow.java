package org.waylight.bench;

import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Stage;

/** The least that a JavaFX program can show, against which {@link LaunchBenchmark} measures. */
public final class EmptyWindow {
    private EmptyWindow() {}

    /** Takes its colour, as an RGB number. */
    public static void main(String[] arguments) {
        int rgb = Integer.parseInt(arguments[0]);
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(
                    new Group(),
                    VirtualScreen.WIDTH,
                    VirtualScreen.HEIGHT,
                    Color.rgb(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF)));
            stage.show();
        });
    }
}
