package org.waylight.app.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.stream.Stream;
import org.waylight.app.work.ErrorLog;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.online.Area;
import org.waylight.formats.online.Overpass;

/**
 * The maps that the window has downloaded. A file is named after its town, since that becomes the map's title. Each
 * area has a folder of its own, so that two towns of one name do not replace each other.
 */
final class Downloads {
    private static final int MOST_NAME_LENGTH = 60;
    private static final String PLAIN_NAME = "Town";

    private final Path root;
    private final Overpass overpass = new Overpass(InstantSource.system());

    Downloads(Path root) {
        this.root = root;
    }

    /** Downloads an area and returns its file. It blocks, so it is for a worker. */
    Path fetch(String server, String name, Area area, Progress progress) {
        Path folder = root.resolve(area.coordinates());
        Path file = fileIn(folder, name);
        OutputFile.makeFolder(folder);
        try {
            overpass.download(server, area, file, progress);
            return file;
        } finally {
            removeIfEmpty(folder);
        }
    }

    /** The name comes from a server, and may hold characters that a file's name cannot. */
    static Path fileIn(Path folder, String name) {
        String safe = Text.tidied(name.replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", " "))
                .replaceFirst("^[. ]*(.{0," + MOST_NAME_LENGTH + "}).*", "$1");
        try {
            return folder.resolve((safe.isEmpty() ? PLAIN_NAME : safe) + ".json");
        } catch (InvalidPathException outsideTheSystemsCharset) {
            return folder.resolve(PLAIN_NAME + ".json");
        }
    }

    private static void removeIfEmpty(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            if (files.findAny().isEmpty()) {
                Files.delete(folder);
            }
        } catch (IOException failure) {
            ErrorLog.record("An empty folder was left among the downloads", failure);
        }
    }
}
