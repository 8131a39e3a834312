package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadClass;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.WalkFacts;
import org.waylight.formats.cache.MapCache;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.request.OpenKeys;
import org.waylight.formats.source.Origin;

class CachedMapsTest extends ModeCase {
    /** It has a little of everything that a map can take from OpenStreetMap. */
    private static final String CITY = new OsmText(
                    "1 0 0",
                    "2 200 0",
                    "3 200 100",
                    "4 0 100",
                    "5 80 0 highway=crossing crossing=traffic_signals",
                    "6 80 100",
                    "7 80 400",
                    "8 80 -60",
                    "9 0 -8",
                    "10 200 -8",
                    "11 40 100 barrier=bollard",
                    "12 0 300",
                    "13 200 300",
                    "20 85 30 amenity=cafe name=Čajovna~東",
                    "21 195 50 amenity=school",
                    "22 9000 9000 tourism=viewpoint",
                    "23 100 60 place=suburb name=Centre",
                    "30 20 20",
                    "31 60 20",
                    "32 60 60",
                    "33 120 20",
                    "34 160 20",
                    "35 160 60")
            .street("1 5 2 name=High~Street maxspeed=30 sidewalk=separate lit=yes rating=3")
            .street("2 3 bridge=yes access=destination rating=7")
            .street("4 11 6 3 oneway=-1")
            .street("4 1 tunnel=yes")
            .way("8 5 6 highway=footway footway=crossing")
            .way("6 7 highway=steps")
            .way("9 10 highway=footway footway=sidewalk")
            .way("12 7 13 highway=primary foot=no")
            .way("3 13 7 route=ferry duration=10")
            .way("30 31 32 30 building=yes")
            .way("33 34 35 33 leisure=park name=Green")
            .relation("from/w1 via/n2 to/w2 type=restriction restriction=no_left_turn")
            .toString();

    private Path entries;
    private MapCache cache;
    private String city;
    private boolean wasRead;

    @BeforeEach
    void makeCache() {
        entries = folder.resolve("entries");
        cache = new MapCache(entries, 1_000_000, "build 1");
        city = write("city.osm", CITY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "'mode': 'bike'",
                "'mode': 'car'",
                "'model': 'walk'",
                "'levels': 4, 'radius': 30",
                "'safety': 'rating'",
                "'areas': ['building']",
                "'speedUnit': 'mph'"
            })
    void aCachedMapEqualsOneThatIsRead(String keys) {
        OpenedMap first = load(city, keys);
        assertThat(wasRead).isTrue();
        OpenedMap second = load(city, keys);

        assertThat(wasRead).isFalse();
        assertSame(second, first);
        assertSame(second, new MapLoader(options(city, keys), Progress.SILENT).load());
    }

    @Test
    void theCityHasEveryPartThatIsCompared() {
        OpenedMap walked = load(city, "");
        Network roads = walked.map().network();

        assertThat(load(city, "'mode': 'car'").map().network().restrictions()).isNotEmpty();
        assertThat(roads.timedRoadCount()).isPositive();
        assertThat(roads.roads().mapToObj(road -> roads.info(road).walkFacts().orElseThrow()))
                .anyMatch(facts -> facts.crossings().stream()
                        .anyMatch(crossing -> crossing.control() == WalkFacts.Control.SIGNALS))
                .anyMatch(facts -> facts.crossings().stream()
                        .anyMatch(crossing -> crossing.street().roadClass() == RoadClass.PRIMARY))
                .anyMatch(facts -> facts.beside().isPresent())
                .anyMatch(WalkFacts::steps);
        assertThat(walked.map().zones()).isNotEmpty();
        assertThat(walked.map().baseMap().buildingCount()).isPositive();
        assertThat(walked.warnings()).isNotEmpty();
        assertThat(walked.reports().get(0).notes()).isNotEmpty();
    }

    @Test
    void aCachedMapSwitchesItsModeAsOneThatIsRead() {
        OpenedMap read = load(city, "");
        OpenedMap cached = load(city, "");

        assertThat(whole(switched(open(save(cached, "a.waylight")), TravelMode.CAR, TravelMode.WALK)))
                .isEqualTo(whole(switched(read, TravelMode.CAR, TravelMode.WALK)));
    }

