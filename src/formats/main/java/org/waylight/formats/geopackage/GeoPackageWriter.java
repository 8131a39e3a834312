package org.waylight.formats.geopackage;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.io.WKBWriter;
import org.sqlite.SQLiteConfig;
import org.waylight.formats.features.OutputFeature;
import org.waylight.formats.features.OutputLayer;

/** GeoPackage 1.2, with a table each for points, lines and areas. Every value is bound, never put into SQL. */
final class GeoPackageWriter {
    private static final int DEGREES = 4326;
    private static final int PLANE = -1;
    private static final List<String> SCHEMA = List.of(
            "PRAGMA application_id = 0x47504B47",
            "PRAGMA user_version = 10200",
            """
            CREATE TABLE gpkg_spatial_ref_sys (
              srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
              organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT)""",
            """
            CREATE TABLE gpkg_contents (
              table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '',
              last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
              srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id))""",
            """
            CREATE TABLE gpkg_geometry_columns (
              table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
              geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
              z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name))""",
            """
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL),
              ('WGS 84', 4326, 'EPSG', 4326,
               'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
               || 'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]', NULL)""");

    private GeoPackageWriter() {}

    static void write(OutputLayer layer, OutputStream bytes) throws IOException {
        Path draft = Files.createTempFile("waylight-", ".gpkg");
        try {
            try (Connection database = new SQLiteConfig().createConnection(SqliteUrl.of(draft.toUri()))) {
                database.setAutoCommit(false);
                for (String sql : SCHEMA) {
                    run(database, sql, List.of(List.of()));
                }
                addTable(
                        database,
                        layer,
                        "points",
                        "POINT",
                        layer.features().stream().filter(OutputFeature::isPoint).toList());
                addTable(
                        database,
                        layer,
                        "lines",
                        "LINESTRING",
                        layer.features().stream()
                                .filter(feature -> !feature.isPoint() && !feature.isArea())
                                .toList());
                addTable(
                        database,
                        layer,
                        "areas",
                        "MULTIPOLYGON",
                        layer.features().stream().filter(OutputFeature::isArea).toList());
                database.commit();
            }
            Files.copy(draft, bytes);
        } catch (SQLException failure) {
            throw new IOException(failure.getMessage(), failure);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void addTable(
            Connection database, OutputLayer layer, String table, String type, List<OutputFeature> features)
            throws SQLException {
        if (features.isEmpty()) {
            return;
        }
        int system = layer.isOnEarth() ? DEGREES : PLANE;
        List<String> columns = layer.columns();
        run(
                database,
                "CREATE TABLE " + table + " (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, geom " + type
                        + columns.stream()
                                .map(column -> ", \"" + column + "\" " + sqlTypeOf(column, features))
                                .collect(joining())
                        + ")",
                List.of(List.of()));
        run(
                database,
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, srs_id) "
                        + "VALUES (?, 'features', ?, ?, ?)",
                List.of(List.of(table, table, layer.credit(), system)));
        run(
                database,
                "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
                List.of(List.of(table, type, system)));
        run(
                database,
                "INSERT INTO " + table + " VALUES (NULL, ?" + ", ?".repeat(columns.size()) + ")",
                features.stream()
                        .map(feature -> Stream.<Object>concat(
                                        Stream.of(blob(feature, system)),
                                        columns.stream().map(feature.properties()::path))
                                .toList())
                        .toList());
    }

    /**
     * A geometry as GeoPackage stores it: "GP", version 0, flags for big-endian with no envelope, the id of the
     * coordinate system, and then well-known binary.
     */
    private static Object blob(OutputFeature feature, int system) {
        byte[] shape = new WKBWriter().write(feature.geometry());
        return ByteBuffer.allocate(8 + shape.length)
                .put(new byte[] {'G', 'P', 0, 0})
                .putInt(system)
                .put(shape)
                .array();
    }

    /** Numbers are bound as text, which the column's type turns back into numbers. */
    private static @Nullable String cellOf(JsonNode property) {
        if (property.isMissingNode() || property.isNull()) {
            return null;
        }
        return property.isTextual() ? property.asText() : property.toString();
    }

    private static String sqlTypeOf(String column, List<OutputFeature> features) {
        List<JsonNode> values = features.stream()
                .map(feature -> feature.properties().path(column))
                .toList();
        if (values.stream().anyMatch(JsonNode::isInt)) {
            return "INTEGER";
        }
        return values.stream().anyMatch(JsonNode::isNumber) ? "REAL" : "TEXT";
    }

    /** Runs a statement once for each row of values. */
    private static void run(Connection database, String sql, List<List<Object>> rows) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (List<Object> row : rows) {
                for (int i = 0; i < row.size(); i++) {
                    statement.setObject(i + 1, row.get(i) instanceof JsonNode property ? cellOf(property) : row.get(i));
                }
                statement.execute();
            }
        }
    }
}
