package org.waylight.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.waylight.engine.map.InputException;

/** What a file is, going by its first bytes and not by its name. */
public enum FileKind {
    OSM_PBF,
    SHAPEFILE,
    XML,
    JSON,
    TABLE;

    private static final int HEAD_BYTES = 2048;

    /** Refuses a binary file of another kind, and says what it seems to be. */
    public static FileKind of(InputStream bytes) throws IOException {
        byte[] head = InputFile.peek(bytes, HEAD_BYTES);
        String raw = new String(head, StandardCharsets.ISO_8859_1);
        if (raw.startsWith("OSMHeader", 6)) {
            return OSM_PBF;
        }
        if (raw.startsWith("\0\0'\n")) {
            return SHAPEFILE;
        }
        String text = Text.decode(head, warning -> {}).replaceFirst("^ï»¿", "").stripLeading();
        if (raw.startsWith("PK") && text.contains("\0")) {
            throw new InputException("this is a zip archive or a spreadsheet; unpack it, or save it as CSV, first");
        }
        if (raw.startsWith("SQLite format")) {
            throw new InputException(
                    "this is a GeoPackage or another database; save the layer as GeoJSON or Shapefile");
        }
        if (text.chars().anyMatch(letter -> letter < '\t')) {
            throw new InputException("this is not a kind of file that Waylight reads (OSM PBF or XML, GeoJSON, the "
                    + ".shp of a Shapefile, .wmap.json, or CSV for points)");
        }
        if (text.isEmpty() && head.length < HEAD_BYTES) {
            throw new InputException("the file is empty");
        }
        return text.startsWith("<") ? XML : text.startsWith("{") || text.startsWith("[") ? JSON : TABLE;
    }
}
