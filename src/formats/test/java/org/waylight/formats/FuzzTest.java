package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.export.Export;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.project.Project;

/** Whatever is done to a file, it ends in a map or in an error for the user. */
class FuzzTest extends FileCase {
    private static final List<String> SPICE = List.of(
            "-1",
            "0",
            "1e999",
            "NaN",
            "99999999999999999999",
            "\"",
            "\n",
            ",",
            "null",
            "[]",
            "{}",
            "<",
            "",
            "2147483647",
            "1e300");

    @ParameterizedTest
    @CsvSource({
        "open, a.osm",
        "open, a.json",
        "open, a.graphml",
        "open, a.gr",
        "open, edges.csv",
        "open, a.geojson",
        "open, a.csv",
        "open, a.wmap.json",
        "open, a.zip",
        "open, a.gpkg",
        "open, a.waylight",
        "open, a.shp",
        "pois, p.csv",
        "incidents, p.csv",
        "zones, z.csv",
        "traffic, t.csv"
    })
    @org.junit.jupiter.api.Timeout(120)
    void aDamagedFileNeverCrashes(String role, String name) throws IOException {
        String roads = write("roads.osm", osm("1 2 3 highway=path", "3 4 5 highway=primary oneway=yes"));
        byte[] whole = sample(name, roads);
        int refused = 0;
        for (int seed = 0; seed < 120; seed++) {
            Path file = Files.write(
                    folder.resolve(name),
                    seed == 0 ? whole : damaged(whole, new Random(new SplittableRandom(seed).nextLong())));
            try {
                assertThat((role.equals("open")
                                        ? open(file.toString(), "crs", name.endsWith("shp") ? "plane" : null)
                                        : open(roads, role, file.toString()))
                                .map()
                                .network()
                                .vertexCount())
                        .isPositive();
            } catch (InputException clear) {
                assertThat(seed).as(clear.getMessage()).isPositive();
                assertThat(clear).hasMessageContaining(name);
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    private byte[] sample(String name, String roads) throws IOException {
        RoadMap map = open(roads, "scatter", 1, "around", List.of("scattered")).map();
        Path file = folder.resolve(name);
        switch (name) {
            case "a.osm" -> Files.copy(Path.of(roads), file);
            case "a.json" -> write(name, FormatsTest.OVERPASS);
            case "a.graphml" -> write(name, FormatsTest.GRAPHML);
            case "a.gr" -> write(name, "p sp 3 3\na 1 2 5\na 2 1 5\na 2 3 7\n");
            case "edges.csv" -> write(name, "id,from,to,length\n1,a,b,5\n2,b,c,7\n");
            case "a.zip" -> write(name, FormatsTest.zip("a.graphml", FormatsTest.GRAPHML));
            case "p.csv" -> write(name, "name,lat,lon,date,weight\nA,50,8.001,2024-03-31 17:30,2\n");
            case "z.csv" -> write(name, "alpha,wkt\n0.5,\"POLYGON ((8 50, 8.001 50, 8.001 50.001, 8 50))\"\n");
            case "t.csv" -> write(name, "way,07:00,17:00\n1,30,60\n");
            case "a.shp" ->
                write(
                        name,
                        ByteBuffer.allocate(188)
                                .putInt(9994)
                                .putInt(24, 94)
                                .putInt(100, 1)
                                .putInt(104, 40)
                                .order(ByteOrder.LITTLE_ENDIAN)
                                .putInt(108, 3)
                                .putInt(144, 1)
                                .putInt(148, 2)
                                .putDouble(172, 30)
                                .putDouble(180, 40)
                                .array());
            case "a.wmap.json" -> PlainMapWriter.write(map, file);
            case "a.waylight" -> Project.write(map, Optional.empty(), file);
            default -> Export.roads(map).write(file);
        }
        return Files.readAllBytes(file);
    }

    private static byte[] damaged(byte[] whole, Random random) {
        String text = new String(whole, StandardCharsets.ISO_8859_1);
        List<MatchResult> words =
                Pattern.compile("[\\w.]+").matcher(text).results().toList();
        MatchResult word = words.get(random.nextInt(words.size()));
        int at = random.nextInt(whole.length);
        return (switch (random.nextInt(5)) {
                    case 0 -> text.substring(0, at);
                    case 1, 2 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
                    default ->
                        text.substring(0, word.start())
                                + SPICE.get(random.nextInt(SPICE.size()))
                                + text.substring(word.end());
                })
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
