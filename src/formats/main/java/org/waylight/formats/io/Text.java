package org.waylight.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Decodes text as people save it, and reads the numbers in it. */
public final class Text {
    public static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d+)?");

    /**
     * Groups of three digits that cannot be a decimal: the mark repeats, a decimal mark follows, or it is no dot or
     * comma.
     */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}(?:([ '’])\\d{3}(?:\\1\\d{3})*(?:[.,]\\d+)?"
                    + "|(,)\\d{3}(?:(?:,\\d{3})+(?:\\.\\d+)?|\\.\\d+)|(\\.)\\d{3}(?:(?:\\.\\d{3})+(?:,\\d+)?|,\\d+))");

    private static final Pattern NO_VALUE = Pattern.compile("(?i)|na|#?n/a|nan|null|<null>|none|-");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u200E\\u200F\\u00AD]");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private Text() {}

    /**
     * Decodes UTF-8, UTF-16 or UTF-32. Anything else is read, with a warning, in the code page that is detected, or
     * else as Windows-1252.
     */
    public static String decode(byte[] bytes, Consumer<String> warn) {
        String text;
        try {
            Charset charset = unicodeForm(bytes);
            text = charset.equals(UTF_8)
                    ? UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()
                    : new String(bytes, charset);
        } catch (CharacterCodingException notUtf8) {
            Charset charset = codePage(bytes);
            warn.accept("The text is not UTF-8 and was read as "
                    + charset.name().replace("windows", "Windows") + "; check names with accents.");
            text = new String(bytes, charset);
        }
        return text.replace("\uFEFF", "");
    }

    /** Strips white space from both ends, no-break spaces included. */
    public static String stripped(String text) {
        return text.replace('\u00A0', ' ').strip();
    }

    /** Text as a reader sees it: with one plain space between words, and one spelling for each accented letter. */
    public static String tidied(String text) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll("");
        return SPACES.matcher(visible).replaceAll(" ").strip();
    }

    /** Text with full-width digits and signs, and unusual spaces, replaced by plain ones. */
    public static String narrowed(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 127) {
                return Normalizer.normalize(text.replace('\u2212', '-'), Normalizer.Form.NFKC)
                        .strip();
            }
        }
        return text.strip();
    }

    /** Text in lower case and without accents, for matching words of any language. */
    public static String folded(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Whether a cell is empty, or holds one of the words that programs write for a missing value. */
    public static boolean isMissing(String cell) {
        return cell.length() <= 6 && NO_VALUE.matcher(cell).matches();
    }

    /**
     * A number with a point or a comma for its decimal mark; NaN for anything else. Thousands may be marked. A lone
     * mark before three digits, as in 1,234, is taken for the decimal mark, since only the whole column can tell.
     */
    public static double number(String text) {
        String plain = narrowed(text);
        double quick = shortDecimal(plain);
        if (!Double.isNaN(quick) || plain.isEmpty()) {
            return quick;
        }
        String ungrouped =
                thousandsMarkIn(plain).map(mark -> plain.replace(mark, "")).orElse(plain);
        return NUMBER.matcher(ungrouped).matches() ? Double.parseDouble(ungrouped.replace(',', '.')) : Double.NaN;
    }

    /** The mark between the thousands of a number, if the number by itself shows that it is one. */
    private static Optional<String> thousandsMarkIn(String number) {
        Matcher grouped = GROUPED.matcher(number);
        return grouped.matches()
                ? Stream.of(1, 2, 3)
                        .map(grouped::group)
                        .filter(Objects::nonNull)
                        .findFirst()
                : Optional.empty();
    }

    /**
     * Reads a plain decimal without a regular expression, and gives NaN for anything else. Up to 15 digits and a power
     * of ten are both exact as doubles, so their quotient is correctly rounded.
     */
    private static double shortDecimal(String text) {
        long digits = 0;
        int count = 0;
        long divisor = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '.' && divisor == 0) {
                divisor = 1;
            } else if (letter >= '0' && letter <= '9' && ++count <= 15) {
                digits = 10 * digits + letter - '0';
                divisor *= 10;
            } else {
                return Double.NaN;
            }
        }
        return count == 0 ? Double.NaN : (text.startsWith("-") ? -1.0 : 1.0) * digits / Math.max(1, divisor);
    }

    /**
     * Asks the detector only if four bytes in a row lie outside ASCII, as in Cyrillic or Chinese. Latin text has too
     * few such bytes for it to judge by.
     */
    private static Charset codePage(byte[] bytes) {
        if (IntStream.range(3, bytes.length)
                .noneMatch(i -> (bytes[i] & bytes[i - 1] & bytes[i - 2] & bytes[i - 3]) < 0)) {
            return WINDOWS_LATIN;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(bytes, 0, Math.min(bytes.length, 1 << 20));
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(found -> !found.equals(UTF_8))
                .orElse(WINDOWS_LATIN);
    }

    /** Tells the forms of Unicode apart by the byte-order mark, or else by the zero bytes of the first character. */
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
