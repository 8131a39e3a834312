package org.waylight.formats;

import java.util.List;
import java.util.stream.Stream;
import org.waylight.formats.io.FileType;
import org.waylight.formats.options.FileRole;

/** The kinds of file that can be read or written for each purpose, as file choosers list them. */
public final class FileTypes {
    private FileTypes() {}

    public static List<FileType> readable(FileRole role) {
        FileType table = FileType.of("Table", ".csv", ".tsv", ".txt", ".xlsx");
        return role == FileRole.TRAFFIC
                ? List.of(table)
                : List.of(
                        FileType.of("OpenStreetMap", ".osm", ".pbf"),
                        FileType.of("GeoJSON", ".geojson", ".json"),
                        FileType.of("Shapefile", ".shp"),
                        FileType.of("GeoPackage", ".gpkg"),
                        table);
    }

    /** For an answer's features. */
    public static List<FileType> forAnswers() {
        return Stream.concat(forRoads().stream(), Stream.of(FileType.of("GPX", ".gpx")))
                .toList();
    }

    /** For roads and their attributes. */
    public static List<FileType> forRoads() {
        return List.of(
                FileType.of("GeoJSON", ".geojson"), FileType.of("GeoPackage", ".gpkg"), FileType.of("Table", ".csv"));
    }

    public static List<FileType> forTraces() {
        return List.of(FileType.of("Posthoc trace", ".trace.json"), FileType.of("JSON Lines", ".jsonl"));
    }
}
