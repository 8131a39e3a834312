package org.waylight.formats.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Search;
import org.xml.sax.Attributes;

/** Writes each sheet of an xlsx file as CSV, row for row, so that a line in a message is the row's number. */
final class Spreadsheet {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;

    private final ZipFile zip;
    /** The name of each sheet, by the id of the relationship that leads to its part. */
    private final Map<String, String> sheetNames = new LinkedHashMap<>();

    private final Map<String, String> partOfRelationship = new HashMap<>();
    private final List<String> sharedStrings = new ArrayList<>();
    private final Map<Integer, CellFormat> customFormats = new HashMap<>();
    private final List<CellFormat> formatOfStyle = new ArrayList<>();
    private boolean countsFrom1904;

    private Spreadsheet(ZipFile zip) {
        this.zip = zip;
    }

    static void toCsv(ZipFile zip, Function<String, Path> fileOfSheet) throws IOException {
        Spreadsheet book = new Spreadsheet(zip);
        try {
            for (String part : List.of("workbook.xml", "_rels/workbook.xml.rels", "styles.xml", "sharedStrings.xml")) {
                book.parse("xl/" + part, book.new WorkbookReader());
            }
            for (Map.Entry<String, String> sheet : book.sheetNames.entrySet()) {
                String part = book.partOfRelationship.getOrDefault(sheet.getKey(), "");
                try (CsvWriter csv =
                        CsvWriter.builder().fieldSeparator('\t').build(fileOfSheet.apply(sheet.getValue()))) {
                    if (!book.parse(
                            part.startsWith("/") ? part.substring(1) : "xl/" + part, book.new SheetReader(csv))) {
                        throw new InputException("the sheet \"" + sheet.getValue() + "\" is missing");
                    }
                }
            }
        } catch (InputException | IndexOutOfBoundsException | NumberFormatException bad) {
            throw new InputException("the spreadsheet is damaged", bad);
        }
    }

    /** Returns false if the file has no such part. */
    private boolean parse(String part, XmlHandler reader) throws IOException {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null || entry.isDirectory()) {
            return false;
        }
        try (InputStream bytes = zip.getInputStream(entry)) {
            reader.parse(bytes);
        }
        return true;
    }

    /** Collects the text of the elements {@code v} and {@code t}, less the phonetic guides of Japanese. */
    private abstract static class PartReader extends XmlHandler {
        final StringBuilder text = new StringBuilder();
        private boolean inText;
        private boolean inPhonetics;

        abstract void begin(String element, Attributes attributes);

        abstract void end(String element);

        @Override
        public final void startElement(String uri, String localName, String name, Attributes attributes) {
            String element = localName(name);
            inText = element.equals("t") || element.equals("v");
            inPhonetics |= element.equals("rPh");
            begin(element, attributes);
        }

        @Override
        public final void characters(char[] letters, int start, int length) {
            if (inText && !inPhonetics) {
                text.append(letters, start, length);
            }
        }

        @Override
        public final void endElement(String uri, String localName, String name) {
            inText = false;
            inPhonetics &= !localName(name).equals("rPh");
            end(localName(name));
        }

        static String attribute(Attributes attributes, String name) {
            return Objects.toString(attributes.getValue(name), "");
        }
    }

    /** Reads the parts that all sheets share. Their elements have distinct names, so one reader serves for all. */
    private final class WorkbookReader extends PartReader {
        private boolean inCellStyles;

        @Override
        void begin(String element, Attributes attributes) {
            switch (element) {
                case "workbookPr" ->
                    countsFrom1904 |= attribute(attributes, "date1904").matches("1|true");
                case "sheet" ->
                    IntStream.range(0, attributes.getLength())
                            .filter(i -> attributes.getQName(i).endsWith(":id"))
                            .forEach(i -> sheetNames.put(attributes.getValue(i), attribute(attributes, "name")));
                case "Relationship" ->
                    partOfRelationship.put(attribute(attributes, "Id"), attribute(attributes, "Target"));
                case "numFmt" ->
                    customFormats.putIfAbsent(
                            value(attributes, "numFmtId", Integer::valueOf),
                            CellFormat.ofPattern(attribute(attributes, "formatCode")));
                case "cellXfs" -> inCellStyles = true;
                case "xf" -> {
                    if (inCellStyles) {
                        int id = Integer.parseInt("0" + attribute(attributes, "numFmtId"));
                        formatOfStyle.add(customFormats.getOrDefault(id, CellFormat.builtIn(id)));
                    }
                }
                case "si" -> text.setLength(0);
                default -> {}
            }
        }

        @Override
        void end(String element) {
            inCellStyles &= !element.equals("cellXfs");
            if (element.equals("si")) {
                sharedStrings.add(text.toString());
            }
        }
    }

    private final class SheetReader extends PartReader {
        private final CsvWriter csv;
        private final List<String> cells = new ArrayList<>();
        private int rowsWritten;
        private String type = "";
        private int style;

        SheetReader(CsvWriter csv) {
            this.csv = csv;
        }

        /** The file leaves empty rows and cells out, and they are put back to keep the numbering. */
        @Override
        void begin(String element, Attributes attributes) {
            if (element.equals("row")) {
                Search.stopIfCancelled();
                cells.clear();
                int number = Math.min(MOST_ROWS, Integer.parseInt("0" + attribute(attributes, "r")));
                while (++rowsWritten < number) {
                    csv.writeRecord("");
                }
            } else if (element.equals("c")) {
                int column = attribute(attributes, "r")
                        .chars()
                        .takeWhile(Character::isLetter)
                        .limit(3)
                        .reduce(0, (before, letter) -> 26 * before + Character.toUpperCase(letter) - 'A' + 1);
                while (cells.size() + 1 < Math.min(MOST_COLUMNS, column)) {
                    cells.add("");
                }
                type = attribute(attributes, "t");
                style = Integer.parseInt("0" + attribute(attributes, "s"));
                text.setLength(0);
            }
        }

        @Override
        void end(String element) {
            if (element.equals("c")) {
                cells.add(text.isEmpty() ? "" : cell(text.toString()).replaceAll("\\R|_x000D_", " "));
            } else if (element.equals("row")) {
                csv.writeRecord(cells.isEmpty() ? List.of("") : cells);
            }
        }

        private String cell(String stored) {
            return switch (type) {
                case "s" -> sharedStrings.get(Integer.parseInt(stored.strip()));
                case "b" -> Boolean.toString(stored.equals("1"));
                // A time with no date is written on the day from which the workbook counts. No cell has a time zone.
                case "d" ->
                    stored.replaceFirst("^(1899-12-3[01]|1904-01-01)?T", "")
                            .replaceFirst("(T00:00:00(\\.0+)?)?Z?$", "");
                case "", "n" ->
                    (style < formatOfStyle.size() ? formatOfStyle.get(style) : CellFormat.NUMBER)
                            .text(Double.parseDouble(stored), countsFrom1904);
                default -> stored;
            };
        }
    }
}
