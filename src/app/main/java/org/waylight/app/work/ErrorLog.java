package org.waylight.app.work;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Optional;

/** The file that unexpected faults go to, with their stack traces. */
public final class ErrorLog {
    private static final long MOST_BYTES = 1_000_000;
    private static volatile Optional<Path> file = Optional.empty();

    private ErrorLog() {}

    public static void keepIn(Path folder) {
        file = Optional.of(folder.resolve("waylight.log"));
    }

    /** Returns a sentence that says where the details are, or else gives them. */
    public static synchronized String record(String title, Throwable fault) {
        try {
            Path log = file.orElseThrow(IOException::new);
            Files.createDirectories(requireNonNull(log.getParent()));
            StandardOpenOption mode = log.toFile().length() > MOST_BYTES
                    ? StandardOpenOption.TRUNCATE_EXISTING
                    : StandardOpenOption.APPEND;
            try (PrintWriter out = new PrintWriter(
                    Files.newBufferedWriter(log, StandardOpenOption.CREATE, StandardOpenOption.WRITE, mode))) {
                out.println(Instant.now() + " " + title);
                fault.printStackTrace(out);
            }
            return "The details are in " + log + ".";
        } catch (IOException unwritable) {
            return "It was " + fault + ".";
        }
    }
}
