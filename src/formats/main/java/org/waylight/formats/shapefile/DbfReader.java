package org.waylight.formats.shapefile;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.linuxense.javadbf.DBFCharsetHelper;
import com.linuxense.javadbf.DBFException;
import com.linuxense.javadbf.DBFReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.formats.features.Attributes;
import org.waylight.formats.features.Header;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.report.ImportLog;

/**
 * Reads a Shapefile's table. Its encoding comes from the {@code .cpg} file, or else from the code page in its header,
 * or else is guessed for each text.
 */
final class DbfReader {
    /** The column that JavaDBF adds to say whether a row is deleted. */
    static final String DELETED = "deleted";

    private static final int CODE_PAGE_AT = 29;
    /** These say "none" and "the system's ANSI", which programs write whatever the encoding is. */
    private static final Set<Integer> VAGUE_CODE_PAGES = Set.of(0, 0x57);

    private DbfReader() {}

    /** Deleted rows are read too, so that rows and shapes stay in step. */
    static List<Attributes> read(Path table, Optional<Path> cpg, ImportLog log) {
        Optional<Charset> declared = cpg.map(file ->
                InputFile.read(file, Progress.SILENT, text -> charset(new String(text.readAllBytes(), UTF_8).strip())));
        return InputFile.read(table, Progress.SILENT, bytes -> {
            UnaryOperator<String> decoder =
                    declared.isPresent() ? UnaryOperator.identity() : decoder(codePageOf(bytes), log);
            try (DBFReader reader = new DBFReader(bytes, declared.orElse(StandardCharsets.ISO_8859_1), true)) {
                Header header = new Header(IntStream.range(0, reader.getFieldCount())
                        .mapToObj(field -> decoder.apply(reader.getField(field).getName()))
                        .toList());
                List<Attributes> rows = new ArrayList<>();
                for (Object[] row = reader.nextRecord(); row != null; row = reader.nextRecord()) {
                    rows.add(new Attributes(
                            header,
                            Arrays.stream(row).map(cell -> text(cell, decoder)).toList()));
                }
                if (rows.size() < reader.getRecordCount()) {
                    throw new EOFException();
                }
                return rows;
            } catch (DBFException
                    | IllegalArgumentException
                    | NegativeArraySizeException
                    | IndexOutOfBoundsException bad) {
                throw new InputException("the table is damaged", bad);
            }
        });
    }

    private static Optional<Charset> codePageOf(InputStream bytes) throws IOException {
        byte[] head = InputFile.peek(bytes, CODE_PAGE_AT + 1);
        int id = head.length > CODE_PAGE_AT ? Byte.toUnsignedInt(head[CODE_PAGE_AT]) : 0;
        return VAGUE_CODE_PAGES.contains(id)
                ? Optional.empty()
                : Optional.ofNullable(DBFCharsetHelper.getCharsetByByte(id));
    }

    /**
     * Decodes a text that was read as Latin-1. Valid UTF-8 is taken as such, since headers often keep an old code page.
     */
    private static UnaryOperator<String> decoder(Optional<Charset> codePage, ImportLog log) {
        return latin -> {
            byte[] bytes = latin.getBytes(StandardCharsets.ISO_8859_1);
            boolean[] isUtf8 = {true};
            String guessed = Text.decode(bytes, notUtf8 -> isUtf8[0] = false);
            if (!isUtf8[0] && codePage.isEmpty()) {
                log.warn("The .dbf names no encoding and is not UTF-8, so it was guessed; check names with accents.");
            }
            return isUtf8[0]
                    ? guessed
                    : codePage.map(charset -> new String(bytes, charset)).orElse(guessed);
        };
    }

    private static String text(@Nullable Object cell, UnaryOperator<String> decoder) {
        if (cell instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        if (cell instanceof Date date) {
            return String.format(Locale.ROOT, "%tF", date);
        }
        return cell == null ? "" : decoder.apply(cell.toString());
    }

    /** Reads the content of a {@code .cpg} file, such as "UTF-8", "ANSI 1252", "88591" or "65001". */
    private static Charset charset(String name) {
        String bare = name.replaceFirst("(?i)^(ANSI|OEM) *", "");
        try {
            if (bare.equals("65001")) {
                return UTF_8;
            }
            if (bare.startsWith("8859")) {
                return Charset.forName(bare.replaceFirst("8859-?", "ISO-8859-"));
            }
            return Charset.forName(bare.matches("\\d+") ? "cp" + bare : bare);
        } catch (IllegalArgumentException unknown) {
            throw new InputException("the encoding \"" + name + "\" is unknown", unknown);
        }
    }
}
