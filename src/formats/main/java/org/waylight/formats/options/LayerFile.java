package org.waylight.formats.options;

import java.nio.file.Path;

/** A file of POIs, incidents or zones, and how to read it. */
public record LayerFile(Path path, FileOptions options) {
    public static LayerFile of(Path path) {
        return new LayerFile(path, FileOptions.DEFAULT);
    }
}
