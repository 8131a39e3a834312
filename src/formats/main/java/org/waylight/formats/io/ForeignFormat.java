package org.waylight.formats.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;

/** The well-known formats that Waylight does not read. A file in one is refused with the command that converts it. */
public enum ForeignFormat {
    TOPOJSON("TopoJSON", "topojson"),
    ESRI_JSON("ESRI JSON", "esrijson"),
    FILE_GEODATABASE("an ESRI File Geodatabase", "gdb|gdbtable"),
    PARQUET("Parquet", "parquet|geoparquet"),
    ARROW("Apache Arrow", "arrow|feather"),
    FLATGEOBUF("FlatGeobuf", "fgb"),
    GML("GML", "gml"),
    MAPINFO("a MapInfo table", "tab|mif"),
    DXF("a DXF drawing", "dxf"),
    SQLITE("an SQLite database that is no GeoPackage", "sqlite|spatialite|mbtiles"),
    ACCESS("an Access database", "mdb|accdb"),
    OLD_EXCEL("a workbook of Excel 97 to 2003", "xls"),
    OPEN_DOCUMENT("an OpenDocument spreadsheet", "ods");

    private static final Pattern GML_NAMESPACE =
            Pattern.compile("(?s)<(?!.*<(\\w+:)?(kml|gpx|osm|graphml)\\b).*opengis\\.net/(gml|wfs).*");
    private static final Pattern MAPINFO_HEAD = Pattern.compile("(?is)(!table\\s|version \\d{3,4}\\s+charset\\s).*");
    private static final Pattern DXF_HEAD = Pattern.compile("(?s)(999\\R[^\\n]*\\n\\s*)?0\\s+SECTION\\s.*");

    private final String title;
    private final String extensions;

    ForeignFormat(String title, String extensions) {
        this.title = title;
        this.extensions = extensions;
    }

    /** The error for a file of this format. The caller puts the file's name before it. */
    public InputException refusal(String fileName) {
        boolean isSheet = this == OLD_EXCEL || this == OPEN_DOCUMENT;
        return new InputException("this is " + title + ", which Waylight does not read. GDAL converts it: ogr2ogr -f "
                + (isSheet ? "XLSX converted.xlsx" : "GPKG converted.gpkg") + " \"" + fileName + "\"");
    }

    /** A geodatabase is a folder, so it has no bytes to be known by. */
    public static void refuseFolder(Path path) {
        String name = String.valueOf(path.getFileName());
        if (Files.isDirectory(path) && !HomeFolder.list(path, ".gdbtable").isEmpty()) {
            throw FILE_GEODATABASE.refusal(name).in(path.toString());
        }
    }

    /**
     * Refuses a file whose first bytes are those of a foreign format. The kinds of JSON are told apart once it is
     * parsed.
     *
     * @param hasMagic whether some bytes stand at an offset
     */
    public static void refuseBySignature(String name, BiPredicate<Integer, String> hasMagic, String headText) {
        Map<ForeignFormat, Boolean> signs = new EnumMap<>(Map.of(
                PARQUET, hasMagic.test(0, "PAR1\u0015"),
                ARROW, hasMagic.test(0, "ARROW1\0"),
                FLATGEOBUF, hasMagic.test(0, "fgb\3fgb"),
                OLD_EXCEL, hasMagic.test(0, "\u00D0\u00CF\u0011\u00E0"),
                ACCESS, hasMagic.test(4, "Standard Jet DB") || hasMagic.test(4, "Standard ACE DB"),
                GML, GML_NAMESPACE.matcher(headText).matches(),
                MAPINFO, MAPINFO_HEAD.matcher(headText).matches(),
                DXF, DXF_HEAD.matcher(headText).matches()));
        signs.forEach((format, isShown) -> {
            if (isShown) {
                throw format.refusal(name);
            }
        });
        if (name.endsWith(".gdbtable")) {
            throw FILE_GEODATABASE.refusal("the .gdb folder");
        }
    }

    /** The foreign format that some member of an archive is named for. */
    static Optional<ForeignFormat> among(List<String> memberNames) {
        if (memberNames.contains("mimetype") && memberNames.contains("content.xml")) {
            return Optional.of(OPEN_DOCUMENT);
        }
        return Stream.of(values())
                .filter(format ->
                        memberNames.stream().anyMatch(name -> name.matches("(?i).*\\.(" + format.extensions + ")")))
                .findFirst();
    }
}
