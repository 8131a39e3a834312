package org.waylight.formats.geopackage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Search;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Geometries;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.ForeignFormat;

/**
 * Reads one table or view of features from a GeoPackage. A view is a program, so the file is opened read-only, its
 * schema is not trusted with functions that have effects, and a query that does not end is stopped.
 */
final class GeoPackageReader {
    private static final String TABLES = "SELECT table_name, column_name, geometry_type_name, organization, "
            + "organization_coordsys_id, definition FROM gpkg_geometry_columns"
            + " LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name IN (SELECT "
            + "name FROM sqlite_master WHERE type IN ('table', 'view'))";

    /** A query may take so many of SQLite's steps for each byte of the file. A plain scan takes under one. */
    private static final long STEPS_FOR_A_BYTE = 200;

    private static final int STEPS_BETWEEN_CHECKS = 10_000;
    /**
     * The size of a geometry's envelope, by the value of the three bits of its flags that say what the envelope holds.
     */
    private static final int[] ENVELOPE_BYTES = {0, 32, 48, 48, 64, 0, 0, 0};

    private record Table(String name, String column, String type, Supplier<Optional<Crs>> crs) {}

    private GeoPackageReader() {}

    static List<String> layers(Path file) {
        try (Connection database = connect(file)) {
            return tables(database).stream().map(Table::name).toList();
        } catch (SQLException bad) {
            throw damaged(bad, file);
        }
    }

    static Layer read(Path file, Selection selection) {
        try (Connection database = connect(file);
                Statement statement = database.createStatement()) {
            Table table = choose(tables(database), selection);
            statement.execute("PRAGMA trusted_schema = OFF");
            long size = file.toFile().length() + Path.of(file + "-wal").toFile().length();
            limitSteps(database, STEPS_FOR_A_BYTE * size);
            ResultSet rows = statement.executeQuery("SELECT * FROM \"" + table.name.replace("\"", "\"\"") + "\"");
            List<String> names = new ArrayList<>();
            while (names.size() < rows.getMetaData().getColumnCount()) {
                names.add(rows.getMetaData().getColumnName(names.size() + 1));
            }
            Header columns = new Header(names);
            List<Feature> features = new ArrayList<>();
            while (rows.next()) {
                Search.stopIfCancelled();
                if (features.size() > size) {
                    throw new InputException("the view \"" + table.name + "\" has more rows than the file has bytes");
                }
                List<String> cells = new ArrayList<>();
                for (String name : names) {
                    cells.add(
                            name.equalsIgnoreCase(table.column)
                                    ? ""
                                    : Objects.toString(rows.getString(cells.size() + 1), ""));
                }
                features.add(feature(
                        table.name + ", row " + (features.size() + 1),
                        rows.getBytes(table.column),
                        new Attributes(columns, cells)));
            }
            return new Layer(features, table.crs);
        } catch (SQLException bad) {
            Search.stopIfCancelled();
            throw damaged(bad, file);
        }
    }

    private static void limitSteps(Connection database, long most) throws SQLException {
        ProgressHandler.setHandler(database, STEPS_BETWEEN_CHECKS, new ProgressHandler() {
            private long steps;

            @Override
            protected int progress() {
                steps += STEPS_BETWEEN_CHECKS;
                return steps > most || Thread.currentThread().isInterrupted() ? 1 : 0;
            }
        });
    }

    private static Feature feature(String place, byte @Nullable [] blob, Attributes row) {
        if (blob == null || blob.length < 8) {
            return new Feature(place, Feature.Form.POINT, List.of(), row);
        }
        return Geometries.ofBinary(
                place,
                Arrays.copyOfRange(blob, Math.min(blob.length, 8 + ENVELOPE_BYTES[blob[3] >> 1 & 7]), blob.length),
                row);
    }

    /** Takes the named table, or the only one, or the only one with the form of geometry that is wanted. */
    private static Table choose(List<Table> tables, Selection selection) {
        String types =
                switch (selection.wanted()) {
                    case POINT -> ".*POINT";
                    case LINE -> ".*(STRING|CURVE)";
                    case AREA -> ".*(POLYGON|SURFACE)";
                };
        List<Table> fitting = tables.stream()
                .filter(table -> selection
                        .layer()
                        .map(table.name::equalsIgnoreCase)
                        .orElse(tables.size() == 1 || table.type.matches(types)))
                .toList();
        if (fitting.size() != 1) {
            throw tables.isEmpty()
                    ? new InputException("this GeoPackage has no layer of features")
                    : Archive.chooseAmong(
                            selection.layer(), tables.stream().map(Table::name).toList());
        }
        return fitting.get(0);
    }

    private static List<Table> tables(Connection database) throws SQLException {
        List<Table> tables = new ArrayList<>();
        try (Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery(TABLES)) {
            while (rows.next()) {
                String authority = Objects.toString(rows.getString(4), "");
                String code = authority.matches("(?i)EPSG|ESRI") ? authority + ":" + rows.getInt(5) : "";
                String definition = Objects.toString(rows.getString(6), "");
                boolean isFlat = rows.getInt(5) == -1;
                tables.add(new Table(
                        rows.getString(1),
                        Objects.toString(rows.getString(2), ""),
                        Objects.toString(rows.getString(3), "").toUpperCase(Locale.ROOT),
                        () -> crsOf(isFlat, code, definition)));
            }
        }
        return tables;
    }

    private static Optional<Crs> crsOf(boolean isFlat, String epsgCode, String definition) {
        if (isFlat) {
            return Optional.of(Crs.PLANE);
        }
        if (!epsgCode.isEmpty()) {
            return Optional.of(Crs.named(epsgCode));
        }
        return definition.contains("[") ? Optional.of(Crs.ofWellKnownText(definition)) : Optional.empty();
    }

    private static Connection connect(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        // "immutable" lets SQLite open a file in a read-only folder, and keeps it from leaving files behind.
        // It cannot be used if there is a write-ahead log, which holds the latest changes.
        return config.createConnection(
                SqliteUrl.of(file.toUri()) + (Files.exists(Path.of(file + "-wal")) ? "" : "?immutable=1"));
    }

    private static InputException damaged(SQLException bad, Path file) {
        String cause = String.valueOf(bad.getMessage());
        if (cause.contains("no such table: gpkg")) {
            return ForeignFormat.SQLITE.refusal(String.valueOf(file.getFileName()));
        }
        if (cause.contains("no such function") || cause.contains("unsafe use")) {
            return new InputException(
                    "the view calls a function that Waylight does not run. GDAL makes a table of it: "
                            + "ogr2ogr -f GPKG converted.gpkg \"" + file.getFileName() + "\"",
                    bad);
        }
        return new InputException(
                cause.contains("SQLITE_INTERRUPT")
                        ? "the view was stopped, as it does not seem to end"
                        : "the GeoPackage is damaged, cut short or packed",
                bad);
    }
}
