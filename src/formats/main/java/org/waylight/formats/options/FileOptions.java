package org.waylight.formats.options;

import java.util.Map;
import java.util.Optional;

/**
 * How to read one file, whatever its role. The coordinate system and the filter stay text until the file is read,
 * because looking them up starts GeoTools, which takes too long for a window's thread.
 *
 * @param layer the table of a GeoPackage, the member of an archive or the sheet of a spreadsheet
 * @param crs an EPSG or ESRI code, or "plane"; it overrules what the file declares
 * @param filter a condition in CQL that a row must meet to be read
 * @param columns the names of the file's columns, for values that Waylight would not find by itself; an empty name says
 *     that the file has no such column
 */
public record FileOptions(
        Optional<String> layer,
        Optional<String> crs,
        Optional<String> filter,
        Map<Column, String> columns,
        TimeOptions times) {
    /** Leaves everything to the file. */
    public static final FileOptions DEFAULT =
            new FileOptions(Optional.empty(), Optional.empty(), Optional.empty(), Map.of());

    public FileOptions {
        columns = Map.copyOf(columns);
    }

    public FileOptions(
            Optional<String> layer, Optional<String> crs, Optional<String> filter, Map<Column, String> columns) {
        this(layer, crs, filter, columns, TimeOptions.DEFAULT);
    }
}
