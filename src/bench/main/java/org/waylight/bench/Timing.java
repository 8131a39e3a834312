package org.waylight.bench;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What the benchmarks that are no JMH share. */
final class Timing {
    private Timing() {}

    static double millis(Runnable work) {
        long begun = System.nanoTime();
        work.run();
        return (System.nanoTime() - begun) / 1e6;
    }

    static double medianMillis(int runs, Runnable work) {
        return median(runs, () -> millis(work));
    }

    /** The median time of each of several works, which take turns. */
    static double[] medianMillisByTurns(int rounds, Runnable... works) {
        double[][] times = new double[works.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int work = 0; work < works.length; work++) {
                times[work][round] = millis(works[work]);
            }
        }
        return Arrays.stream(times).mapToDouble(each -> percentile(each, 0.5)).toArray();
    }

    /** The value that a share of some values do not exceed. */
    static double percentile(double[] values, double share) {
        return Arrays.stream(values).sorted().toArray()[(int) Math.ceil(share * values.length) - 1];
    }

    static double median(int runs, DoubleSupplier measure) {
        return DoubleStream.generate(measure).limit(runs).sorted().toArray()[runs / 2];
    }

    /** After a full collection. */
    static double heapMegabytes() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    }

    /** The program that runs this Java. */
    static String java() {
        return ProcessHandle.current().info().command().orElseThrow();
    }

    /** The jar or the folder that a class was loaded from. */
    static Path homeOf(Class<?> type) {
        return Path.of(URI.create(
                type.getProtectionDomain().getCodeSource().getLocation().toString()));
    }

    /** The command that runs a class's main method in a new Java, set up as the launcher does. */
    static List<String> coldCommand(List<String> options, Class<?> main, String... arguments) {
        List<String> java = List.of(
                java(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+UseTransparentHugePages",
                "-XX:InitialRAMPercentage=15",
                "-XX:MaxRAMPercentage=50",
                "-cp",
                System.getProperty("java.class.path"));
        return Stream.of(java, options, List.of(main.getName()), List.of(arguments))
                .flatMap(List::stream)
                .toList();
    }

    static void report(String name, double value, String unit) {
        System.out.println(String.format(Locale.ROOT, "%-52s %,10.1f %s", name, value, unit));
    }
}
