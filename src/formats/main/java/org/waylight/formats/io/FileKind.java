package org.waylight.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.waylight.engine.map.InputException;

/** What a file is, going by its first bytes and not by its name. */
public enum FileKind {
    OSM_PBF,
    SHAPEFILE,
    GEOPACKAGE,
    GRAPHML,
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
            throw new InputException("this archive is damaged, or lies inside another; unpack it first");
        }
        if (raw.startsWith("SQLite format")) {
            return GEOPACKAGE;
        }
        long controls = text.chars().filter(letter -> letter < '\t').count();
        if (controls == 1 && text.indexOf('\0') > 0) {
            throw new InputException(
                    "line " + text.substring(0, text.indexOf('\0') + 1).lines().count()
                            + ": it holds a zero byte, which no text has; the file may be damaged");
        }
        if (text.matches("(?s)(//|/\\*|```)[^\n]*\n\\s*[{\\[].*")) {
            throw new InputException("line 1: JSON allows no comment or Markdown fence round it; remove them");
        }
        if (controls > 0) {
            throw new InputException("this is not a kind of file that Waylight reads (OSM, GeoJSON, a Shapefile's "
                    + ".shp, GeoPackage, GraphML, CSV, xlsx, or one of its own)");
        }
        if (text.isEmpty() && head.length < HEAD_BYTES) {
            throw new InputException("the file is empty");
        }
        return text.startsWith("<")
                ? (text.contains("<graphml") ? GRAPHML : XML)
                : text.startsWith("{") || text.startsWith("[") ? JSON : TABLE;
    }
}
