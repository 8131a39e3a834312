package org.waylight.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.waylight.app.Launcher;

/** The time from starting Java to a search that plays on Helsinki. It needs a display, and the project's root. */
public final class LaunchBenchmark {
    private static final int RUNS = 7;
    private static final String PLAYING = "playing at ";

    private LaunchBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0) {
            launch();
            return;
        }
        // As the launcher does: the first run leaves an archive of its classes for the later ones.
        Path archive = Files.createTempFile("waylight-", ".jsa");
        Timing.report(
                "To a playing search, with no archive", Timing.median(RUNS, () -> millisToPlay("-Xshare:auto")), "ms");
        millisToPlay("-XX:ArchiveClassesAtExit=" + archive);
        Timing.report(
                "To a playing search",
                Timing.median(RUNS, () -> millisToPlay("-XX:SharedArchiveFile=" + archive)),
                "ms");
        Files.delete(archive);
    }

    private static double millisToPlay(String sharing) {
        long begun = System.currentTimeMillis();
        String output = Timing.coldStart(
                List.of(
                        sharing,
                        "-XX:+UseG1GC",
                        "-XX:MaxGCPauseMillis=25",
                        "-XX:+UnlockDiagnosticVMOptions",
                        "-XX:CompilerDirectivesFile=resources/startup-compiler.txt"),
                LaunchBenchmark.class,
                "once");
        return output.lines()
                .filter(line -> line.startsWith(PLAYING))
                .mapToDouble(line -> Double.parseDouble(line.substring(PLAYING.length())) - begun)
                .findFirst()
                .orElseThrow();
    }

    private static void launch() {
        Launcher.launch(
                List.of(),
                Path.of(System.getProperty("java.io.tmpdir"), "waylight-benchmark"),
                (bench, window) -> window.canvas().framesShown().subscribe(frames -> {
                    if (bench.playback.position.get() > 0) {
                        System.out.println(PLAYING + System.currentTimeMillis());
                        System.exit(0);
                    }
                }));
    }
}
