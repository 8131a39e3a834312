package org.waylight.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.waylight.app.Launcher;

/** The time from starting Java to a search that plays on Gothenburg. It needs a display. */
public final class LaunchBenchmark {
    private LaunchBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            // As the launcher does: the first run leaves an archive of its classes for the later ones.
            Path archive = Files.createTempFile("waylight-", ".jsa");
            Timing.report(
                    "To a playing search, with no archive",
                    Timing.medianMillis(5, () -> Timing.coldStart(LaunchBenchmark.class, "once")),
                    "ms");
            Timing.coldStart(List.of("-XX:ArchiveClassesAtExit=" + archive), LaunchBenchmark.class, "once");
            Timing.report(
                    "To a playing search",
                    Timing.medianMillis(
                            5,
                            () -> Timing.coldStart(
                                    List.of("-XX:SharedArchiveFile=" + archive), LaunchBenchmark.class, "once")),
                    "ms");
            Files.delete(archive);
            return;
        }
        Launcher.launch(
                List.of(),
                Path.of(System.getProperty("java.io.tmpdir"), "waylight-benchmark"),
                (bench, window) -> window.canvas().framesShown().subscribe(frames -> {
                    if (bench.playback.position.get() > 0) {
                        System.exit(0);
                    }
                }));
    }
}
