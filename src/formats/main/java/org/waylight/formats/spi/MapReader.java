package org.waylight.formats.spi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.waylight.engine.map.InputException;
import org.waylight.formats.options.MapSource;

/** Reads a file as a new map. */
public interface MapReader extends FormatReader {
    /** Throws an {@link InputException} for any fault in the file. The caller adds the file's name to the message. */
    ImportedMap readMap(SourceFile file, MapImport job) throws IOException;

    /** Overridden by a format whose files can be told only with the help of the user's options. */
    default boolean recognises(SourceFile file, MapSource source) {
        return recognises(file);
    }

    /** The file to read when the user opens a whole folder, if this format has one there. */
    default Optional<Path> mainFileIn(Path folder) {
        return Optional.empty();
    }
}
