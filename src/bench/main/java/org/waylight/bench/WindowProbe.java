package org.waylight.bench;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.stage.Window;
import org.waylight.app.Launcher;

/**
 * Opens the window, watches its first search play, and then chooses each question and workspace from the menu. It
 * prints how evenly the frames came and how long the UI thread was held. It uses only what the first release has too,
 * so that {@link ResponseBenchmark} can run it in either.
 */
public final class WindowProbe {
    private static final long FIRST_MILLIS = 1000;
    private static final long LATER_MILLIS = 5000;
    private static final long MILLIS_FOR_A_CHOICE = 2500;

    private final Supplier<?> frames;
    private final List<Double> frameMillis = Collections.synchronizedList(new ArrayList<>());
    private final CountDownLatch playing = new CountDownLatch(1);
    private int lastPosition;
    private long lastPulse;

    /** How long the search has moved on since the last frame. It rests at times, and then no frame is due. */
    private long overdueNanos;

    private WindowProbe(Scene scene) {
        Node canvas = scene.lookup("#map");
        frames = (Supplier<?>) field(canvas, "frames");
        new AnimationTimer() {
            @Override
            public void handle(long pulseNanos) {
                pulse();
            }
        }.start();
        ((ObservableValue<?>) field(canvas, "framesShown")).addListener((property, before, after) -> {
            pulse();
            if (overdueNanos > 0) {
                if (playing.getCount() == 0) {
                    frameMillis.add(overdueNanos / 1e6);
                }
                playing.countDown();
            }
            overdueNanos = 0;
        });
    }

    /** Takes the arguments of the window. */
    public static void main(String[] arguments) throws InterruptedException {
        Launcher.main(arguments);
        Optional<Scene> shown = Optional.empty();
        while (shown.isEmpty()) {
            Thread.sleep(10);
            shown = ask(() -> Window.getWindows().stream().map(Window::getScene).findFirst());
        }
        Scene scene = shown.get();
        WindowProbe probe = ask(() -> new WindowProbe(scene));
        probe.playing.await();
        probe.watch("The first second", () -> {}, FIRST_MILLIS);
        probe.watch("The next five", () -> {}, LATER_MILLIS);
        List<MenuItem> questions = new ArrayList<>(ask(() -> questionsIn(scene)));
        Collections.rotate(questions, -1);
        Stream<MenuItem> workspaces = Stream.of("Debug", "Learn", "Explore")
                .flatMap(name -> ask(() -> itemOf(scene, item -> name.equals(item.getText()))).stream());
        for (MenuItem choice : Stream.concat(questions.stream(), workspaces).toList()) {
            probe.watch(choice.getText(), choice::fire, MILLIS_FOR_A_CHOICE);
        }
        System.exit(0);
    }

    private void pulse() {
        long now = System.nanoTime();
        int position = Optional.ofNullable(frames.get())
                .map(frame -> (Integer) field(frame, "position"))
                .orElse(0);
        if (position > lastPosition && lastPulse > 0) {
            overdueNanos += now - lastPulse;
        }
        lastPosition = position;
        lastPulse = now;
    }

    /** The UI thread counts as held for as long as an empty task has to wait for it. */
    private void watch(String name, Runnable action, long millis) throws InterruptedException {
        frameMillis.clear();
        long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
        double longestHold = 0;
        Platform.runLater(action);
        while (System.nanoTime() < end) {
            longestHold = Math.max(longestHold, Timing.millis(() -> ask(() -> true)));
            Thread.sleep(2);
        }
        System.out.println(name + "\t" + longestHold + "\t"
                + List.copyOf(frameMillis).stream().map(String::valueOf).collect(joining(" ")));
    }

    /** The questions are the first items of the menu in which Ctrl 1 lies. */
    private static List<MenuItem> questionsIn(Scene scene) {
        KeyCombination first = KeyCombination.valueOf("Shortcut+1");
        return itemOf(scene, item -> first.equals(item.getAccelerator()))
                .orElseThrow()
                .getParentMenu()
                .getItems()
                .stream()
                .takeWhile(item -> !(item instanceof SeparatorMenuItem))
                .toList();
    }

    private static Optional<MenuItem> itemOf(Scene scene, Predicate<MenuItem> isWanted) {
        return ((MenuBar) scene.lookup(".menu-bar"))
                .getMenus().stream()
                        .flatMap(top -> Stream.concat(Stream.of(top), top.getItems().stream()))
                        .flatMap(item -> item instanceof Menu inner ? inner.getItems().stream() : Stream.empty())
                        .filter(isWanted)
                        .findFirst();
    }

    /** The classes of the window lie in other packages in the first release, so they cannot be named here. */
    private static Object field(Object owner, String name) {
        try {
            Field field = owner.getClass().getDeclaredField(name);
            field.setAccessible(true);
            return field.get(owner);
        } catch (ReflectiveOperationException otherVersion) {
            throw new IllegalStateException(otherVersion);
        }
    }

    private static <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, Platform::runLater).join();
    }
}
