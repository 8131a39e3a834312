package org.waylight.formats.csv;

import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Geometries;
import org.waylight.formats.features.Layer;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;

/**
 * Reads features from CSV or TSV under any common separator. The header is the first row that names two coordinate
 * columns, or one of well-known text. Without a header, the position is in the first two neighbouring columns of
 * decimal numbers.
 */
final class CsvFeatureReader {
    private static final String SEPARATORS = ",;\t|";
    private static final int ROWS_ABOVE_HEADER = 30;
    private static final List<String> LATITUDE = List.of("latitude", "lat", "stoplat", "breitengrad", "latitud");
    private static final List<String> LONGITUDE =
            List.of("longitude", "lon", "lng", "long", "stoplon", "längengrad", "longitud");
    private static final List<String> X = List.of("x", "easting", "xcoordinate", "xcoord", "pointx");
    private static final List<String> Y = List.of("y", "northing", "ycoordinate", "ycoord", "pointy");
    private static final List<String> SHAPE =
            List.of("wkt", "geometry", "geom", "thegeom", "shape", "wktgeom", "point", "line");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|na|#?n/a|nan|null|none|-");
    private static final Pattern WKT = Pattern.compile("(?is)(SRID=\\d+;)?(MULTI)?(POINT|LINESTRING|POLYGON).*");

    /**
     * How a table is laid out.
     *
     * @param line the line of the header; 0 if there is none
     * @param width the number of cells in the header
     * @param east the column of x or longitude, or that of well-known text
     * @param north the column of y or latitude, or again that of well-known text
     */
    private record Header(
            char separator, long line, Map<String, Integer> columns, int width, String east, String north) {}

    /** The names that the two columns of a position may have. */
    private record Axes(List<String> east, List<String> north) {}

    private CsvFeatureReader() {}

    static Layer read(String text, Map<Column, String> chosen, Consumer<String> warn) {
        try {
            Header header = findHeader(text, chosen);
            List<Feature> features = new ArrayList<>();
            List<String> unreadable = new ArrayList<>();
            for (CsvRecord row : rows(text, header.separator)) {
                if (row.getStartingLineNumber() > header.line
                        && !row.getFields().stream().allMatch(String::isBlank)) {
                    features.add(feature(row, header, unreadable));
                }
            }
            if (!unreadable.isEmpty()) {
                if (features.stream().allMatch(feature -> feature.parts().isEmpty())) {
                    throw new InputException(unreadable.get(0));
                }
                warn.accept("Could not read the position in " + Units.count(unreadable.size(), "row") + ", first on "
                        + unreadable.get(0) + ".");
            }
            if (header.line == 0 && !chosen.containsKey(Column.X)) {
                warn.accept("It has no header, so the position was taken from " + header.east + " and " + header.north
                        + ", in the order that fits the map.");
            }
            return new Layer(
                    features,
                    () -> Optional.of(Crs.DEGREES).filter(degrees -> LATITUDE.contains(header.north)),
                    header.line == 0 && !chosen.containsKey(Column.X));
        } catch (CsvParseException bad) {
            throw new InputException("the table cannot be read: " + bad.getMessage(), bad);
        }
    }

    private static Feature feature(CsvRecord row, Header header, List<String> unreadable) {
        String place = "line " + row.getStartingLineNumber();
        Attributes cells = new Attributes(header.columns, row.getFields());
        String east = cells.get(header.east);
        String north = cells.get(header.north);
        if (header.east.equals(header.north)) {
            return Geometries.ofText(place, NO_VALUE.matcher(east).matches() ? "" : east, cells);
        }
        Point point = new Point(Text.number(east), Text.number(north));
        List<List<Point>> parts = List.of();
        if (row.getFieldCount() > header.width
                && row.getFields().stream().skip(header.width).anyMatch(cell -> !cell.isBlank())) {
            // A stray separator has shifted the cells, and the coordinates may be some other numbers.
            unreadable.add(place + ": it has " + row.getFieldCount() + " cells, the header has " + header.width);
        } else if (Double.isFinite(point.x() + point.y())) {
            // Latitude and longitude of exactly 0 are how many exports write a position that is unknown.
            boolean unknown = point.x() == 0 && point.y() == 0 && LATITUDE.contains(header.north);
            parts = unknown ? parts : List.of(List.of(point));
        } else if (!NO_VALUE.matcher(east).matches() || !NO_VALUE.matcher(north).matches()) {
            unreadable.add(place + ": \"" + (Double.isFinite(point.x()) ? north : east) + "\" is not a number");
        }
        return new Feature(place, Feature.Form.POINT, parts, cells);
    }

