package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.plain.PlainMapWriter;

class PlainMapTest extends FileCase {
    private static String version1() throws IOException {
        try (InputStream bytes = PlainMapTest.class.getResourceAsStream("/version-1.wmap.json")) {
            return new String(bytes.readAllBytes(), UTF_8);
        }
    }

    @Test
    void aFileOfVersion1OpensWholeAndIsWrittenBackTheSame() throws IOException {
        Path copy = folder.resolve("copy.wmap.json");
        PlainMapWriter.write(open(write("a.wmap.json", version1())).map(), copy);
        assertThat(Json.parse(Files.readString(copy))).isEqualTo(Json.parse(version1()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"waylight\": 1|\"waylight\": 2|version 2",
                "\"to\": \"b\"|\"to\": \"z\"|roads[0] (\"ab\"): there is no vertex \"z\"",
                "\"safety\": 4|\"safety\": 6|roads[0] (\"ab\"): safety must be from 1 to 5, not 6",
                "\"length\": 60|\"length\": -1|roads[0] (\"ab\"): a road's length must be above 0",
                "\"offset\": 10|\"offset\": 61|pois[0] (\"p\"): offset must be from 0 to 60 m",
                "\"id\": \"b\"|\"id\": \"a\"|vertices[1] (\"a\"): this id is used twice",
                "\"x\": 30|\"x\": \"30\"|x must be a number",
                "\"vertices\":|\"vertices\"|the JSON is broken at line"
            })
    void aFaultIsNamedWithItsPlace(String right, String wrong, String message) throws IOException {
        String file = write("a.wmap.json", version1().replace(right, wrong));
        assertThatThrownBy(() -> open(file)).hasMessageStartingWith(file).hasMessageContaining(message);
    }

    @Test
    void missingEmptyCutAndWrongFilesEachGetOneClearMessage() throws IOException {
        Map<String, String> causes = Map.of(
                folder.resolve("none.osm").toString(),
                "no such file",
                folder.toString(),
                "folder",
                write("empty.osm", ""),
                "empty",
                write("cut.json", version1().substring(0, 200)),
                "cut short",
                write("cut.osm", osm("1 2 highway=path").substring(0, 90)),
                "cut short",
                write("photo.osm", new byte[] {(byte) 0x89, 'P', 'N', 'G', 1, 2, 3, 4}),
                "not a kind of file",
                write("page.xml", "<html/>"),
                "not OpenStreetMap",
                write("table.csv", "lat,lon\n1,2"),
                "no roads",
                write("bare.osm", osm()),
                "no roads");
        causes.forEach((file, cause) -> assertThatThrownBy(() -> open(file))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file)
                .hasMessageContaining(cause));
    }

    @Test
    void aFailedWriteLeavesTheOldFile() throws IOException {
        Path file = Path.of(write("kept.txt", "old"));
        assertThatThrownBy(() -> OutputFile.write(file, bytes -> {
                    bytes.write(1);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.txt");
    }

    @ParameterizedTest
    @CsvSource({
        "gothenburg, 256, MODELLED, OpenStreetMap",
        "mesa, 8, INCIDENTS, GeoDaNet",
        "soho, 13, INCIDENTS, John Snow"
    })
    void bundledMapsOpenWithTheirCredit(String name, int pois, Safety.Source source, String credit) {
        RoadMap map = MapOpener.open(name).map();
        assertThat(map.pois().list()).hasSize(pois).allMatch(poi -> poi.name().length() > 1);
        assertThat(map.safety().source()).isEqualTo(source);
        assertThat(map.credit()).contains(credit);
    }

    @Test
    void scatteringFollowsItsSeed() {
        List<Poi> pois = open("mesa", "scatter", 0.1, "seed", 7).map().pois().list();
        assertThat(pois)
                .hasSize(22)
                .isEqualTo(open("mesa", "scatter", 0.1, "seed", 7).map().pois().list())
                .isNotEqualTo(
                        open("mesa", "scatter", 0.1, "seed", 8).map().pois().list());
    }
}
