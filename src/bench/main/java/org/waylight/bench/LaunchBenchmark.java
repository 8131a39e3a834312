package org.waylight.bench;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.waylight.render.canvas.Palette;

/**
 * The time from running a launcher until the screen shows the queue of a playing search, beside the time until it shows
 * an empty JavaFX window. It looks only at the screen, so it times any checkout or package in the same way.
 */
public final class LaunchBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 7);
    private static final int QUEUE_COLOUR = Palette.DARK.frontier().getRGB() & 0xFFFFFF;
    private static final int QUEUE_COLOUR_OF_FIRST_RELEASE = 0xD5FAFA;
    private static final long LOOK_EVERY_MILLIS = 15;

    private LaunchBenchmark() {}

    /** Takes the launchers of checkouts that are built, or of packages. */
    public static void main(String[] launchers) throws IOException, InterruptedException {
        List<List<String>> commands = new ArrayList<>(List.of(emptyWindow()));
        Stream.of(launchers).map(List::of).forEach(commands::add);
        double[][] millis = new double[commands.size()][ROUNDS];
        try (VirtualScreen screen = new VirtualScreen()) {
            millisToShow(screen, emptyWindow());
            for (int round = 0; round < ROUNDS; round++) {
                for (int command = 0; command < commands.size(); command++) {
                    millis[command][round] = millisToShow(screen, commands.get(command));
                }
            }
        }
        double empty = Timing.percentile(millis[0], 0.5);
        Timing.report("An empty JavaFX window", empty, "ms");
        for (int launcher = 0; launcher < launchers.length; launcher++) {
            double first = millis[launcher + 1][0];
            double median = Timing.percentile(millis[launcher + 1], 0.5);
            System.out.printf(
                    Locale.ROOT,
                    "%-52s %,6.0f ms, %.2f times that; its first run %,6.0f ms, %.2f times%n",
                    launchers[launcher],
                    median,
                    median / empty,
                    first,
                    first / empty);
        }
    }

    /** It has Java's usual options, and no jars but JavaFX's. */
    private static List<String> emptyWindow() {
        String classPath = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(jar -> jar.contains("javafx-") || jar.contains("bench"))
                .collect(joining(File.pathSeparator));
        return List.of(Timing.java(), "-cp", classPath, EmptyWindow.class.getName(), String.valueOf(QUEUE_COLOUR));
    }

    private static double millisToShow(VirtualScreen screen, List<String> command)
            throws IOException, InterruptedException {
        ProcessBuilder builder = screen.asNewUser(command);
        long begun = System.nanoTime();
        Process window = builder.start();
        while (!showsQueue(screen)) {
            if (window.waitFor(LOOK_EVERY_MILLIS, TimeUnit.MILLISECONDS)) {
                throw new IllegalStateException(command.get(0) + " ended before it showed anything");
            }
        }
        double millis = (System.nanoTime() - begun) / 1e6;
        window.destroy();
        window.waitFor();
        while (showsQueue(screen)) {
            Thread.sleep(LOOK_EVERY_MILLIS);
        }
        return millis;
    }

    private static boolean showsQueue(VirtualScreen screen) {
        return screen.shows(QUEUE_COLOUR, QUEUE_COLOUR_OF_FIRST_RELEASE);
    }
}
