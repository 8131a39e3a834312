package org.waylight.formats.options;

import java.util.Optional;

/**
 * A file of polygons or lines that is drawn under the roads.
 *
 * @param drawnAs empty to go by each feature's attributes, and else by the file's name
 */
public record ContextFile(LayerFile file, Optional<Look> drawnAs) {
    /** What the features of a file stand for. */
    public enum Look {
        PLAIN,
        WATER,
        GREEN,
        BUILDINGS,
        RAILWAYS
    }
}
