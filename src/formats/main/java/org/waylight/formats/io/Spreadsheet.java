package org.waylight.formats.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Search;

/** Writes each sheet of an xlsx file as CSV, row for row, so that a line in a message is the row's number. */
final class Spreadsheet {
    private static final int MOST_ROWS = 1 << 20;
    /** The ids of Excel's built-in formats for dates and times. Unlike custom formats, they come with no pattern. */
    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 18, 19, 20, 21, 22, 45, 46, 47);

    private Spreadsheet() {}

    static void toCsv(Path file, boolean hasStyles, Function<String, Path> fileOfSheet) throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, false))) {
            for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
                try (CsvWriter csv =
                                CsvWriter.builder().fieldSeparator('\t').build(fileOfSheet.apply(sheet.getName()));
                        Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
                    int[] written = {0};
                    rows.forEach(row -> {
                        // The file leaves empty rows out, and they are put back to keep the numbering.
                        while (++written[0] < Math.min(MOST_ROWS, row.getRowNum())) {
                            csv.writeRecord("");
                        }
                        csv.writeRecord(row.stream().map(Spreadsheet::text).toList());
                    });
                }
            }
        } catch (RuntimeException bad) {
            Search.stopIfCancelled();
            throw new InputException("the spreadsheet is damaged", bad);
        }
    }

    /** Writes dates and times in ISO 8601, and numbers in full whatever their format. */
    private static String text(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null || cell.getValue() == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return cell.getText().replaceAll("\\R", " ");
        }
        String format = Objects.toString(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\[[^]]*]", "");
        if (DATE_FORMATS.contains(Objects.requireNonNullElse(cell.getDataFormatId(), 0))
                || format.matches("(?i).*(yy|dd|hh?:).*")) {
            return number.doubleValue() < 1
                    ? cell.asDate().toLocalTime().withNano(0).toString()
                    : cell.asDate().withNano(0).toString().replaceFirst("T00:00$", "");
        }
        return BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
    }
}