    /** Tries named coordinates, then well-known text, then no header, each under every separator. */
    private static Header findHeader(String text, Map<Column, String> chosen) {
        Map<Character, List<CsvRecord>> heads = new LinkedHashMap<>();
        SEPARATORS
                .chars()
                .forEach(separator -> heads.put(
                        (char) separator,
                        rows(text, (char) separator).stream()
                                .limit(ROWS_ABOVE_HEADER)
                                .toList()));
        List<Axes> choices = chosen.containsKey(Column.X) && chosen.containsKey(Column.Y)
                ? List.of(new Axes(
                        List.of(Attributes.key(chosen.get(Column.X))), List.of(Attributes.key(chosen.get(Column.Y)))))
                : List.of(new Axes(LONGITUDE, LATITUDE), new Axes(X, Y));
        // The likeliest separator is the one that splits even the shortest row into the most cells.
        List<Character> separators = heads.keySet().stream()
                .sorted(Comparator.comparingInt(separator -> -fewestCells(requireNonNull(heads.get(separator)))))
                .toList();
        return Stream.<BiFunction<Character, List<CsvRecord>, Optional<Header>>>of(
                        (separator, head) -> named(separator, head, choices),
                        CsvFeatureReader::withShapes,
                        (separator, head) -> unnamed(separator, head, chosen))
                .flatMap(finder -> separators.stream()
                        .flatMap(separator -> finder.apply(separator, requireNonNull(heads.get(separator))).stream()))
                .findFirst()
                .orElseThrow(() -> {
                    String first = text.strip().lines().findFirst().orElse("");
                    return new InputException(
                            "no header names the columns latitude and longitude, x and y, or wkt; the file begins \""
                                    + first.substring(0, Math.min(60, first.length())) + "\"");
                });
    }

    private static int fewestCells(List<CsvRecord> rows) {
        return rows.stream().mapToInt(CsvRecord::getFieldCount).min().orElse(0);
    }

    private static Optional<Header> named(char separator, List<CsvRecord> head, List<Axes> choices) {
        for (CsvRecord row : head) {
            Map<String, Integer> columns = Attributes.columns(row.getFields());
            for (Axes axes : choices) {
                Optional<String> east =
                        axes.east.stream().filter(columns::containsKey).findFirst();
                Optional<String> north =
                        axes.north.stream().filter(columns::containsKey).findFirst();
                if (east.isPresent() && north.isPresent()) {
                    return Optional.of(new Header(
                            separator,
                            row.getStartingLineNumber(),
                            columns,
                            row.getFieldCount(),
                            east.get(),
                            north.get()));
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<Header> withShapes(char separator, List<CsvRecord> head) {
        return SHAPE.stream()
                .flatMap(name -> named(separator, head, List.of(new Axes(List.of(name), List.of(name)))).stream())
                .filter(header -> head.stream()
                        .anyMatch(row -> WKT.matcher(new Attributes(header.columns, row.getFields()).get(header.east))
                                        .matches()
                                && row.getStartingLineNumber() > header.line))
                .findFirst();
    }

    /** Lays out a table that has no header from its first row. The first column with letters in it holds the names. */
    private static Optional<Header> unnamed(char separator, List<CsvRecord> head, Map<Column, String> chosen) {
        List<String> cells = head.isEmpty() ? List.of() : head.get(0).getFields();
        IntPredicate isDecimal = column -> Double.isFinite(Text.number(cells.get(column)))
                && cells.get(column).matches(".*\\d[.,]\\d+\\s*");
        Map<String, Integer> columns = Attributes.columns(IntStream.rangeClosed(1, cells.size())
                .mapToObj(column -> "column " + column)
                .toList());
        IntStream.range(0, cells.size())
                .filter(column -> cells.get(column).matches(".*\\p{L}.*"))
                .findFirst()
                .ifPresent(column -> columns.put("name", column));
        return IntStream.range(1, cells.size())
                .filter(column -> isDecimal.test(column - 1) && isDecimal.test(column))
                .mapToObj(column -> new Header(
                        separator,
                        0,
                        columns,
                        cells.size(),
                        chosen.getOrDefault(Column.X, "column " + column),
                        chosen.getOrDefault(Column.Y, "column " + (column + 1))))
                .findFirst();
    }

    private static CsvReader<CsvRecord> rows(String text, char separator) {
        return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text);
    }
}
