package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.export.Export;
import org.waylight.formats.time.DateText;

/** The same street of 400 m, and the same cafe on it, in every form. */
class FormatsTest extends FileCase {
    static final String OVERPASS =
            ("{'elements': [{'type': 'way', 'id': 1, 'nodes': [1, 2], 'tags': {'highway': 'path'}, "
                            + "'geometry': [{'lat': 50, 'lon': 8}, {'lat': 50, 'lon': " + lon(400) + "}]}]}")
                    .replace('\'', '"');
    static final String GRAPHML = "<graphml><key id='a' attr.name='x'/><key id='b' attr.name='y'/><key id='c' "
            + "attr.name='length'/><key id='d' attr.name='name'/><graph edgedefault='directed'>"
            + "<node id='1'><data key='a'>8</data><data key='b'>50</data></node><node id='2'><data key='a'>"
            + lon(400) + "</data><data key='b'>50</data></node>"
            + "<edge source='1' target='2'><data key='c'>400</data><data key='d'>['High "
            + "Street', 'Low']</data></edge><edge source='2' target='1'><data "
            + "key='c'>400</data></edge></graph></graphml>";
    private static final String STREET = osm("1 2 3 4 5 highway=path");

    static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void everyFormOfRoadsGivesTheSameStreet() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream bzip = new BZip2CompressorOutputStream(packed)) {
            bzip.write(STREET.getBytes(UTF_8));
        }
        List<String> files = new ArrayList<>(List.of(
                write("a.osm.bz2", packed.toByteArray()),
                write("a.json", OVERPASS),
                write("a.graphml", GRAPHML),
                write("a.zip", zip("../../x/a.osm", STREET, "readme.txt", "hello"))));
        for (String name : List.of("out.gpkg", "out.csv", "out.geojson")) {
            Export.roads(open(files.get(0)).map()).write(folder.resolve(name));
            files.add(folder.resolve(name).toString());
        }

        assertThat(files).allSatisfy(file -> assertThat(metres(open(file))).isCloseTo(400, within(0.1)));
        assertThat(open(files.get(2)).map().network().road(0))
                .extracting(Road::oneWay, road -> road.info().name())
                .containsExactly(false, "High Street");
    }

    @Test
    void osm4routingsColumnsDecideByMode() {
        write("nodes.csv", "id,lon,lat\n1,8,50\n2," + lon(400) + ",50\n");
        String edges = write(
                "edges.csv",
                "id,source,target,length,foot,car_forward,car_backward,bike_forward,bike_backward,wkt\n"
                        + "7-0,1,2,400,Allowed,Forbidden,Primary,Forbidden,Forbidden,"
                        + "\"LINESTRING(8 50, 8.002 50.0001, " + lon(400) + " 50)\"\n");

        assertThat(open(edges).map().network().road(0))
                .extracting(Road::oneWay, road -> road.bends().size())
                .containsExactly(false, 1);
        assertThat(open(edges, "mode", "car").map().network().road(0))
                .extracting(Road::oneWay, Road::from)
                .containsExactly(true, 1);
        assertThatThrownBy(() -> open(edges, "mode", "bike")).hasMessageContaining("no roads");
    }

    @Test
    void everyFormOfTableGivesTheSameCafe() throws IOException {
        String roads = write("a.osm", STREET);
        String cells = "<row r='2'><c r='A2' t='str'><v>Name</v></c><c r='B2' t='str'><v>Lat</v></c><c "
                + "r='C2' t='str'><v>Lon</v></c></row><row r='3'><c r='A3' t='str'><v>Кофейня у "
                + "моста</v></c><c r='B3'><v>50</v></c><c r='C3'><v>8.002</v></c></row>";
        byte[] book = zip(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' "
                        + "ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml."
                        + "sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook " + "xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Cafes' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + cells + "</sheetData></worksheet>");
        List<OpenedMap> all = List.of(
                open(roads, "pois", write("a.xlsx", book)),
                open(roads, "pois", write("wkt.csv", "name,WKT\nКофейня у моста,POINT (8.002 50)\n")),
                open(
                        roads,
                        "pois",
                        write("bare.csv", "Кофейня у моста;50,0;8,002\n".getBytes(Charset.forName("windows-1251")))),
                open(roads, "pois", write("turned.csv", "Кофейня у моста\t8.002\t50.0\n")),
                open(
                        roads,
                        "pois",
                        write("own.csv", "Ost,Nord,Was,seats\n8.002,50,Кофейня у моста,12\n8.003,50,Other,9\n"),
                        "poisColumns",
                        Map.of("x", "Ost", "y", "Nord", "name", "Was"),
                        "poisFilter",
                        "seats > 10 AND Was LIKE 'К%'"));

        assertThat(all).allSatisfy(opened -> assertThat(opened.map().pois().list())
                .extracting(Poi::name, poi -> poi.location().offsetMm() / 1000)
                .containsExactly(tuple("Кофейня у моста", 143)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "15 Mar 2014",
                "March 15, 2014 10:30 PM",
                "15-MAR-14",
                "3/15/14 22:30",
                "15. 3. 2014",
                "Sat, 15th March 2014"
            })
    void aDateIsReadHoweverItIsSpelt(String text) {
        assertThat(new DateText(List.of(text), Optional.empty()).date(text)).isEqualTo(LocalDate.of(2014, 3, 15));
    }

    @Test
    void whatIsAmbiguousOrTooLargeIsRefusedByName() throws IOException {
        String two = write("two.zip", zip("north.osm", STREET, "south.osm", STREET));
        String bomb = write("bomb.zip", zip("a.osm", " ".repeat(40_000_000)));
        String pois = write("p.csv", "lat,lon\n50,8\n");

        assertThatThrownBy(() -> open(two)).hasMessageContainingAll("two.zip", "several layers", "north, south");
        assertThat(open(two, "layer", "south").map().network().roadCount()).isOne();
        assertThatThrownBy(() -> open(bomb)).hasMessageContaining("times its size");
        assertThatThrownBy(() -> open(write("deep.osm", "<osm>" + "<a>".repeat(500))))
                .hasMessageContainingAll("deep.osm", "line 1");
        assertThatThrownBy(() -> open(write("a.osm", STREET), "pois", pois, "poisFilter", "colour = 'red'"))
                .hasMessageContaining("no column \"colour\"");
    }

    @Test
    void usersTextStaysTextInEveryExport() {
        String name = "=cmd()'); DROP TABLE lines; <b>";
        RoadMap map = open(write("a.json", OVERPASS.replace("\"highway\"", "\"name\": \"" + name + "\", \"highway\"")))
                .map();
        Stream.of("a.csv", "a.gpx", "a.gpkg").forEach(file -> Export.roads(map).write(folder.resolve(file)));

        assertThat(folder.resolve("a.csv")).content().contains(",'=cmd()");
        assertThat(folder.resolve("a.gpx")).content().contains("&lt;b&gt;");
        assertThat(open(folder.resolve("a.gpkg").toString())
                        .map()
                        .network()
                        .info(0)
                        .name())
                .isEqualTo(name);
    }
}
