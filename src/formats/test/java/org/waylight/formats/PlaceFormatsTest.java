package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.Poi;
import org.waylight.formats.features.Degrees;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileRole;

/**
 * Places in the tables and formats that portals, apps and operators publish. The right one lies 250 m along a street.
 */
class PlaceFormatsTest extends FileCase {
    private static final String LON = lon(250);

    private OpenedMap withPlaces(String file, Object... options) {
        return open(
                write("a.osm", osm("1 2 3 4 5 highway=path")),
                Stream.concat(Stream.of("pois", file), Stream.of(options)).toArray());
    }

    private static void assertHas(OpenedMap opened, String name, String kind) {
        assertThat(opened.map().pois().list())
                .extracting(
                        Poi::name, Poi::kind, poi -> Math.round(poi.location().offsetMm() / 1000.0))
                .containsExactly(tuple(name, kind, 250L));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name|lat|lon\nOak|50°00'00.0''N|8°00'12.553''E",
                "name|lat|lon\nOak|N 50° 00.000′|E 008° 00.2092′",
                "name|lat|lon\nOak|50 0 0|8:00:12,553",
                "name|lat|lon\nOak|50.0 N|8.003487E",
                "name|lat|lon\nOak|５０．０|８．００３４８７",
                "name|Location\nOak|(50.0, 8.003487)",
                "name|Where\nOak|1 High St, Town (50.0, 8.003487)",
                "name|geo_point_2d\nOak|50.0,8.003487",
                "name|coordinates\nOak|[8.003487, 50.0]",
                "name|Position\nOak|50°00'00''N 8°00'12.553''E",
                "name|the_geom\nOak|0101000020E6100000A2B8E34DC90120400000000000004940",
                "SITE_NAME|Latitude (WGS84)|Longitude (WGS84)\nOak|50|8.003487",
                "STREET_NAME|Nombre|GPS_LAT|GPS_LON\nHigh St|Oak|50|8.003487",
                "name|lat|lon\nOak|50|8.003487\nTotal|100|16"
            })
    void aPositionIsReadHoweverItIsWritten(String table) {
        assertHas(withPlaces(write("p.csv", table + "\n")), "Oak", "place");
    }

    @ParameterizedTest
    @CsvSource({"33°55.5'S, -33.925", "W 70 30, -70.5", "-0°30', -0.5", "12°61', NaN", "N 5 S, NaN", "north, NaN"})
    void southAndWestAreNegative(String text, double degrees) {
        assertThat(Double.valueOf(Degrees.parse(text))).isEqualTo(Double.valueOf(degrees));
    }

    @Test
    void aChosenColumnIsUsedOrRefusedButNeverIgnored() {
        String file = write("p.csv", "name,E,N,size\nOak," + LON + ",50,3\n");
        OpenedMap opened = withPlaces(file, "poisColumns", Map.of("lat", "N", "lon", "E", "radius", "size"));
        assertHas(opened, "Oak", "place");
        assertThat(report(opened, FileRole.POIS).columns())
                .isEqualTo(Map.of(Column.X, "E", Column.Y, "N", Column.NAME, "name"));
        assertThat(warnings(opened)).contains("\"size\" was chosen for radius, which means nothing");
        assertHas(
                withPlaces(write("q.csv", "name,lon,N\nOak," + LON + ",50\n"), "poisColumns", Map.of("lat", "N")),
                "Oak",
                "place");
        assertThatThrownBy(() -> withPlaces(file, "poisColumns", Map.of("north", "N")))
                .hasMessageContainingAll("poisColumns", "not \"north\"");
        assertThatThrownBy(() -> withPlaces(file, "poisColumns", Map.of("lat", "Q", "lon", "E")))
                .hasMessageContaining("no column \"Q\"");
    }

    @Test
    void kmlAndKmzGiveNamesAndFolders() {
        String kml = "<kml><Document><name>Map</name><Folder><name>Trees</name><NetworkLink><name>More</name>"
                + "</NetworkLink><Placemark><name>Oak</name>"
                + "<Point><coordinates>\n" + LON
                + ", 50,0 </coordinates></Point></Placemark></Folder></Document></kml>";
        assertHas(withPlaces(write("p.kml", kml)), "Oak", "Trees");
        OpenedMap packed = withPlaces(write("p.kmz", zipOf("files/icon.png", new byte[9], "doc.kml", kml)));
        assertHas(packed, "Oak", "Trees");
        assertThat(warnings(packed)).contains("1 link to another file");
        String street = "<kml><Placemark><ExtendedData><SchemaData><SimpleData name='oneway'>yes</SimpleData>"
                + "</SchemaData></ExtendedData>"
                + "<LineString><coordinates>8,50 " + LON + ",50</coordinates></LineString></Placemark></kml>";
        assertThat(open(write("s.kml", street)).map().network().isOneWay(0)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\u001E"})
    void featuresMayFollowOneAnother(String separator) {
        String feature = separator + "{\"type\":\"Feature\",\"properties\":{\"name\":\"Oak\"},\"geometry\":%s}\n";
        String text =
                feature.formatted("{\"type\":\"Point\",\"coordinates\":[" + LON + ",50]}") + feature.formatted("null");
        OpenedMap opened = withPlaces(write("p.geojsonl", text));
        assertHas(opened, "Oak", "place");
        assertThat(leftOut(opened, FileRole.POIS)).containsExactly("1 row with no position");
        assertHas(withPlaces(write("r.geojsonl", text.replace('\n', '\r'))), "Oak", "place");
        assertThatThrownBy(() -> withPlaces(write("q.geojsonl", text + "{\"type\": oops}\n")))
                .hasMessageContaining("line 3");
    }

    @Test
    void theErrorAboutAFirstSheetNamesTheOthers() {
        String sheet = "<worksheet><sheetData><row><c t='str'><v>Notes</v></c></row></sheetData></worksheet>";
        byte[] book = zipOf(
                "xl/workbook.xml",
                "<workbook><sheets><sheet name='About' r:id='a'/><sheet name='Cafes' r:id='a2'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='s.xml'/><Relationship Id='a2' Target='s.xml'/>"
                        + "</Relationships>",
                "xl/s.xml",
                sheet);
        assertThatThrownBy(() -> withPlaces(write("p.xlsx", book)))
                .hasMessageEndingWith("the layer option picks another of these: About, Cafes");
    }

    @Test
    void gpxGivesItsWaypoints() {
        String gpx = "<gpx><metadata><name>Trip</name></metadata><wpt lat='50' lon='" + LON
                + "'><name>Oak</name><type>tree</type></wpt>"
                + "<trk><trkseg><trkpt lat='50' lon='8'/><trkpt lat='50' lon='8.001'/></trkseg></trk></gpx>";
        assertHas(withPlaces(write("p.gpx", gpx)), "Oak", "tree");
    }

    @Test
    void aGtfsStationStandsForItsPlatformsAndEntrances() {
        String stops = "stop_id,stop_name,stop_lat,stop_lon,location_type,parent_station\n"
                + "a,Mill 1,50,8,0,m\nb,Mill 2,50,8,,m\ne,Stairs,50,8,2,m\nm,Mill,50," + LON + ",1,\n";
        OpenedMap opened = withPlaces(write(
                "gtfs.zip", zipOf("agency.txt", "agency_name\nA\n", "feed/stops.txt", stops, "trips.txt", "x\n")));
        assertHas(opened, "Mill", "station");
        assertThat(leftOut(opened, FileRole.POIS))
                .containsExactly(
                        "2 platforms for which a station stands", "1 row for an entrance or another part of a station");
    }

    @ParameterizedTest
    @CsvSource({
        "200, windows-1250, Příčná",
        "201, windows-1251, Улица",
        "101, IBM866, Улица",
        "200, UTF-8, Příčná",
        "87, windows-1252, Rüti"
    })
    void aDbfIsReadInTheCodePageOfItsHeader(int codePage, String charset, String name) {
        ByteBuffer shapes = ByteBuffer.allocate(128)
                .putInt(9994)
                .putInt(24, 64)
                .putInt(100, 1)
                .putInt(104, 10)
                .order(ByteOrder.LITTLE_ENDIAN);
        shapes.putInt(108, 1).putDouble(112, Double.parseDouble(LON)).putDouble(120, 50);
        ByteBuffer table = ByteBuffer.allocate(87)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {3, 124, 1, 1})
                .putInt(1)
                .putShort((short) 65)
                .putShort((short) 21);
        table.put(29, (byte) codePage)
                .put(32, "name".getBytes(UTF_8))
                .put(43, (byte) 'C')
                .put(48, (byte) 20)
                .put(64, (byte) '\r');
        table.put(65, " ".repeat(21).getBytes(UTF_8))
                .put(66, name.getBytes(Charset.forName(charset)))
                .put(86, (byte) 0x1A);
        assertHas(withPlaces(write("p.zip", zipOf("p.shp", shapes.array(), "p.dbf", table.array()))), name, "place");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '$',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "a.json|{\"type\":\"Topology\",\"objects\":{},\"arcs\":[]}|TopoJSON",
                "a.json|{\"features\":[{\"attributes\":{},\"geometry\":{\"x\":1,\"y\":2}}]}|ESRI JSON",
                "a.parquet|PAR1\u0015\4|Parquet",
                "a.fgb|fgb\3fgb\1|FlatGeobuf",
                "a.xml|<wfs:FeatureCollection xmlns:wfs='http://www.opengis.net/wfs'/>|GML"
            })
    void anotherWellKnownFormatIsNamedWithTheLineThatConvertsIt(String name, String content, String format) {
        assertThatThrownBy(() -> open(write(name, content)))
                .hasMessageContainingAll("this is " + format, "ogr2ogr -f GPKG converted.gpkg \"" + name + "\"");
        assertThatThrownBy(() -> withPlaces(write(name, content))).hasMessageContaining(format);
    }

    @Test
    void aGeodatabaseIsKnownAsAFolderAndInAnArchive() throws IOException {
        Files.createDirectory(folder.resolve("city.gdb"));
        write("city.gdb/a00000001.gdbtable", "\3");
        assertThatThrownBy(() -> open(folder.resolve("city.gdb").toString()))
                .hasMessageContainingAll("File Geodatabase", "\"city.gdb\"");
        assertThatThrownBy(
                        () -> open(write("c.zip", zipOf("city.gdb/a00000001.gdbtable", "\3", "readme.txt", "Hello"))))
                .hasMessageContainingAll("File Geodatabase", "/vsizip/c.zip");
    }
}
