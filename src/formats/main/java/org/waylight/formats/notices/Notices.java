package org.waylight.formats.notices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The notices that {@link NoticesMaker} has put into this build of Waylight. */
public final class Notices {
    /** The line that comes before each component. */
    static final String RULE = "#".repeat(80) + "\n";

    private static final String RESOURCE = "/THIRD-PARTY-NOTICES.txt";

    /** The notice of one component: its licence, its jars, and the texts that must be passed on with it. */
    public record Entry(String name, String text) {}

    private Notices() {}

    /** All of them, as the file in a package has them. */
    public static String text() {
        try (InputStream bytes = requireNonNull(Notices.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            return new String(bytes.readAllBytes(), UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    public static List<Entry> entries() {
        return entriesOf(text());
    }

    static List<Entry> entriesOf(String text) {
        return Stream.of(text.split(Pattern.quote(RULE), -1))
                .skip(1)
                .map(section -> section.split("\n", 2))
                .map(parts -> new Entry(parts[0], parts[1].strip()))
                .toList();
    }
}
