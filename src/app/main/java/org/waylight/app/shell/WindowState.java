package org.waylight.app.shell;

import java.util.Arrays;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.waylight.app.model.Home;
import org.waylight.formats.io.Text;

/** Remembers the window's place and theme. */
public final class WindowState {
    /** The height to allow for the system's title bar, which is not known until the window shows. */
    public static final double TITLE_BAR = 40;

    private WindowState() {}

    /** A place that is on no screen any more is passed over. */
    public static void restoreAndKeep(Workbench bench, Stage stage) {
        Home home = bench.home;
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double[] box = Arrays.stream(home.get("window", "").split(" ", -1))
                .mapToDouble(Text::number)
                .filter(Double::isFinite)
                .toArray();
        if (box.length == 4
                && Screen.getScreens().stream()
                        .anyMatch(each -> each.getBounds().contains(box[0], box[1], box[2], box[3]))) {
            stage.setX(box[0]);
            stage.setY(box[1]);
            setSize(stage, box[2], box[3]);
        } else {
            setSize(stage, stage.getScene().getWidth(), stage.getScene().getHeight() + TITLE_BAR);
        }
        stage.setMaximized(Boolean.parseBoolean(
                home.get("maximised", Boolean.toString(screen.getWidth() <= 1600 || screen.getHeight() <= 940))));
        stage.setOnHiding(event -> {
            home.put("maximised", stage.isMaximized());
            home.put(
                    "window",
                    stage.isMaximized()
                            ? home.get("window", "")
                            : stage.getX() + " " + stage.getY() + " " + stage.getWidth() + " " + stage.getHeight());
        });
    }

    /**
     * Sets the size now, and again when the window shows. Under some window managers of Linux, such as Openbox, JavaFX
     * 21 loses a size that was set before then, and the window opens at its least size.
     */
    private static void setSize(Stage stage, double width, double height) {
        Runnable resize = () -> {
            if (!stage.isMaximized()) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        };
        resize.run();
        stage.setOnShown(event -> resize.run());
    }
}
