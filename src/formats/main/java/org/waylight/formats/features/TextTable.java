package org.waylight.formats.features;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Text;

/**
 * A table of numbers and ids, with or without a header. Its cells are parted by any common separator, or else by
 * spaces.
 */
public final class TextTable {
    private static final String SEPARATORS = "\t;|,";
    private static final int SAMPLE = 40;

    /** A row's line in the file, and its cells without surrounding space. A column that it lacks reads as empty. */
    public record Row(long line, List<String> cells) {
        public String text(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        public double number(int column) {
            double number = Text.number(text(column));
            if (!Double.isFinite(number)) {
                throw fault(
                        text(column).isEmpty()
                                ? "column " + (column + 1) + " is empty"
                                : "\"" + text(column) + "\" is not a number");
            }
            return number;
        }

        public InputException fault(String cause) {
            return new InputException("line " + line + ": " + cause);
        }
    }

    private final List<String> header;
    private final List<Row> body;

    /**
     * The header is the first row that has a known name, as an {@link Attributes#key}, in a cell. Any rows above it are
     * a title.
     */
    public TextTable(String text, Collection<String> knownNames) {
        List<Row> all = split(text);
        int headerRow = IntStream.range(0, Math.min(SAMPLE, all.size()))
                .filter(i -> all.get(i).cells.stream().map(Attributes::key).anyMatch(knownNames::contains))
                .findFirst()
                .orElse(-1);
        header = headerRow < 0 ? List.of() : all.get(headerRow).cells;
        // Without a header, leading rows of a single cell are a title, unless the last row has only one cell too.
        int width =
                all.isEmpty() ? 0 : Math.min(2, all.get(all.size() - 1).cells.size());
        body = all.stream()
                .skip(headerRow + 1L)
                .dropWhile(row -> headerRow < 0
                        && row.cells.stream().filter(cell -> !cell.isEmpty()).count() < width)
                .toList();
    }

    /** The cells of the header; none if the table has no header. */
    public List<String> header() {
        return header;
    }

    public List<Row> body() {
        return body;
    }

    /** The index of the first of these names that the header has, or -1. The names are {@link Attributes#key}s. */
    public int column(List<String> names) {
        List<String> keys = header.stream().map(Attributes::key).toList();
        return names.stream()
                .mapToInt(keys::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** The separator is the first that occurs in most of the first lines. Empty rows and comments are left out. */
    private static List<Row> split(String text) {
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLE)
                .toList();
        OptionalInt separator = SEPARATORS
                .chars()
                .filter(mark -> 2
                                * sample.stream()
                                        .filter(line -> line.indexOf(mark) >= 0)
                                        .count()
                        > sample.size())
                .findFirst();
        List<Row> rows = new ArrayList<>();
        if (separator.isEmpty()) {
            text.lines().forEach(line -> rows.add(new Row(rows.size() + 1L, words(line))));
        } else {
            try {
                CsvReader.builder()
                        .fieldSeparator((char) separator.getAsInt())
                        .ofCsvRecord(text)
                        .forEach(record -> rows.add(new Row(
                                record.getStartingLineNumber(),
                                record.getFields().stream().map(Text::stripped).toList())));
            } catch (CsvParseException bad) {
                throw new InputException("the table cannot be read: " + bad.getMessage(), bad);
            }
        }
        rows.removeIf(row ->
                row.cells.stream().allMatch(String::isEmpty) || row.text(0).startsWith("#"));
        return rows;
    }

    /** Splits a line at spaces, tabs and quotes. */
    public static List<String> words(String line) {
        List<String> words = new ArrayList<>(4);
        for (StringTokenizer tokens = new StringTokenizer(line, " \t\u00A0\""); tokens.hasMoreTokens(); ) {
            words.add(tokens.nextToken());
        }
        return words;
    }
}
