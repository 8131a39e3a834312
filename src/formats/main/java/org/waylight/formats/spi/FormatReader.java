package org.waylight.formats.spi;

import java.nio.file.Path;
import java.util.List;

/** What all readers have in common: a way to tell their files from those of other formats. */
public interface FormatReader extends FileFormat {
    /**
     * Whether the file bears this format's mark. The formats are asked in the order of their registration. One that has
     * no mark of its own is a {@link #isFallbackFor fallback} instead.
     */
    default boolean recognises(SourceFile file) {
        return false;
    }

    /** Whether this format gets the files of a syntax that no format recognises, to read or to refuse with a reason. */
    default boolean isFallbackFor(Syntax syntax) {
        return false;
    }

    /**
     * Regular expressions for the names of the members of a zip archive that this format would open. Those of formats
     * that are registered earlier are preferred.
     */
    default List<String> archiveMembers() {
        return List.of();
    }

    /** The names of a file's layers, if the format has layers. */
    default List<String> layers(Path file) {
        return List.of();
    }
}
