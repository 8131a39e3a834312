package org.waylight.formats.features;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.waylight.formats.io.Text;
import org.waylight.formats.report.ImportLog;

/**
 * Reads the numbers of one column. Whether the mark in 1,234 or 1.234 parts the thousands is decided from all of them.
 */
public final class NumberColumn {
    /** Takes each lone mark for the decimal mark, as is right for degrees. */
    public static final NumberColumn DECIMAL = new NumberColumn(Set.of());

    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,])\\d{3}");

    private static final Pattern FRACTION = Pattern.compile("[+-]?\\d+([.,])(\\d{1,2}|\\d{4,})");
    private static final int SAMPLE_ROWS = 200;

    private final Set<String> thousandsMarks;

    private NumberColumn(Set<String> thousandsMarks) {
        this.thousandsMarks = thousandsMarks;
    }

    /**
     * A value such as 1,234,567 or 12.5 settles the column. With none, the marks follow the table's other numbers if
     * those have decimal commas. Otherwise a comma parts thousands unless the table is separated by semicolons, and a
     * dot is the decimal mark. The user is warned where any of that is a guess.
     */
    public static NumberColumn of(
            String name, List<String> values, Stream<List<String>> rows, boolean hasSemicolons, ImportLog log) {
        Map<String, String> ambiguous = new TreeMap<>();
        Set<String> decimalMarks = new HashSet<>();
        Set<String> thousandsMarks = new HashSet<>();
        for (String value : values) {
            String text = Text.narrowed(value);
            int last = Math.max(text.lastIndexOf('.'), text.lastIndexOf(','));
            String lastMark = last < 0 ? "" : text.substring(last, last + 1);
            if (last == text.length() - 4 && AMBIGUOUS.matcher(text).matches()) {
                ambiguous.putIfAbsent(lastMark, text);
            } else if (last >= 0 && !decimalMarks.contains(lastMark) && Double.isFinite(Text.number(text))) {
                (text.indexOf(lastMark) < last ? thousandsMarks : decimalMarks).add(lastMark);
            }
        }
        boolean commaIsDecimal = !ambiguous.isEmpty() && hasOnlyDecimalCommas(rows);
        Set<String> settled = new HashSet<>();
        ambiguous.forEach((mark, example) -> {
            String other = mark.equals(",") ? "." : ",";
            boolean isDecimal = decimalMarks.contains(mark) || thousandsMarks.contains(other);
            boolean isThousands = !isDecimal && (thousandsMarks.contains(mark) || decimalMarks.contains(other));
            boolean seemsThousands = mark.equals(",") ? !hasSemicolons && !commaIsDecimal : commaIsDecimal;
            if (isThousands || (!isDecimal && seemsThousands)) {
                settled.add(mark);
            }
            if (!isDecimal && !isThousands && (mark.equals(",") || hasSemicolons || commaIsDecimal)) {
                log.warn("In the column \"" + name + "\", " + example + " was read as "
                        + (settled.contains(mark)
                                ? example.replace(mark, "") + ", with a mark for thousands"
                                : example.replace(',', '.') + ", with a decimal mark")
                        + ". If that is wrong, save the numbers with no marks for thousands and with a decimal point.");
            }
        });
        return new NumberColumn(settled);
    }

    private static boolean hasOnlyDecimalCommas(Stream<List<String>> rows) {
        return rows.limit(SAMPLE_ROWS)
                .flatMap(List::stream)
                .map(cell -> FRACTION.matcher(Text.narrowed(cell)))
                .filter(Matcher::matches)
                .map(number -> number.group(1))
                .collect(Collectors.toSet())
                .equals(Set.of(","));
    }

    /** NaN for a text that is no number. */
    public double parse(String value) {
        if (thousandsMarks.isEmpty()) {
            return Text.number(value);
        }
        Matcher number = AMBIGUOUS.matcher(Text.narrowed(value));
        return Text.number(
                number.matches() && thousandsMarks.contains(number.group(1))
                        ? number.group().replace(number.group(1), "")
                        : value);
    }
}
