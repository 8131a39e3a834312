package org.waylight.formats.csv;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.formats.features.Degrees;
import org.waylight.formats.features.Geometries;
import org.waylight.formats.features.Header;
import org.waylight.formats.features.Selection;
import org.waylight.formats.features.Table;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;

/**
 * Where a table of features has its header and its positions. The header is the first row that names two columns of
 * coordinates, or that stands above one column of whole positions. Without a header, the position is in the first two
 * neighbouring columns of decimal numbers.
 *
 * @param line the line of the header; 0 if there is none
 * @param east the column of x or longitude, or that of the whole position
 * @param north the column of y or latitude, or again that of the whole position
 */
record CsvLayout(char separator, long line, Header header, int east, int north, Form form) {
    private static final String SEPARATORS = ",;\t|";
    private static final int ROWS_ABOVE_HEADER = 30;
    private static final int ROWS_SAMPLED = 200;

    /** The names that the two columns of a position may have, the likeliest first. */
    private static final List<Axes> AXES = List.of(
            new Axes(
                    "longitude|lon|lng|long|stoplon|langengrad|longitud|longitudine|dlugosc|долгота|経度|经度",
                    "latitude|lat|stoplat|breitengrad|latitud|latitudine|szerokosc|широта|緯度|纬度",
                    Form.DEGREES),
            new Axes("x|easting|xcoordinate|xcoord|pointx", "y|northing|ycoordinate|ycoord|pointy", Form.PLANE),
            new Axes(
                    ".*longitud.*|(lon|lng|long)(wgs84|dd|deg)|(gps|geo|site)(lon|lng|long)",
                    ".*latitud.*|lat(wgs84|dd|deg)|(gps|geo|site)lat",
                    Form.DEGREES),
            new Axes(
                    ".*easting.*|coordx|xkoord\\w*|rechtswert|ita\\w*|xgcswgs84",
                    ".*northing.*|coordy|ykoord\\w*|hochwert|pohj\\w*|ygcswgs84",
                    Form.PLANE));

    /** How a position is written. */
    enum Form {
        /** Two columns that are named for longitude and latitude. */
        DEGREES,
        /** Two columns in a coordinate system that the names do not tell. */
        PLANE,
        /** Two columns with no header, either of which may be the one for east. */
        UNNAMED,
        /** One column of well-known text or binary. */
        GEOMETRY,
        /** One column of two angles. */
        PAIR
    }

    private record Axes(String east, String north, Form form) {}

    /** The first rows of a table under one separator. */
    private record Head(char separator, List<CsvRecord> rows) {
        int fewestCells() {
            return rows.stream()
                    .limit(ROWS_ABOVE_HEADER)
                    .mapToInt(CsvRecord::getFieldCount)
                    .min()
                    .orElse(0);
        }

        Stream<CsvRecord> possibleHeaders() {
            return rows.stream().limit(ROWS_ABOVE_HEADER);
        }

        CsvLayout under(CsvRecord header, int east, int north, Form form) {
            return new CsvLayout(
                    separator,
                    header.getStartingLineNumber(),
                    new Header(header.getFields(), separator),
                    east,
                    north,
                    form);
        }

        List<String> valuesBelow(CsvRecord header, int column) {
            return rows.stream()
                    .filter(row -> row.getStartingLineNumber() > header.getStartingLineNumber()
                            && column < row.getFieldCount())
                    .map(row -> row.getField(column).strip())
                    .filter(value -> !Text.isMissing(value))
                    .toList();
        }
    }