    @ParameterizedTest
    @CsvSource({"'', walk", "walk, class"})
    void oneEntryServesEveryModel(String first, String second) {
        load(city, first.isEmpty() ? "" : "'model': '" + first + "'");
        String keys = "'model': '" + second + "'";
        OpenedMap cached = load(city, keys);

        assertThat(wasRead).isFalse();
        assertSame(cached, new MapLoader(options(city, keys), Progress.SILENT).load());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'mode': 'car'",
                "'levels': 4",
                "'safety': 'rating'",
                "'areas': ['building']",
                "'pois': 'places.csv'"
            })
    void anOptionThatBearsOnReadingIsAMiss(String keys) {
        load(city, "");
        load(city, keys);

        assertThat(wasRead).isTrue();
    }

    @Test
    void otherUnitsOrAnotherBuildAreAMiss() {
        load(city, "");
        UnitSystem before = Units.system();
        try {
            Units.use(UnitSystem.values()[1 - before.ordinal()]);
            load(city, "");
            assertThat(wasRead).isTrue();
        } finally {
            Units.use(before);
        }
        cache = new MapCache(entries, 1_000_000, "build 2");
        load(city, "");
        assertThat(wasRead).isTrue();
    }

    @Test
    void aChangedFileIsAMissThoughItsSizeAndTimeAreTheSame() throws IOException {
        load(city, "");
        FileTime time = Files.getLastModifiedTime(Path.of(city));
        write("city.osm", CITY.replace("High", "Main"));
        Files.setLastModifiedTime(Path.of(city), time);

        assertThat(load(city, "").map().network().info(0).name()).isEqualTo("Main Street");
    }

    @Test
    void aFileThatChangesWhileItIsReadIsNotStored() {
        CachedMaps.load(cache, options(city, ""), (stage, share) -> {
            if (stage.equals("Building roads")) {
                write("city.osm", TOWN);
            }
        });
        cache.finishWriting();

        assertThat(HomeFolder.list(entries, "")).isEmpty();
    }

    @Test
    void aMovedFileIsAHitThatKnowsWhereItIs() throws IOException {
        load(city, "");
        Path moved = Files.move(
                Path.of(city), Files.createDirectory(folder.resolve("other")).resolve("city.osm"));

        assertThat(load(moved.toString(), "").origin().orElseThrow().source().name())
                .isEqualTo(InputFile.absolute(moved).toString());
        assertThat(wasRead).isFalse();
    }

    @Test
    void aDamagedOrCutEntryIsAMissAndIsReplaced() throws IOException {
        OpenedMap first = load(city, "");
        Path entry = HomeFolder.list(entries, "").get(0);
        byte[] whole = Files.readAllBytes(entry);
        List<byte[]> spoiled = new ArrayList<>();
        for (int at : new int[] {0, 3, 4, 5, whole.length / 2, whole.length - 1}) {
            spoiled.add(Arrays.copyOf(whole, at));
            spoiled.add(whole.clone());
            spoiled.get(spoiled.size() - 1)[at] ^= 1;
        }
        spoiled.add(new byte[4]);
        for (byte[] bytes : spoiled) {
            Files.write(entry, bytes);
            assertSame(load(city, ""), first);
            assertThat(wasRead).isTrue();
            load(city, "");
            assertThat(wasRead).isFalse();
        }
    }

    @Test
    void aFolderThatCannotBeMadeIsAMiss() {
        cache = new MapCache(Path.of(town), 1_000_000, "build 1");
        OpenedMap first = load(city, "");

        assertSame(load(city, ""), first);
        assertThat(wasRead).isTrue();
    }

    @Test
    void theEntryThatWasUsedLongestAgoMakesRoom() throws IOException {
        List<String> files = List.of(write("a.osm", CITY), write("b.osm", CITY), write("c.osm", CITY));
        load(files.get(0), "");
        cache = new MapCache(
                entries, 5 * Files.size(HomeFolder.list(entries, "").get(0)) / 2, "build 1");
        load(files.get(1), "");
        for (Path entry : HomeFolder.list(entries, "")) {
            Files.setLastModifiedTime(entry, FileTime.fromMillis(1000));
        }
        load(files.get(0), "");
        load(files.get(2), "");

        assertThat(HomeFolder.list(entries, "")).hasSize(2);
        load(files.get(0), "");
        assertThat(wasRead).isFalse();
    }

    @Test
    void neitherAMapThatIsTooLargeNorAnotherFormatIsStored() {
        load(write("city.wmap.json", whole(open(city))), "");
        cache = new MapCache(entries, 1000, "build 1");
        load(city, "");

        assertThat(HomeFolder.list(entries, "")).isEmpty();
    }

    private OpenedMap load(String file, String keys) {
        wasRead = false;
        OpenedMap opened = CachedMaps.load(cache, options(file, keys), (stage, share) -> wasRead = true);
        cache.finishWriting();
        return opened;
    }

    private static OpenOptions options(String file, String keys) {
        ObjectNode request = (ObjectNode) Json.parse("{" + keys.replace('\'', '"') + "}");
        return OpenKeys.read(new Fields(request.put("open", file)));
    }

    private static void assertSame(OpenedMap cached, OpenedMap read) {
        assertThat(whole(cached)).isEqualTo(whole(read));
        assertThat(exactParts(cached)).isEqualTo(exactParts(read));
    }

    /** The plain map rounds its coordinates, and holds nothing about the file. */
    private static List<Object> exactParts(OpenedMap opened) {
        RoadMap map = opened.map();
        Network network = map.network();
        Origin origin = opened.origin().orElseThrow();
        List<Object> parts = new ArrayList<>(List.of(
                opened.crs(),
                opened.mode(),
                opened.warnings(),
                opened.reports(),
                origin.source(),
                origin.allDigests(),
                network.projection().project(8, 50),
                network.restrictions(),
                map.pois().list(),
                map.zones(),
                map.extent(),
                map.safety().source(),
                map.safety().scoring()));
        network.roads()
                .forEach(road ->
                        parts.add(List.of(network.road(road), map.safety().level(road))));
        for (int vertex = 0; vertex < network.vertexCount(); vertex++) {
            parts.add(
                    List.of(network.junctions().id(vertex), network.junctions().point(vertex)));
            network.outgoing().list(vertex, (from, to, lengthMm, arc) -> parts.add(List.of(to, lengthMm, arc)));
        }
        map.baseMap()
                .features()
                .forEach(feature ->
                        parts.add(List.of(feature.kind(), feature.info(), feature.category(), feature.parts())));
        return parts;
    }
}
