package org.waylight.formats.options;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A table of speeds or travel times through the day.
 *
 * @param file if empty, the other options apply to a table that is found beside the map's own file, if there is one
 * @param unit overrules the unit that the table's header or name suggests
 */
public record TrafficOptions(Optional<Path> file, FileOptions options, Optional<TrafficUnit> unit) {
    public static final TrafficOptions NONE =
            new TrafficOptions(Optional.empty(), FileOptions.DEFAULT, Optional.empty());
}
