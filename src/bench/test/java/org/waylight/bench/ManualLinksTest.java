package org.waylight.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualLinksTest {
    private static final Path TOP = Path.of("../..").toAbsolutePath().normalize();
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]*)\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(TOP.resolve("docs"))) {
            return Stream.concat(
                            Stream.of("README.md", "THIRD-PARTY.md", "maps/README.md")
                                    .map(TOP::resolve),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileOfTheProjectAndToOneOfItsHeadings(Path page) throws IOException {
        for (String link : linksOf(page)) {
            assertThat(fileOf(page, link)).as(link).startsWith(TOP).exists();
            if (link.contains("#")) {
                assertThat(anchorsOf(fileOf(page, link))).as(link).contains(link.substring(link.indexOf('#') + 1));
            }
        }
    }

    @Test
    void everyPictureIsShownAndEveryPageIsLinked() throws IOException {
        List<Path> linked = new ArrayList<>(List.of(TOP.resolve("README.md"), TOP.resolve("docs/images/make")));
        for (Path page : pages()) {
            linksOf(page).stream()
                    .map(link -> fileOf(page, link))
                    .filter(file -> !file.equals(page))
                    .forEach(linked::add);
        }

        try (Stream<Path> pictures = Files.list(TOP.resolve("docs/images"))) {
            assertThat(Stream.concat(pictures, pages().stream()).filter(file -> !linked.contains(file)))
                    .isEmpty();
        }
    }

    private static List<String> linksOf(Path page) throws IOException {
        return LINK.matcher(CODE.matcher(Files.readString(page)).replaceAll(""))
                .results()
                .map(link -> link.group(1))
                .toList();
    }

    private static Path fileOf(Path page, String link) {
        return link.startsWith("#")
                ? page
                : page.resolveSibling(link.split("#")[0]).normalize();
    }

    /** As GitHub makes them. */
    private static Stream<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.substring(line.indexOf(' ') + 1).toLowerCase(Locale.ROOT))
                .map(title -> title.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'));
    }
}
