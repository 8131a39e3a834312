package org.waylight.formats.notices;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoticesMakerTest {
    private static final Path LICENCES = Path.of("../../resources/licences");

    @TempDir
    Path folder;

    @Test
    void theNoticesAreThoseOfTheJarsAtHandWithTheirVersionsAndTexts() throws IOException {
        List<Path> jars = List.of(
                jar("osmpbf-9.1.jar", "A.class"),
                jar("jackson-core-3.jar", "META-INF/NOTICE"),
                jar("jackson-databind-3.jar", "META-INF/NOTICE"),
                folder);

        List<Notices.Entry> entries = Notices.entriesOf(NoticesMaker.noticesFor(jars, LICENCES));

        assertThat(entries).map(Notices.Entry::name).containsExactly("Jackson", "osmpbf");
        assertThat(entries.get(0).text()).contains("jackson-core-3.jar").containsOnlyOnce("What META-INF/NOTICE says");
        assertThat(entries.get(1).text())
                .contains("osmpbf-9.1.jar", "GNU LESSER GENERAL PUBLIC LICENSE", "GNU GENERAL PUBLIC LICENSE")
                .doesNotContain("A.class");
    }

    @Test
    void aJarThatIsNotListedStopsTheBuild() throws IOException {
        List<Path> jars = List.of(jar("jacksonville-1.jar", "LICENSE"));

        assertThatThrownBy(() -> NoticesMaker.noticesFor(jars, LICENCES))
                .hasMessageContainingAll("jacksonville-1.jar has no licence notice", "components.json");
    }

    @Test
    void soDoesOneWhoseLicenceIsNowhere() throws IOException {
        List<Path> jars = List.of(jar("jackson-core-3.jar", "A.class"));

        assertThatThrownBy(() -> NoticesMaker.noticesFor(jars, LICENCES))
                .hasMessageContaining("Jackson has no licence text");
    }

    @ParameterizedTest
    @ValueSource(strings = {"javax/media/jai", "com/sun/media/jai", "jj2000", "org/jaitools"})
    void theCodeThatMayNotBeShippedIsOnNoClassPath(String packageFolder) {
        assertThat(getClass().getClassLoader().getResource(packageFolder)).isNull();
    }

    private Path jar(String name, String member) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            zip.putNextEntry(new ZipEntry(member));
            zip.write(("What " + member + " says\r\n").getBytes(UTF_8));
        }
        return folder.resolve(name);
    }
}
