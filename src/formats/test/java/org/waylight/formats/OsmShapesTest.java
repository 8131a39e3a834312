package org.waylight.formats;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import com.google.protobuf.MessageLite;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Polygons;
import org.waylight.engine.map.Zone;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.osm.OsmData;

/** Squares, multipolygons, and the forms in which Overpass and Osmium give geometry. */
class OsmShapesTest extends FileCase {
    /** A square of 100 m, with a street into its south-west corner and one out of its north-east corner. */
    private static OsmText plaza() {
        return new OsmText(
                        "1 0 0",
                        "2 100 0",
                        "3 100 100",
                        "4 0 100",
                        "5 -100 0",
                        "6 200 100",
                        "11 40 30",
                        "12 70 30",
                        "13 70 60",
                        "14 40 60")
                .street("5 1")
                .street("3 6");
    }

    @Test
    void aSquareIsCrossedAndALoopIsNot() {
        assertThat(route(
                        open(write(
                                "a.osm",
                                plaza().way("1 2 3 4 1 highway=pedestrian area=yes")
                                        .toString())),
                        -100,
                        0,
                        200,
                        100))
                .isEqualTo(341);
        assertThat(route(
                        open(write(
                                "b.osm",
                                plaza().way("1 2 3 4 1 highway=pedestrian").toString())),
                        -100,
                        0,
                        200,
                        100))
                .isEqualTo(400);
    }

    @Test
    void theWayAcrossAMultipolygonGoesRoundItsHole() {
        String text = plaza().way("1 2 3")
                .way("1 4 3")
                .way("11 12 13 14 11")
                .relation("outer/w3 inner/w5 outer/w4 type=multipolygon highway=pedestrian")
                .toString();
        assertThat(route(open(write("a.osm", text)), -100, 0, 200, 100))
                .isEqualTo(Math.rint(200 + 2 * Math.hypot(40, 60)));
        assertThat(route(open(folder.resolve("a.osm").toString(), "mode", "car"), -100, 0, 200, 100))
                .isNaN();
    }

