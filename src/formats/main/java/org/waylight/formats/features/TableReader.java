package org.waylight.formats.features;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.Text;

/** Points from CSV or TSV. The header is the first row that names coordinate columns, under any common separator. */
final class TableReader {
    private static final String SEPARATORS = ",;\t|";
    private static final int ROWS_ABOVE_HEADER = 30;
    private static final List<String> LATITUDE = List.of("latitude", "lat", "stoplat", "breitengrad", "latitud");
    private static final List<String> LONGITUDE =
            List.of("longitude", "lon", "lng", "long", "stoplon", "längengrad", "longitud");
    private static final List<String> X = List.of("x", "easting", "xcoordinate", "xcoord", "pointx");
    private static final List<String> Y = List.of("y", "northing", "ycoordinate", "ycoord", "pointy");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|na|#?n/a|nan|null|none|-");

    private record Header(
            char separator, long line, Map<String, Integer> columns, int width, String east, String north) {}

    private TableReader() {}

    static Layer read(String text, Consumer<String> warn) {
        try {
            Header header = findHeader(text);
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
            return new Layer(
                    features, () -> Optional.of(Crs.DEGREES).filter(degrees -> LATITUDE.contains(header.north)));
        } catch (CsvParseException bad) {
            throw new InputException("the table cannot be read: " + bad.getMessage(), bad);
        }
    }

    private static Feature feature(CsvRecord row, Header header, List<String> unreadable) {
        String place = "line " + row.getStartingLineNumber();
        Attributes cells = new Attributes(header.columns, row.getFields());
        String east = cells.get(header.east);
        String north = cells.get(header.north);
        Point point = new Point(Text.number(east), Text.number(north));
        List<List<Point>> parts = List.of();
        if (row.getFields().stream().skip(header.width).anyMatch(cell -> !cell.isBlank())) {
            // A stray separator has shifted the cells, and the coordinates may be some other numbers.
            unreadable.add(place + ": it has " + row.getFieldCount() + " cells, the header has " + header.width);
        } else if (Double.isFinite(point.x() + point.y())) {
            boolean nullIsland = point.x() == 0 && point.y() == 0 && LATITUDE.contains(header.north);
            parts = nullIsland ? parts : List.of(List.of(point));
        } else if (!NO_VALUE.matcher(east).matches() || !NO_VALUE.matcher(north).matches()) {
            unreadable.add(place + ": \"" + (Double.isFinite(point.x()) ? north : east) + "\" is not a number");
        }
        return new Feature(place, Feature.Form.POINT, parts, cells);
    }

    private static Header findHeader(String text) {
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            for (CsvRecord row :
                    rows(text, separator).stream().limit(ROWS_ABOVE_HEADER).toList()) {
                Map<String, Integer> columns = Attributes.columns(row.getFields());
                for (List<List<String>> axes : List.of(List.of(LONGITUDE, LATITUDE), List.of(X, Y))) {
                    List<String> found = axes.stream()
                            .flatMap(names ->
                                    names.stream().filter(columns::containsKey).limit(1))
                            .toList();
                    if (found.size() == 2) {
                        return new Header(
                                separator,
                                row.getStartingLineNumber(),
                                columns,
                                row.getFieldCount(),
                                found.get(0),
                                found.get(1));
                    }
                }
            }
        }
        String first = text.strip().lines().findFirst().orElse("");
        throw new InputException("no header names the columns latitude and longitude, or x and y; the file begins \""
                + first.substring(0, Math.min(60, first.length())) + "\"");
    }

    private static CsvReader<CsvRecord> rows(String text, char separator) {
        return CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text);
    }
}
