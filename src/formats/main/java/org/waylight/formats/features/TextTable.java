package org.waylight.formats.features;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Text;
import org.waylight.formats.options.Column;
import org.waylight.formats.report.ImportLog;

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
            return number(column, NumberColumn.DECIMAL);
        }

        public double number(int column, NumberColumn numbers) {
            double number = numbers.parse(text(column));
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

    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand|sub) ?)?(totals?|totale|totaal|sum|summe|summa|somme|suma|gesamt\\w*|ergebnis|итого|合計"
                    + "|合计):?");

    private final Header header;
    private final List<Row> body;
    private final List<Row> totals;

    /**
     * The header is the first row that has a known name, as an {@link Header#key}, in a cell. Any rows above it are
     * a title.
     */
    public TextTable(String text, Collection<String> knownNames) {
        OptionalInt separator = separatorOf(text);
        List<Row> all = split(text, separator);
        int headerRow = IntStream.range(0, Math.min(SAMPLE, all.size()))
                .filter(i -> all.get(i).cells.stream().map(Header::key).anyMatch(knownNames::contains))
                .findFirst()
                .orElse(-1);
        header = new Header(headerRow < 0 ? List.of() : all.get(headerRow).cells, (char) separator.orElse(' '));
        // Without a header, leading rows of a single cell are a title, unless the last row has only one cell too.
        int width =
                all.isEmpty() ? 0 : Math.min(2, all.get(all.size() - 1).cells.size());
        List<Row> below = all.stream()
                .skip(headerRow + 1L)
                .dropWhile(row -> headerRow < 0
                        && row.cells.stream().filter(cell -> !cell.isEmpty()).count() < width)
                .toList();
        Map<Boolean, List<Row>> byKind = below.stream().collect(Collectors.partitioningBy(row -> isTotal(row.cells)));
        body = byKind.getOrDefault(false, List.of());
        totals = byKind.getOrDefault(true, List.of());
    }

    /** Whether the first cell that a row fills names it as a spreadsheet's row of totals. */
    public static boolean isTotal(List<String> cells) {
        for (String cell : cells) {
            if (!cell.isBlank()) {
                return cell.length() < 16
                        && Character.isLetter(cell.charAt(0))
                        && TOTAL.matcher(cell.strip()).matches();
            }
        }
        return false;
    }

    /** Warns of the rows of totals, which {@link #body} leaves out. */
    public void reportTotals(ImportLog log) {
        if (!totals.isEmpty()) {
            log.leaveOutAndWarn(totals.size(), "row", "of totals, first on line " + totals.get(0).line);
        }
    }

    public Attributes attributesOf(Row row) {
        return new Attributes(header, row.cells);
    }

    /** A reader for the numbers of a column, which has settled from all of them what "1,234" means. */
    public NumberColumn numbers(int column, ImportLog log) {
        return numbers(
                nameOf(column), body.stream().map(row -> row.text(column)).toList(), log);
    }

    /** The same for values that were gathered from several columns. */
    public NumberColumn numbers(String name, List<String> values, ImportLog log) {
        return NumberColumn.of(name, values, body.stream().map(Row::cells), header.suggestsDecimalComma(), log);
    }

    /** What to call a column in a report. */
    public String nameOf(int column) {
        return column >= 0 && column < header().size() ? header().get(column) : "column " + (column + 1);
    }

    /** The column that the user chose for a meaning, or else the guess, which may be -1. It goes into the report. */
    public int pick(Column meaning, int guess, Map<Column, String> chosen, ImportLog log) {
        String own = chosen.get(meaning);
        int column = own == null ? guess : own.isEmpty() ? -1 : header.indexOf(own);
        if (own != null && !own.isEmpty() && column < 0) {
            throw Selection.noSuchColumn(own, header());
        }
        if (column >= 0) {
            log.used(meaning, nameOf(column));
        }
        return column;
    }

    /** The cells of the header; none if the table has no header. */
    public List<String> header() {
        return header.names();
    }

    public List<Row> body() {
        return body;
    }

    /** The index of the first of these names that the header has, or -1. */
    public int column(List<String> names) {
        return names.stream()
                .mapToInt(header::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** The first separator that occurs in most of the first lines. */
    private static OptionalInt separatorOf(String text) {
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(SAMPLE)
                .toList();
        return SEPARATORS
                .chars()
                .filter(mark -> 2
                                * sample.stream()
                                        .filter(line -> line.indexOf(mark) >= 0)
                                        .count()
                        > sample.size())
                .findFirst();
    }

    /** Rows with no value, comments and the fences of a Markdown code block are left out. */
    private static List<Row> split(String text, OptionalInt separator) {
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
        rows.removeIf(row -> row.cells.stream().allMatch(cell -> cell.isEmpty() || cell.equals("-"))
                || row.text(0).startsWith("#")
                || row.text(0).startsWith("```"));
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
