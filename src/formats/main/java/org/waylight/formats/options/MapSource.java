package org.waylight.formats.options;

import java.util.Optional;

/**
 * Where the roads of a map come from.
 *
 * @param name a file, a folder that holds an edge table, or the name of a bundled or generated map
 * @param generator for a generated map, its settings if they are not the usual ones
 */
public record MapSource(String name, FileOptions file, RoadOptions roads, Optional<MapGenerator> generator) {
    public MapSource(String name, FileOptions file, RoadOptions roads) {
        this(name, file, roads, Optional.empty());
    }

    public static MapSource named(String name) {
        return new MapSource(name, FileOptions.DEFAULT, RoadOptions.DEFAULT);
    }

    public MapSource with(RoadOptions changed) {
        return new MapSource(name, file, changed, generator);
    }
}
