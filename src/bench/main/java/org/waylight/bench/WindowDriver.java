package org.waylight.bench;

import java.awt.image.BufferedImage;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.robot.Robot;
import javafx.stage.Screen;
import javafx.stage.Window;
import org.waylight.app.shell.MainWindow;
import org.waylight.app.shell.Workbench;
import org.waylight.engine.map.Point;
import org.waylight.render.canvas.Pixels;

/** Works the real window with the system's mouse and keys, from a thread of its own, and photographs the screen. */
final class WindowDriver {
    private static final long PAUSE_MILLIS = 120;
    private static final int PAUSES_TO_LINGER = 12;
    private static final int MOST_PAUSES = 1000;

    private final Workbench bench;
    private final MainWindow window;
    private final Robot robot;

    WindowDriver(Workbench bench, MainWindow window) {
        this.bench = bench;
        this.window = window;
        robot = ask(Robot::new);
    }

    /** Runs a script that drives a window, on a thread of its own, and ends the program with it. */
    static void runAndExit(Runnable script) {
        Thread thread = new Thread(() -> {
            script.run();
            System.exit(0);
        });
        thread.setUncaughtExceptionHandler((same, fault) -> {
            System.err.println("The window could not be driven to the end: " + fault);
            System.exit(1);
        });
        thread.start();
    }

    /** Clicks the middle of the visible control that a CSS selector finds, in the window or in a pop-over. */
    WindowDriver click(String selector) {
        await(() -> find(selector).isPresent(), selector);
        Point2D middle = ask(() -> {
            Node node = find(selector).orElseThrow();
            Bounds box = node.localToScreen(node.getLayoutBounds());
            return new Point2D(box.getCenterX(), box.getCenterY());
        });
        return click(middle, MouseButton.PRIMARY);
    }

    WindowDriver clickMap(Point point, MouseButton button) {
        return click(
                ask(() -> window.canvas()
                        .localToScreen(
                                bench.camera.shown().screenX(point.x()),
                                bench.camera.shown().screenY(point.y()))),
                button);
    }

    /** Presses the keys in their order, and lets them go. */
    WindowDriver press(KeyCode... keys) {
        run(() -> {
            Stream.of(keys).forEach(robot::keyPress);
            IntStream.range(0, keys.length).forEach(i -> robot.keyRelease(keys[keys.length - 1 - i]));
        });
        return settle();
    }

    /** Changes the models, for what the mouse cannot reach, such as the system's file dialog. */
    WindowDriver set(Runnable change) {
        run(change);
        return settle();
    }

    /** Stops the replay at a share of its steps. */
    WindowDriver seek(double share) {
        return set(() -> bench.playback.seek((int) (share * bench.playback.size())));
    }

    /** The screen, with the mouse out of the way. */
    BufferedImage photograph() {
        run(() -> robot.mouseMove(4, 4));
        settle();
        await(() -> bench.playback.playing.get() || window.canvas().isSettled(), "a sharp map");
        pause();
        return screen();
    }

    /** Waits until the replay has stopped playing. */
    WindowDriver playOut() {
        await(() -> !bench.playback.playing.get(), "the end of the replay");
        return this;
    }

    /** Leaves a viewer time to take in what is shown. */
    WindowDriver linger() {
        IntStream.range(0, PAUSES_TO_LINGER).forEach(each -> pause());
        return this;
    }

    /** The screen as it is now. */
    BufferedImage screen() {
        WritableImage screen =
                ask(() -> robot.getScreenCapture(null, Screen.getPrimary().getBounds(), false));
        int width = (int) screen.getWidth();
        int height = (int) screen.getHeight();
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        screen.getPixelReader()
                .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), Pixels.of(picture), 0, width);
        return picture;
    }

    /** Waits until the window has taken in what was done, and has no work left. */
    WindowDriver settle() {
        pause();
        pause();
        await(() -> !bench.isBusy(), "the end of its work");
        return this;
    }

    static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }

    private WindowDriver click(Point2D at, MouseButton button) {
        run(() -> robot.mouseMove(at));
        pause();
        run(() -> robot.mouseClick(button));
        return settle();
    }

    private static Optional<Node> find(String selector) {
        return Window.getWindows().stream()
                .flatMap(each -> each.getScene().getRoot().lookupAll(selector).stream())
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .findFirst();
    }

    private static void await(Supplier<Boolean> condition, String what) {
        for (int pauses = 0; !ask(condition); pauses++) {
            if (pauses == MOST_PAUSES) {
                throw new IllegalStateException("the window never came to " + what);
            }
            pause();
        }
    }

    private static void run(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(stopped);
        }
    }
}
