package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapFeature;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Structure;
import org.waylight.formats.export.Export;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.FileRole;

/**
 * The base map of an OSM file. The town is a ring of streets from 0 to 400 m each way, on a map 50 m wider all round.
 */
class BaseMapTest extends FileCase {
    private static final List<String> TOWN = List.of(
            "1 0 0", "2 200 0", "3 400 0", "4 400 200", "5 400 400", "6 200 400", "7 0 400", "8 0 200", "9 200 200");

    private static OsmText town(String... moreNodes) {
        OsmText osm =
                new OsmText(Stream.concat(TOWN.stream(), Stream.of(moreNodes)).toArray(String[]::new));
        Stream.of("1 2 3", "3 4 5", "5 6 7", "7 8 1", "2 9 6", "8 9 4").forEach(osm::street);
        return osm;
    }

    private OpenedMap open(OsmText osm, Object... keysAndValues) {
        String bounds = "<osm><bounds minlat='%s' minlon='%s' maxlat='%s' maxlon='%s'/>"
                .formatted(lat(-50), lon(-50), lat(450), lon(450));
        return open(write("town.osm", osm.toString().replace("<osm>", bounds)), keysAndValues);
    }

    static boolean covers(OpenedMap opened, FeatureKind kind, double east, double north) {
        Point at = at(opened, east, north);
        return opened.map().baseMap().features(kind).stream().anyMatch(area -> Polygons.enclosedBy(area.parts())
                .contains(new GeometryFactory().createPoint(new Coordinate(at.x(), at.y()))));
    }

    private static List<String> described(OpenedMap opened) {
        return opened.map().baseMap().features().stream()
                .map(feature -> (Words.of(feature.kind()) + " " + feature.name()).strip())
                .toList();
    }

    @Test
    void tagsGiveEachFeatureItsKindAndName() {
        OpenedMap opened = open(town(
                        "11 20 20",
                        "12 60 20",
                        "13 60 60",
                        "14 90 90 place=suburb name=Old~Town",
                        "15 70 30 amenity=cafe name=Bean")
                .way("11 12 13 11 building=yes name=Hall")
                .way("11 12 13 11 leisure=park name=Green")
                .way("11 12 13 11 landuse=forest")
                .way("11 12 13 11 building=no")
                .way("11 12 13 11 building=yes location=underground")
                .way("11 12 waterway=river name=Нева")
                .way("11 12 waterway=stream tunnel=culvert")
                .way("11 13 railway=rail name=Main~Line")
                .way("12 13 highway=motorway ref=A1 oneway=no"));

        assertThat(described(opened))
                .containsExactlyInAnyOrder(
                        "building",
                        "park Green",
                        "wood",
                        "river Нева",
                        "railway",
                        "street A1",
                        "district Old Town",
                        "place Bean");
        assertThat(opened.map()
                        .baseMap()
                        .features(FeatureKind.PLACE)
                        .get(0)
                        .bounds()
                        .centre()
                        .distanceTo(at(opened, 70, 30)))
                .isLessThan(0.1);
    }

    @Test
    void aMultipolygonJoinsItsWaysInAnyDirectionAndKeepsItsHole() {
        OpenedMap opened =
                open(town("11 20 20", "12 180 20", "13 180 180", "14 20 180", "21 80 80", "22 120 80", "23 100 120")
                        .way("11 12 13")
                        .way("11 14 13")
                        .way("21 22 23 21")
                        .relation("inner/w9 outer/w8 outer/w7 type=multipolygon natural=water"));

        assertThat(covers(opened, FeatureKind.WATER, 50, 50)).isTrue();
        assertThat(covers(opened, FeatureKind.WATER, 100, 95)).isFalse();
    }

    @Test
    void anOldMultipolygonTakesTheTagsOfItsOuterWayAndIsDrawnOnce() {
        OpenedMap opened = open(town("11 20 20", "12 180 20", "13 180 180", "21 120 40", "22 160 40", "23 160 80")
                .way("11 12 13 11 building=yes")
                .way("21 22 23 21 building=yes")
                .relation("outer/w7 inner/w8 type=multipolygon"));

        assertThat(opened.map().baseMap().buildingCount()).isEqualTo(1);
        assertThat(covers(opened, FeatureKind.BUILDING, 150, 50)).isFalse();
    }

    @Test
    void anIslandWhoseLakeIsMissingDoesNotBecomeWater() {
        OpenedMap opened = open(town("21 80 80", "22 120 80", "23 100 120")
                .way("21 22 23 21")
                .relation("outer/w99 inner/w7 type=multipolygon natural=water"));

        assertThat(opened.map().baseMap().waterCount()).isZero();
    }

    @Test
    void aPolygonThatTheExtractCutIsClosedAlongTheEdge() {
        OpenedMap opened = open(
                town("11 440 60", "12 300 60", "13 300 140", "14 440 140").way("11 12 13 14 98 99 11 natural=water"));

        assertThat(covers(opened, FeatureKind.WATER, 445, 100)).isTrue();
        assertThat(covers(opened, FeatureKind.WATER, 100, 100)).isFalse();
        assertThat(report(opened, FileRole.ROADS).notes()).contains("Closed 1 cut or broken outline of the base map.");
    }

