package org.waylight.formats.crs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * What PROJ's database says of coordinate systems that GeoTools' does not: ESRI's names and codes, and which datum
 * shift holds where. {@code src/formats/make-crs-tables} writes the tables and describes their columns. Each is read on
 * first use.
 */
final class CrsTables {
    private static final Map<String, Map<String, List<String[]>>> TABLES = new ConcurrentHashMap<>();

    private CrsTables() {}

    /** The EPSG code of a datum, by its name in EPSG's, ESRI's or GDAL's spelling. */
    static Optional<String> datumCode(String name) {
        return valueOf("datums", name);
    }

    /** The EPSG code of a projected system, by the name that ESRI gives it. */
    static Optional<String> systemCode(String esriName) {
        return valueOf("systems", esriName);
    }

    /** The well-known text of one of ESRI's own codes. */
    static Optional<String> esriDefinition(String code) {
        return valueOf("esri", code);
    }

    /** The rows of a datum's shifts, without their first column. */
    static List<double[]> shiftsOf(String datumCode) {
        return rowsOf("shifts", datumCode).stream()
                .map(row ->
                        Stream.of(row).skip(1).mapToDouble(Double::parseDouble).toArray())
                .toList();
    }

    private static Optional<String> valueOf(String table, String key) {
        return rowsOf(table, key).stream().findFirst().map(row -> row[1]);
    }

    private static List<String[]> rowsOf(String table, String key) {
        return TABLES.computeIfAbsent(table, CrsTables::read).getOrDefault(comparable(key), List.of());
    }

    /** ESRI puts "D_" before a datum, and each dialect has its own punctuation. The plus tells CH1903+ from CH1903. */
    private static String comparable(String name) {
        StringBuilder letters = new StringBuilder();
        name.chars()
                .skip(name.startsWith("D_") ? 2 : 0)
                .filter(letter -> Character.isLetterOrDigit(letter) || letter == '+')
                .forEach(letter -> letters.append(Character.toLowerCase((char) letter)));
        return letters.toString();
    }

    private static Map<String, List<String[]>> read(String table) {
        try (InputStream packed = requireNonNull(CrsTables.class.getResourceAsStream(table + ".tsv.gz"))) {
            return new String(new GZIPInputStream(packed).readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .collect(groupingBy(row -> comparable(row[0])));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