    /** The reference is Floyd-Warshall on the whole visibility graph, with JTS to say what is inside. */
    @Test
    void everyWayAcrossARandomSquareStaysInsideAndIsWithinFivePercentOfTheBest() {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            int size = 6 + random.nextInt(10);
            List<Point> corners = IntStream.range(0, size)
                    .mapToObj(i -> new Point(0, 0)
                            .towards(
                                    new Point(Math.cos(2 * Math.PI * i / size), Math.sin(2 * Math.PI * i / size)),
                                    20 + random.nextInt(100)))
                    .toList();
            OsmText text = new OsmText(IntStream.range(0, 2 * size)
                    .mapToObj(i -> (i + 1) + " " + corners.get(i % size).x() * (1 + i / size) + " "
                            + corners.get(i % size).y() * (1 + i / size))
                    .toArray(String[]::new));
            text.way(IntStream.rangeClosed(0, size)
                            .mapToObj(i -> Integer.toString(i % size + 1))
                            .collect(joining(" ")) + " highway=pedestrian area=yes");
            int[] entrances = IntStream.range(0, size).filter(i -> i % 3 == 0).toArray();
            IntStream.of(entrances).forEach(i -> text.street((i + 1) + " " + (size + i + 1)));
            OpenedMap opened = open(write("a.osm", text.toString()));
            double[][] best = shortestInside(corners);
            for (int from : entrances) {
                for (int to : entrances) {
                    assertThat(route(
                                    opened,
                                    corners.get(from).x(),
                                    corners.get(from).y(),
                                    corners.get(to).x(),
                                    corners.get(to).y()))
                            .as("seed %d", seed)
                            .isBetween(best[from][to] - 0.6, 1.05 * best[from][to] + 0.6);
                }
            }
        }
    }

    private static double[][] shortestInside(List<Point> corners) {
        Geometry area = Polygons.toGeometry(List.of(corners)).buffer(1e-6);
        double[][] best = corners.stream()
                .map(from -> corners.stream()
                        .mapToDouble(to -> area.covers(new LineSegment(from.x(), from.y(), to.x(), to.y())
                                                .toGeometry(area.getFactory()))
                                        || from.equals(to)
                                ? from.distanceTo(to)
                                : 1e9)
                        .toArray())
                .toArray(double[][]::new);
        for (int via = 0; via < best.length; via++) {
            for (double[] row : best) {
                for (int to = 0; to < best.length; to++) {
                    row[to] = Math.min(row[to], row[via] + best[via][to]);
                }
            }
        }
        return best;
    }

    @Test
    void aMultipolygonIsAPlaceOrAZoneAndABrokenOneIsCounted() {
        String text = plaza().way("1 2 3 4 1 building=yes")
                .way("11 12 13 14 11")
                .way("11 12 13")
                .relation("outer/w3 inner/w4 type=multipolygon amenity=school name=Oak leisure=park")
                .relation("outer/w5 type=multipolygon leisure=park")
                .toString();
        OpenedMap opened = open(write("a.osm", text));
        assertThat(opened.map().pois().list()).extracting(Poi::name, Poi::kind).containsExactly(tuple("Oak", "school"));
        assertThat(opened.map().zones()).singleElement().satisfies(zone -> assertThat(((Zone.Polygon) zone).rings())
                .hasSize(2));
        assertThat(leftOut(opened, FileRole.ROADS))
                .containsExactly(
                        "1 base map area whose outline cannot be closed",
                        "1 zone whose outline is not closed or not whole");
    }

    @Test
    void overpassGivesShapesAndCentresInJsonAndInXml() {
        int[][] ring = {{100, 0}, {200, 0}, {200, 100}, {100, 100}, {100, 0}};
        String json = "{'elements':[{'type':'way','id':1,'nodes':[1,2],'geometry':[%s,%s],'tags':{'highway':'path'}},"
                        .formatted(json(0, 0), json(100, 0))
                + "{'type':'way','id':2,'geometry':[null,%s,%s],'tags':{'highway':'path'}},"
                        .formatted(json(200, 100), json(300, 100))
                + "{'type':'relation','id':3,'members':[{'type':'way','ref':9,'role':'outer','geometry':["
                + Stream.of(ring).map(at -> json(at[0], at[1])).collect(joining(","))
                + "]}],'tags':{'type':'multipolygon','highway':'pedestrian'}},"
                + "{'type':'relation','id':4,'center':%s,'tags':{'amenity':'school','name':'Oak'}}]}"
                        .formatted(json(50, 5));
        String xml = "<osm><way id='1'><nd ref='1' %s/><nd ref='2' %s/><tag k='highway' v='path'/></way>"
                        .formatted(xml(0, 0), xml(100, 0))
                + "<way id='2'><nd %s/><nd %s/><tag k='highway' v='path'/></way>"
                        .formatted(xml(200, 100), xml(300, 100))
                + "<way id='4'><center %s/><tag k='amenity' v='school'/><tag k='name' v='Oak'/></way>"
                        .formatted(xml(50, 5))
                + "<relation id='3'><member type='way' ref='9' role='outer'>"
                + Stream.of(ring).map(at -> "<nd " + xml(at[0], at[1]) + "/>").collect(joining())
                + "</member><tag k='type' v='multipolygon'/><tag k='highway' v='pedestrian'/></relation></osm>";
        for (String file : List.of(write("a.json", json.replace('\'', '"')), write("a.osm", xml))) {
            assertThat(route(open(file), 0, 0, 300, 100)).isEqualTo(341);
            assertThat(open(file).map().pois().list()).extracting(Poi::name).containsExactly("Oak");
        }
    }

    private static String json(int east, int north) {
        return "{'lat':%s,'lon':%s}".formatted(lat(north), lon(east));
    }

    private static String xml(int east, int north) {
        return "lat='%s' lon='%s'".formatted(lat(north), lon(east));
    }

    @Test
    void aPbfMayKeepItsLocationsOnTheWays() throws IOException {
        Osmformat.StringTable.Builder strings = Osmformat.StringTable.newBuilder();
        Stream.of("", "highway", "path").map(ByteString::copyFromUtf8).forEach(strings::addS);
        Osmformat.Way way = Osmformat.Way.newBuilder()
                .setId(1)
                .addKeys(1)
                .addVals(2)
                .addRefs(7)
                .addRefs(1)
                .addLat(500_000_000)
                .addLat(0)
                .addLon(80_000_000)
                .addLon(13_948)
                .build();
        Osmformat.PrimitiveBlock block = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(strings)
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder().addWays(way))
                .build();
        assertThat(metres(open(write("a.pbf", pbf("LocationsOnWays", block))))).isCloseTo(100, within(0.1));
        assertThatThrownBy(() -> open(write("b.pbf", pbf("HistoricalInformation", block))))
                .hasMessageContaining("history file");
    }

    private static byte[] pbf(String feature, MessageLite data) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (MessageLite content : List.of(
                Osmformat.HeaderBlock.newBuilder().addRequiredFeatures(feature).build(), data)) {
            byte[] blob = Fileformat.Blob.newBuilder()
                    .setRaw(content.toByteString())
                    .build()
                    .toByteArray();
            byte[] header = Fileformat.BlobHeader.newBuilder()
                    .setType(content == data ? "OSMData" : "OSMHeader")
                    .setDatasize(blob.length)
                    .build()
                    .toByteArray();
            out.writeInt(header.length);
            out.write(header);
            out.write(blob);
        }
        return bytes.toByteArray();
    }

    @Test
    void historyAndChangesAreRefusedInXmlToo() {
        String history = "<osm>\n<node id='1' version='1' lat='50' lon='8'/>\n<node id='1' version='2' lat='50' "
                + "lon='8.1'/></osm>";
        assertThatThrownBy(() -> open(write("a.osh", history)))
                .hasMessageContainingAll("line 3", "history file", "osmium time-filter");
        assertThatThrownBy(() -> open(write("a.osc", "<osmChange><create/></osmChange>")))
                .hasMessageContaining("file of changes");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "nw[healthcare]",
                "rel[amenity][type=multipolygon]",
                "tram_stop",
                "bus_stop",
                "route=ferry",
                "restriction",
                "railway=platform"
            })
    void theDownloadAsksForAllThatIsRead(String part) {
        assertThat(OsmData.overpassStatements()).contains(part);
    }
}