    @Test
    void aRiverOfWhichOnlyTwoBanksAreKnownLiesBetweenThem() {
        OpenedMap opened = open(town("11 -90 40", "12 490 40", "13 -90 60", "14 490 60")
                .way("11 12")
                .way("13 14")
                .relation("outer/w7 outer/w8 outer/w99 type=multipolygon natural=water"));

        assertThat(covers(opened, FeatureKind.WATER, 100, 50)).isTrue();
        assertThat(covers(opened, FeatureKind.WATER, 100, 30) || covers(opened, FeatureKind.WATER, 100, 300))
                .isFalse();
    }

    @Test
    void aSmallGapIsBridgedAndALargeOneLeavesTheAreaOut() {
        OpenedMap opened = open(town("11 120 120", "12 180 120", "13 180 180", "14 120 180", "15 120 124")
                .way("11 12 13 14 15 landuse=grass")
                .way("11 12 13 14 natural=water"));

        assertThat(described(opened)).containsExactly("park");
        assertThat(leftOut(opened, FileRole.ROADS)).containsExactly("1 base map area whose outline cannot be closed");
    }

    @Test
    void waterThatWouldCoverTheStreetsIsLeftOut() {
        OpenedMap opened = open(
                town("11 -20 -20", "12 420 -20", "13 420 420", "14 -20 420").way("11 12 13 14 11 natural=water"));

        assertThat(opened.map().baseMap().waterCount()).isZero();
        assertThat(leftOut(opened, FileRole.ROADS))
                .containsExactly("1 base map area whose water would cover the streets");
    }

    /** The second coastline runs the wrong way, with the town on its right. */
    @ParameterizedTest
    @ValueSource(strings = {"11 12 13", "13 12 11"})
    void theSeaLiesOffTheCoastAndRoundItsIslands(String coast) {
        OpenedMap opened = open(town("11 -40 -10", "12 200 -12", "13 900 -10", "21 100 -40", "22 140 -40", "23 120 -20")
                .way(coast + " natural=coastline")
                .way("21 22 23 21 natural=coastline"));

        assertThat(covers(opened, FeatureKind.SEA, 300, -30)).isTrue();
        assertThat(covers(opened, FeatureKind.SEA, -48, -48)).isTrue();
        assertThat(covers(opened, FeatureKind.SEA, 120, -35) || covers(opened, FeatureKind.SEA, 200, 100))
                .isFalse();
    }

    @Test
    void evenOneFootpathIsNotDrownedByACoastThatRunsTheWrongWay() {
        OpenedMap opened = open(new OsmText("1 0 100", "2 400 100", "11 -90 0", "12 490 0")
                .way("1 2 highway=footway")
                .way("12 11 natural=coastline"));

        assertThat(covers(opened, FeatureKind.SEA, 200, -30)).isTrue();
        assertThat(covers(opened, FeatureKind.SEA, 200, 100)).isFalse();
    }

    @Test
    void aTownOnAnIslandHasTheSeaAllRound() {
        OpenedMap opened = open(
                town("11 -20 -20", "12 420 -20", "13 420 420", "14 -20 420").way("11 12 13 14 11 natural=coastline"));

        assertThat(covers(opened, FeatureKind.SEA, 440, 440)).isTrue();
        assertThat(covers(opened, FeatureKind.SEA, 100, 100)).isFalse();
    }

    @Test
    void aCoastThatEndsInlandGivesNoSea() {
        OpenedMap opened = open(town("11 -60 100", "12 190 190").way("11 12 natural=coastline"));

        assertThat(opened.map().baseMap().waterCount()).isZero();
        assertThat(leftOut(opened, FileRole.ROADS)).containsExactly("1 coastline whose outline cannot be closed");
    }

    /** A wavy coast at a random angle is cut into ways, and one in three seeds loses a way. */
    @Test
    void noDamageToACoastFloodsTheTown() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            double angle = random.nextDouble() * 2 * Math.PI;
            double shore = 205 * (Math.abs(Math.sin(angle)) + Math.abs(Math.cos(angle)));
            OsmText osm = town(IntStream.rangeClosed(0, 12)
                    .mapToObj(i -> {
                        double along = 100.0 * (i - 6);
                        double out = shore + 20 * random.nextDouble();
                        return (20 + i) + " " + (200 + out * Math.cos(angle) - along * Math.sin(angle)) + " "
                                + (200 + out * Math.sin(angle) + along * Math.cos(angle));
                    })
                    .toArray(String[]::new));
            int lost = seed % 3 == 0 ? random.nextInt(12) : -1;
            IntStream.range(0, 12)
                    .filter(i -> i != lost)
                    .forEach(i ->
                            osm.way((random.nextInt(4) == 0 ? (21 + i) + " " + (20 + i) : (20 + i) + " " + (21 + i))
                                    + " natural=coastline"));
            OpenedMap opened = open(osm);

