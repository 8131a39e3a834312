package org.waylight.formats.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Where settings, recovered work, cached tiles, plug-ins and the log are kept. */
public final class HomeFolder {
    private HomeFolder() {}

    public static Path path() {
        return Optional.ofNullable(System.getenv("WAYLIGHT_HOME"))
                .map(InputFile::pathOf)
                .orElse(Path.of(System.getProperty("user.home"), ".waylight"));
    }

    /** The files of a folder that end with an extension, sorted by name; none if the folder cannot be read. */
    public static List<Path> list(Path folder, String extension) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> OutputFile.hasExtension(file, extension))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
