package org.waylight.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Decodes text as people save it, and reads the numbers in it. */
public final class Text {
    public static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

    private Text() {}

    /** Unicode in any form, or else Windows-1252 with a warning. */
    public static String decode(byte[] bytes, Consumer<String> warn) {
        String text;
        try {
            Charset charset = unicodeForm(bytes);
            text = charset.equals(UTF_8)
                    ? UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()
                    : new String(bytes, charset);
        } catch (CharacterCodingException notUtf8) {
            warn.accept("The text is not UTF-8 and was read as Windows-1252; check names with accents.");
            text = new String(bytes, WINDOWS_LATIN);
        }
        return text.replace("\uFEFF", "");
    }

    /** Also strips the spaces that do not break. */
    public static String stripped(String text) {
        return text.replace('\u00A0', ' ').strip();
    }

    /** A number with a point or a comma for its decimal mark; NaN for anything else. */
    public static double number(String text) {
        String plain = stripped(text.replace('\u2212', '-'));
        return NUMBER.matcher(plain).matches() ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
    }

    /** Goes by the byte-order mark, or by where the zeros of the first character lie. */
    private static Charset unicodeForm(byte[] bytes) {
        int first = bytes.length < 4 ? 0x01010101 : ByteBuffer.wrap(bytes).getInt();
        if (first == 0xFFFE0000 || (first & 0x00FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (first >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first >>> 16 == 0xFFFE || (first & 0x00FF0000) == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return first >>> 16 == 0xFEFF || first >>> 24 == 0 ? StandardCharsets.UTF_16BE : UTF_8;
    }
}
