package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Safety;
import org.waylight.formats.crs.Crs;

class LinesTest extends FileCase {
    private static final String CALIFORNIA_FEET =
            """
            PROJCS[NAD_1983_Feet,GEOGCS[GCS_North_American_1983,DATUM[D_North_American_1983,\
            SPHEROID[GRS_1980,6378137.0,298.257222101]],PRIMEM[Greenwich,0.0],UNIT[Degree,0.0174532925199433]],\
            PROJECTION[Lambert_Conformal_Conic],PARAMETER[False_Easting,6561666.667],\
            PARAMETER[False_Northing,1640416.667],PARAMETER[Central_Meridian,-120.5],\
            PARAMETER[Standard_Parallel_1,37.0667],PARAMETER[Standard_Parallel_2,38.4333],\
            PARAMETER[Latitude_Of_Origin,36.5],UNIT[Foot_US,0.3048006096012192]]""";

    /** Each line is its coordinates, then optionally " | " and its properties. */
    private String geoJson(String crs, String... lines) {
        String features = Arrays.stream(lines)
                .map(line -> (line + " | ").split(" \\| ", -1))
                .map(line -> "{'type':'Feature','properties':{%s},'geometry':{'type':'LineString','coordinates':[%s]}}"
                        .formatted(line[1], line[0]))
                .collect(joining(","));
        return write(
                "a.geojson",
                "{'type':'FeatureCollection','crs':{'properties':{'name':'%s'}},'features':[%s]}"
                        .formatted(crs, features)
                        .replace('\'', '"'));
    }

    @Test
    void lengthsAreGroundMetresInAnySystem() {
        assertThat(metres(open(geoJson("urn:ogc:def:crs:EPSG::2227", "[6000000,2100000],[6001000,2100000]"))))
                .isCloseTo(304.8, within(0.1));
        assertThat(metres(open(geoJson("EPSG:3857", "[0,8399738],[2000,8399738]"))))
                .isCloseTo(1002.5, within(0.1));
    }

    @Test
    void coordinatesThatAreNotDegreesNeedASystem() {
        String file = geoJson("", "[500000,4000000],[500100,4000000]");
        assertThatThrownBy(() -> open(file)).hasMessageStartingWith(file).hasMessageEndingWith(Crs.ADVICE);
        assertThat(metres(open(file, "crs", "plane"))).isEqualTo(100);
    }

    @Test
    void crossingLinesAreJoinedButNotAtABridge() {
        String crossing = geoJson("plane", "[0,0],[200,0]", "[100,-100],[100,100]");
        assertThat(open(crossing).map().network().roadCount()).isEqualTo(4);
        assertThat(open(crossing, "join", "shared").map().network().roadCount()).isEqualTo(2);
        assertThat(open(geoJson("plane", "[0,0],[200,0]", "[100,-100],[100,100] | 'bridge':'yes'"), "join", "crossings")
                        .map()
                        .network()
                        .roadCount())
                .isEqualTo(2);
    }

    @Test
    void aLineThatStopsJustShortIsJoined() {
        Network network = open(geoJson("plane", "[0,0],[200,0]", "[100,0.01],[100,100]", "[200.2,0],[300,0]"))
                .map()
                .network();
        assertThat(network.roads()).hasSize(4).allMatch(network::isInMainNetwork);
    }

    @Test
    void safetyComesFromAnAttribute() {
        String file = geoJson("plane", "[0,0],[1,0] | 'Lit':0.1", "[1,0],[2,0] | 'Lit':0.9");
        Safety safety = open(file, "safety", "lit", "levels", 3).map().safety();
        assertThat(List.of(safety.level(0), safety.level(1))).containsExactly(1, 3);
        assertThatThrownBy(() -> open(file, "safety", "dark")).hasMessageContaining("\"dark\"");
    }

    @Test
    void readsAShapefileInFeetWithUnquotedProjectionAndNames() throws IOException {
        String file = write("a.shp", shapefile());
        write("a.prj", CALIFORNIA_FEET);
        try (DBFWriter table = new DBFWriter(Files.newOutputStream(folder.resolve("a.dbf")), UTF_8)) {
            table.setFields(new DBFField[] {new DBFField("NAME", DBFDataType.CHARACTER, 20)});
            table.addRecord(new Object[] {"Cañón St"});
            table.addRecord(new Object[] {"Nowhere"});
        }
        OpenedMap opened = open(file);
        assertThat(metres(opened)).isCloseTo(304.8, within(0.1));
        assertThat(opened.map().network().info(0).name()).isEqualTo("Cañón St");
        assertThat(opened.warnings()).singleElement().asString().contains("1 line");
    }

    @Test
    void aShapefileCutShortIsRefused() {
        String file = write("a.shp", Arrays.copyOf(shapefile(), 200));
        assertThatThrownBy(() -> open(file)).hasMessage(file + ": the file is cut short after 200 bytes");
    }

    /** A line of 1,000 feet, and one whose coordinates are NaN. */
    private static byte[] shapefile() {
        ByteBuffer data = ByteBuffer.allocate(100 + 2 * 88);
        data.putInt(0, 9994).putInt(24, data.capacity() / 2).position(100);
        for (double x : new double[] {6_000_000, Double.NaN}) {
            data.order(ByteOrder.BIG_ENDIAN)
                    .putInt(1)
                    .putInt(40)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(3)
                    .put(new byte[32])
                    .putInt(1)
                    .putInt(2)
                    .putInt(0);
            data.putDouble(x).putDouble(2_100_000).putDouble(x + 1000).putDouble(2_100_000);
        }
        return data.array();
    }
}
