package org.waylight.formats.spi;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Text;
import org.waylight.formats.report.ImportLog;

/**
 * An open file, already unpacked, that several formats may look at before one of them reads it. Its text and its JSON
 * are each worked out at most once. A reader takes either those or the {@link #bytes}, not both.
 */
public final class SourceFile {
    private static final int HEAD_BYTES = 2048;
    private static final int SAMPLE_BYTES = 1 << 18;
    private static final int FIRST_LINES = 200;

    /** A UTF-8 byte-order mark that an editor has read as Latin-1 and saved again. */
    private static final String MANGLED_BYTE_ORDER_MARK = "ï»¿";

    private final Path path;
    private final InputStream bytes;
    private final byte[] head;
    private final ImportLog log;
    private @Nullable String headText;
    private @Nullable String text;
    private @Nullable JsonNode json;

    /** The stream must support {@code mark}. */
    SourceFile(Path path, InputStream bytes, ImportLog log) throws IOException {
        this.path = path;
        this.bytes = bytes;
        this.log = log;
        head = InputFile.peek(bytes, HEAD_BYTES);
    }

    /** For a member of an archive, this is a temporary copy, with the other members beside it. */
    public Path path() {
        return path;
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    /** Where a reader tells the user what it used, skipped, repaired or assumed. */
    public ImportLog log() {
        return log;
    }

    /** Whether some bytes, written as Latin-1, stand at an offset near the start. */
    public boolean hasMagic(int offset, String magic) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith(magic, offset);
    }

    public Syntax syntax() {
        return Syntax.of(headText());
    }

    /** The text of the first two kilobytes, without leading white space. */
    public String headText() {
        if (headText == null) {
            headText = Text.decode(head, warning -> {})
                    .replaceFirst("^" + MANGLED_BYTE_ORDER_MARK, "")
                    .stripLeading();
        }
        return headText;
    }

    /** Enough of the text to find a table's header and separator in. */
    public String firstLines() {
        return text().lines().filter(line -> !line.isBlank()).limit(FIRST_LINES).collect(joining("\n"));
    }

    public InputStream bytes() {
        return bytes;
    }

    public String text() {
        if (text == null) {
            text = decodeAll();
        }
        return text;
    }

    public JsonNode json() {
        if (json == null) {
            // The text is not kept, since it would take as much memory again while the map is built.
            json = Json.parse(text == null ? decodeAll() : text);
        }
        return json;
    }

    /** Whether it is JSON that meets a condition. */
    public boolean isJson(Predicate<JsonNode> condition) {
        return syntax() == Syntax.JSON && condition.test(json());
    }

    /** Cuts a long table down to its first rows, for a quick guess at what it holds. Other files stay whole. */
    public void keepOnlyASample() throws IOException {
        if (syntax() == Syntax.TEXT) {
            byte[] sample = bytes.readNBytes(SAMPLE_BYTES);
            String decoded = Text.decode(sample, log::warn);
            text = sample.length < SAMPLE_BYTES ? decoded : decoded.substring(0, decoded.lastIndexOf('\n') + 1);
        }
    }

    boolean isBlank() {
        return head.length < HEAD_BYTES && headText().isEmpty();
    }

    private String decodeAll() {
        try {
            return Text.decode(bytes.readAllBytes(), log::warn);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