    static CsvReader<CsvRecord> rows(String text, char separator) {
        return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text);
    }

    /** Tries named coordinates, then a column of whole positions, then no header, each under every separator. */
    static CsvLayout find(String text, Map<Column, String> chosen) {
        // The likeliest separator is the one that splits even the shortest row into the most cells.
        List<Head> heads = SEPARATORS
                .chars()
                .mapToObj(separator -> new Head(
                        (char) separator,
                        rows(text, (char) separator).stream()
                                .limit(ROWS_SAMPLED)
                                .toList()))
                .sorted(Comparator.comparingInt(head -> -head.fewestCells()))
                .toList();
        Stream<Function<Head, Optional<CsvLayout>>> finders = Stream.of(
                head -> chosen.containsKey(Column.POSITION) ? Optional.empty() : withAxes(head, chosen),
                head -> withOneColumn(head, chosen),
                head -> withoutHeader(head, chosen));
        return finders.flatMap(finder -> heads.stream().flatMap(head -> finder.apply(head).stream()))
                .findFirst()
                .orElseThrow(() -> notFound(text, heads.get(0), chosen));
    }

    private static InputException notFound(String text, Head head, Map<Column, String> chosen) {
        Header first =
                new Header(head.rows.isEmpty() ? List.of() : head.rows.get(0).getFields());
        String line = text.strip().lines().findFirst().orElse("");
        return Stream.of(Column.X, Column.Y, Column.POSITION)
                .map(chosen::get)
                .filter(name -> name != null && first.indexOf(name) < 0)
                .findFirst()
                .map(name -> Selection.noSuchColumn(name, first.names()))
                .orElseGet(() -> new InputException(
                        "no header names the columns latitude and longitude, x and y, or wkt; the file begins \""
                                + line.substring(0, Math.min(60, line.length())) + "\""));
    }

    private static Optional<CsvLayout> withAxes(Head head, Map<Column, String> chosen) {
        return head.possibleHeaders()
                .flatMap(row -> AXES.stream().flatMap(axes -> {
                    int east = columnOf(row, axes.east, chosen.get(Column.X));
                    int north = columnOf(row, axes.north, chosen.get(Column.Y));
                    boolean isDegrees = axes.form == Form.DEGREES && columnOf(row, axes.north, null) == north;
                    return east < 0 || north < 0 || east == north
                            ? Stream.empty()
                            : Stream.of(head.under(row, east, north, isDegrees ? Form.DEGREES : Form.PLANE));
                }))
                .findFirst();
    }

    /**
     * The chosen column, or else the one with the likeliest of some names. A unit in brackets after a name is ignored.
     */
    private static int columnOf(CsvRecord row, String names, @Nullable String chosen) {
        if (chosen != null) {
            return new Header(row.getFields()).indexOf(chosen);
        }
        List<String> keys = row.getFields().stream()
                .map(name ->
                        name.length() > 40 ? "" : Header.key(Text.folded(name)).replaceFirst("[(\\[].*", ""))
                .toList();
        return Stream.of(names.split("\\|(?![^(]*\\))", -1))
                .map(Pattern::compile)
                .flatMapToInt(name -> IntStream.range(0, keys.size())
                        .filter(i -> name.matcher(keys.get(i)).matches()))
                .findFirst()
                .orElse(-1);
    }

    private static Optional<CsvLayout> withOneColumn(Head head, Map<Column, String> chosen) {
        String own = chosen.getOrDefault(Column.POSITION, chosen.get(Column.X));
        for (Form form : List.of(Form.GEOMETRY, Form.PAIR)) {
            Predicate<String> fits = form == Form.GEOMETRY
                    ? Geometries::isGeometry
                    : cell -> Degrees.parsePair(cell).isPresent();
            // The header is the last row that fills the column above its first position.
            for (int first = 1; first < head.rows.size(); first++) {
                List<String> cells = head.rows.get(first).getFields();
                for (int column = 0; column < cells.size(); column++) {
                    Optional<CsvRecord> header = fits.test(cells.get(column).strip())
                            ? headerAbove(head, first, column, fits)
                            : Optional.empty();
                    if (header.isPresent()
                            && (own == null
                                    || Header.key(own)
                                            .equals(Header.key(header.get().getField(column))))
                            && (form == Form.GEOMETRY
                                    || Table.mostly(fits).test(head.valuesBelow(header.get(), column)))) {
                        return Optional.of(head.under(header.get(), column, column, form));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private static Optional<CsvRecord> headerAbove(Head head, int first, int column, Predicate<String> fits) {
        int width = head.rows.get(first).getFieldCount();
        return head.rows.subList(0, first).stream()
                .filter(row -> row.getFieldCount() >= width
                        && !Text.isMissing(row.getField(column).strip()))
                .reduce((upper, lower) -> lower)
                .filter(row -> !fits.test(row.getField(column).strip())
                        && row.getField(column).matches("(?s).*\\p{L}.*"));
    }

    /** Lays out a table that has no header from its first row. */
    private static Optional<CsvLayout> withoutHeader(Head head, Map<Column, String> chosen) {
        List<String> cells = head.rows.isEmpty() ? List.of() : head.rows.get(0).getFields();
        IntPredicate isDecimal = column -> Double.isFinite(Text.number(cells.get(column)))
                && cells.get(column).matches(".*\\d[.,]\\d+\\s*");
        Header header = new Header(
                IntStream.rangeClosed(1, cells.size())
                        .mapToObj(column -> "column " + column)
                        .toList(),
                head.separator);
        boolean isChosen = chosen.containsKey(Column.X) && chosen.containsKey(Column.Y);
        return IntStream.range(1, cells.size())
                .filter(column -> isDecimal.test(column - 1) && isDecimal.test(column))
                .mapToObj(column -> new CsvLayout(
                        head.separator,
                        0,
                        header,
                        isChosen ? header.indexOf(chosen.getOrDefault(Column.X, "")) : column - 1,
                        isChosen ? header.indexOf(chosen.getOrDefault(Column.Y, "")) : column,
                        isChosen ? Form.PLANE : Form.UNNAMED))
                .filter(layout -> layout.east >= 0 && layout.north >= 0)
                .findFirst();
    }
}