            assertThat(covers(opened, FeatureKind.SEA, 100, 100) || covers(opened, FeatureKind.SEA, 300, 300))
                    .as("seed " + seed)
                    .isFalse();
            if (lost < 0) {
                assertThat(covers(
                                opened,
                                FeatureKind.SEA,
                                200 + 249 * Math.signum(Math.cos(angle)),
                                200 + 249 * Math.signum(Math.sin(angle))))
                        .as("seed " + seed)
                        .isTrue();
            }
        }
    }

    @Test
    void aMapForWalkingStillKnowsWhichWayTheTrafficRuns() {
        OsmText osm = town().street("1 9 oneway=-1");
        OpenedMap walking = open(osm);

        List<Point> arrow = walking.map()
                .baseMap()
                .features(FeatureKind.ONE_WAY)
                .get(0)
                .parts()
                .get(0);
        assertThat(arrow.get(0).distanceTo(at(walking, 200, 200))).isLessThan(0.1);
        assertThat(described(open(osm, "mode", "car"))).isEmpty();
    }

    @Test
    void aFileThatDeclaresNoAreaShowsWhatLiesNearItsRoads() {
        OsmText osm = town(
                        "11 0 700",
                        "12 100 700",
                        "13 100 800",
                        "21 500 -200",
                        "22 -100 -200",
                        "31 0 9000",
                        "32 90 9000",
                        "33 90 9090")
                .way("11 12 13 11 leisure=park")
                .way("31 32 33 31 leisure=park")
                .way("22 21 natural=coastline");
        OpenedMap opened = open(write("town.osm", osm.toString()));

        assertThat(covers(opened, FeatureKind.PARK, 90, 720)).isTrue();
        assertThat(opened.map().baseMap().greenCount()).isEqualTo(1);
        assertThat(covers(opened, FeatureKind.SEA, -140, -490) && covers(opened, FeatureKind.SEA, 540, -210))
                .isTrue();
        assertThat(covers(opened, FeatureKind.SEA, 200, -190)).isFalse();
    }

    @Test
    void theDeclaredAreaIsTheEdgeUnlessItMissesTheRoads() {
        String bounds = "<osm><bounds minlat='%s' minlon='%s' maxlat='%s' maxlon='%s'/>";
        Function<String, Double> width =
                header -> open(write("a.osm", town().toString().replace("<osm>", header)))
                        .map()
                        .extent()
                        .width();

        assertThat(width.apply(bounds.formatted(lat(-100), lon(-100), lat(500), lon(500))))
                .isCloseTo(600, within(1.0));
        assertThat(width.apply(bounds.formatted(10, 10, 11, 11))).isCloseTo(500, within(1.0));
        assertThat(width.apply(bounds.formatted("x", "", 11, 11))).isCloseTo(500, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"town.waylight", "town.wmap.json"})
    void theBaseMapAndTheBridgesAreSaved(String name) {
        OpenedMap opened = open(town("11 20 20", "12 60 20", "13 60 60", "15 70 30 amenity=cafe name=Bean")
                .way("11 12 13 11 leisure=park name=東京")
                .way("12 13 highway=motorway bridge=yes")
                .street("1 9 bridge=viaduct"));
        Export.map(opened.map(), Optional.empty(), Optional.empty(), folder.resolve(name));
        OpenedMap again = open(folder.resolve(name).toString());

        assertThat(again.map().baseMap().features())
                .extracting(MapFeature::kind, MapFeature::info, MapFeature::category)
                .containsExactlyElementsOf(opened.map().baseMap().features().stream()
                        .map(each -> tuple(each.kind(), each.info(), each.category()))
                        .toList());
        assertThat(covers(again, FeatureKind.PARK, 55, 30)).isTrue();
        assertThat(again.map().extent().width()).isCloseTo(opened.map().extent().width(), within(0.1));
        assertThat(again.map()
                        .network()
                        .info(again.map().network().indexOf("w9"))
                        .structure())
                .isEqualTo(Structure.BRIDGE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            {"features": [{"kind": "lava", "parts": [[0, 0]]}]}           | baseMap: features[0]: kind must be
            {"features": [{"kind": "park", "parts": [[0, 0, 1, 1]]}]}     | [0]: parts[0]: expected a list of 6
            {"features": [{"kind": "river", "parts": [[0, 0, 1, 1, 2]]}]} | expected a list of 6 numbers
            {"features": [{"kind": "town"}]}                              | "parts" is missing or empty
            {"extent": [0, 0, 0, 5]}                                      | extent must be two opposite corners
            """)
    void aBrokenBaseMapSaysWhere(String baseMap, String message) {
        String file = write(
                "bad.wmap.json",
                "{'waylight': 1, 'vertices': [{'id': 'a', 'x': 0, 'y': 0}], 'roads': [], 'baseMap': %s}"
                        .replace('\'', '"')
                        .formatted(baseMap));

        assertThatThrownBy(() -> open(file))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("bad.wmap.json", message);
    }
}
