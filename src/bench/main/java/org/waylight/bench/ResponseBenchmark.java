package org.waylight.bench;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import org.waylight.app.Launcher;

/**
 * How evenly the first search plays after a launch, and how long the UI thread is held then and on choosing each
 * question. It runs {@link WindowProbe} in each checkout by turns, in the Java that the checkout's launcher starts.
 */
public final class ResponseBenchmark {
    private static final int ROUNDS = Integer.getInteger("rounds", 5);
    private static final String LAUNCHER = Launcher.class.getName();

    /** What the rounds gave for one thing that the probe does. */
    private record Samples(List<Double> holds, List<Double> frames) {}

    private ResponseBenchmark() {}

    /** Takes the launchers of checkouts. */
    public static void main(String[] launchers) throws IOException, InterruptedException {
        Map<String, Samples> rows = new LinkedHashMap<>();
        try (VirtualScreen screen = new VirtualScreen()) {
            for (int round = 0; round < ROUNDS; round++) {
                for (String launcher : launchers) {
                    Process probe =
                            screen.asNewUser(probeCommand(screen, launcher)).start();
                    probe.inputReader().lines().forEach(line -> add(launcher, line.split("\t", -1), rows));
                    if (probe.waitFor() != 0) {
                        throw new IllegalStateException("the window of " + launcher + " failed");
                    }
                }
            }
        }
        rows.forEach(ResponseBenchmark::print);
        for (String launcher : launchers) {
            List<Double> frames = rows.entrySet().stream()
                    .filter(row -> row.getKey().startsWith(launcher + ": "))
                    .flatMap(row -> row.getValue().frames.stream())
                    .toList();
            Timing.report(launcher + ": 95% of all frames within", percentile(frames, 0.95), "ms");
        }
    }

    private static void add(String launcher, String[] cells, Map<String, Samples> rows) {
        Samples samples = rows.computeIfAbsent(
                launcher + ": " + cells[0], name -> new Samples(new ArrayList<>(), new ArrayList<>()));
        samples.holds.add(Double.valueOf(cells[1]));
        new Scanner(cells[2]).tokens().map(Double::valueOf).forEach(samples.frames::add);
    }

    private static void print(String name, Samples samples) {
        System.out.printf(
                Locale.ROOT,
                "%-62s longest hold %4.0f ms (worst round %4.0f), 95%% of %4d frames within %4.0f ms%n",
                name,
                percentile(samples.holds, 0.5),
                percentile(samples.holds, 1),
                samples.frames.size(),
                percentile(samples.frames, 0.95));
    }

    private static double percentile(List<Double> values, double share) {
        return values.isEmpty()
                ? Double.NaN
                : Timing.percentile(values.stream().mapToDouble(value -> value).toArray(), share);
    }

    /** The command by which a launcher starts the window, with the probe in the place of the window's main class. */
    private static List<String> probeCommand(VirtualScreen screen, String launcher)
            throws IOException, InterruptedException {
        Process window = screen.asNewUser(List.of(launcher)).start();
        List<String> command = new ArrayList<>();
        while (!command.contains(LAUNCHER)) {
            Thread.sleep(5);
            String words = Files.readString(Path.of("/proc", String.valueOf(window.pid()), "cmdline"));
            command = new ArrayList<>(List.of(words.split("\0")));
        }
        window.destroyForcibly().waitFor();
        int classPath = command.indexOf("-cp") + 1;
        command.set(classPath, command.get(classPath) + File.pathSeparator + Timing.homeOf(WindowProbe.class));
        command.set(command.indexOf(LAUNCHER), WindowProbe.class.getName());
        return command;
    }
}
