package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;

class OsmTest extends FileCase {
    @ParameterizedTest
    @CsvSource({
        "highway=residential oneway=yes, both, forward, forward",
        "highway=residential oneway=-1, both, backward, backward",
        "highway=residential oneway=yes oneway:bicycle=no, both, both, forward",
        "highway=tertiary junction=roundabout, both, forward, forward",
        "highway=motorway, closed, closed, forward",
        "highway=trunk, both, both, both",
        "highway=footway, both, closed, closed",
        "highway=footway access=yes bicycle=yes, both, both, closed",
        "highway=service access=private foot=yes, both, closed, closed",
        "highway=construction, closed, closed, closed"
    })
    void tagsDecideWhoMayGoWhichWay(String tags, String walk, String bike, String car) {
        String file = write("a.osm", osm("1 2 " + tags, "2 3 highway=residential"));
        assertThat(Stream.of("walk", "bike", "car").map(mode -> {
                    Network network = open(file, "mode", mode).map().network();
                    return !network.hasRoad("w1")
                            ? "closed"
                            : !network.isOneWay(0)
                                    ? "both"
                                    : network.junctions().id(network.from(0)).equals("1") ? "forward" : "backward";
                }))
                .containsExactly(walk, bike, car);
    }

    @Test
    void shapePointsAreNotJunctions() {
        Network network = open(write("a.osm", osm("1 2 2 3 4 highway=path", "3 5 highway=path")))
                .map()
                .network();
        assertThat(network.vertexCount()).isEqualTo(4);
        assertThat(network.roads().mapToObj(network::id)).containsExactly("w1", "w1-2", "w2");
    }

    @Test
    void aByteOrderMarkOverrulesTheDeclaredEncoding() {
        String xml = "\uFEFF<?xml version='1.0' encoding='UTF-8'?>" + osm("1 2 highway=path");

        assertThat(metres(open(write("a.osm", xml.getBytes(StandardCharsets.UTF_16LE)))))
                .isCloseTo(100, within(0.1));
    }

    @Test
    void aZeroByteOrAFenceIsRefusedWithItsLine() {
        assertThatThrownBy(() -> open(write("a.osm", osm("1 2 highway=pa\0th"))))
                .hasMessageContaining("line 7: it holds a zero byte");
        assertThatThrownBy(() -> open(write("a.json", "```json\n{\"elements\": []}\n```")))
                .hasMessageContaining("line 1: JSON allows no comment");
    }

    @Test
    void aMissingNodeBreaksItsWay() {
        OpenedMap opened = open(write("a.osm", osm("1 2 99 4 5 highway=path")));
        assertThat(metres(opened)).isCloseTo(200, within(0.1));
        assertThat(opened.warnings()).singleElement().asString().contains("1 way");
    }

    @Test
    void amenitiesBecomePoisAndDeletedOnesDoNot() {
        String places = "<node id='8' lat='50' lon='8.001'><tag k='amenity' v='cafe'/><tag k='name' v='A "
                + "&amp; B'/></node><node id='9' action='delete' lat='50' lon='8'><tag k='amenity' "
                + "v='bar'/></node></osm>";
        RoadMap map = open(write(
                        "a.osm", osm("1 5 highway=path", "2 3 2 shop=books").replace("</osm>", places)))
                .map();
        assertThat(map.pois().list())
                .extracting(poi -> poi.kind() + ":" + poi.name())
                .containsExactlyInAnyOrder("cafe:A & B", "shop:");
        assertThat(map.credit()).contains("OpenStreetMap");
    }

    @Test
    void entitiesAreRefused() {
        String file = write("a.osm", "<!DOCTYPE osm [<!ENTITY a 'b'>]>" + osm("1 2 highway=path"));
        assertThatThrownBy(() -> open(file)).hasMessageContaining("line 1").hasMessageContaining("DOCTYPE");
    }

    @Test
    void readsPbfAndRefusesItCutAtAnyByte() throws IOException {
        byte[] whole = pbf();
        assertThat(metres(open(write("a.osm.pbf", whole)))).isCloseTo(111.229, within(0.01));
        for (int length = 0; length < whole.length; length++) {
            String cut = write("cut.osm.pbf", Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> open(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith(cut);
        }
    }

    private static byte[] pbf() throws IOException {
        Osmformat.PrimitiveBlock.Builder block = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(Osmformat.StringTable.newBuilder()
                        .addAllS(Stream.of("", "highway", "path")
                                .map(ByteString::copyFromUtf8)
                                .toList()))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .setDense(Osmformat.DenseNodes.newBuilder()
                                .addAllId(List.of(1L, 1L))
                                .addAllLat(List.of(500_000_000L, 10_000L))
                                .addAllLon(List.of(80_000_000L, 0L))))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addWays(Osmformat.Way.newBuilder()
                                .setId(1)
                                .addKeys(1)
                                .addVals(2)
                                .addAllRefs(List.of(1L, 1L))));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String type : List.of("OSMHeader", "OSMData")) {
            byte[] blob = Fileformat.Blob.newBuilder()
                    .setRaw(type.equals("OSMData") ? block.build().toByteString() : ByteString.EMPTY)
                    .build()
                    .toByteArray();
            byte[] header = Fileformat.BlobHeader.newBuilder()
                    .setType(type)
                    .setDatasize(blob.length)
                    .build()
                    .toByteArray();
            new DataOutputStream(bytes).writeInt(header.length);
            bytes.write(header);
            bytes.write(blob);
        }
        return bytes.toByteArray();
    }
}
