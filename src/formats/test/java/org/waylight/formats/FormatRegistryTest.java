package org.waylight.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.waylight.formats.export.Export;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.request.OpenKeys;
import org.waylight.formats.spi.FeatureReader;
import org.waylight.formats.spi.Formats;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.Syntax;

class FormatRegistryTest extends FileCase {
    private static final String SKETCH = "SKETCH\nLINESTRING (0 0, 30 40)\nPOINT (3 4)\n";
    private static final String EDGES = "from,to,length\na,b,10\n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.txt|<osm/>|OpenStreetMap",
                "a.txt|<kml/>|OpenStreetMap",
                "a.txt|<graphml/>|GraphML",
                "a.txt|{\"elements\": []}|OpenStreetMap",
                "a.txt|{\"waylight\": 1}|Plain map",
                "a.txt|{\"waylightProject\": 1}|Waylight project",
                "a.txt|{\"type\": \"Point\"}|GeoJSON",
                "a.txt|p sp 2 1|DIMACS",
                "a.txt|source,target|Table of edges",
                "a.txt|source,target,wkt|Table",
                "a.txt|1 2 3 4|Table",
                "edges.txt|1 2 3 4|Table of edges",
                "a.cedge|1 2 3 4|Utah graph"
            })
    void aFileGoesToTheFormatThatItsContentShows(String name, String text, String format) {
        MapReader reader = Formats.open(
                Path.of(write(name, text)),
                Archive.Choice.exactly(Optional.empty()),
                Progress.SILENT,
                new ImportLog(),
                (file, members) -> Formats.mapReaderFor(file, MapSource.named(name)));

        assertThat(reader.type().name()).isEqualTo(format);
    }

    @ParameterizedTest
    @EnumSource(names = {"XML", "JSON", "TEXT"})
    void eachSyntaxHasExactlyOneFallback(Syntax syntax) {
        assertThat(Formats.all(MapReader.class))
                .filteredOn(format -> format.isFallbackFor(syntax))
                .hasSize(1);
        assertThat(Formats.all(FeatureReader.class))
                .filteredOn(format -> format.isFallbackFor(syntax))
                .hasSize(1);
    }

    @Test
    void noTwoFormatsWriteTheSameExtension() {
        assertThat(Stream.of(FileTypes.forAnswers(), FileTypes.forMaps(), FileTypes.forTraces())
                        .flatMap(List::stream)
                        .flatMap(type -> type.extensions().stream()))
                .doesNotHaveDuplicates();
    }

    @Test
    void aNewFormatIsReadAsRoadsAndAsALayerAlsoFromAnArchive() throws IOException {
        String file = write("town.sketch", SKETCH);

        OpenedMap opened = open(zip(Map.of("notes.txt", "hello", "town.sketch", SKETCH)), "pois", file);

        assertThat(metres(opened)).isEqualTo(50);
        assertThat(opened.map().pois().count()).isEqualTo(2);
        assertThat(open(file).map().title()).isEqualTo("town");
        assertThat(FileGuess.of(Path.of(file), Optional.empty()))
                .isEqualTo(new FileGuess(FileRole.ROADS, List.of(), List.of(), "plane"));
    }

    @Test
    void aNewFormatIsWrittenAndOffered() {
        Path copy = folder.resolve("copy.SKETCH");
        FileType type = new SketchFormat().type();

        Export.map(open(write("town.sketch", SKETCH)).map(), Optional.empty(), Optional.empty(), copy);

        assertThat(copy).content().isEqualTo("SKETCH\nLINESTRING (0 0, 30 40)\n");
        assertThat(FileTypes.readable(FileRole.POIS)).contains(type);
        assertThat(FileTypes.forAnswers()).contains(type);
        assertThatThrownBy(() -> open(write("a.bin", new byte[] {1, 2, 3, 4}))).hasMessageContaining("Sketch");
    }

    @Test
    void aChooserOffersOnlyTheFormatsThatSuitItsPurpose() {
        assertThat(FileType.extensionsOf(FileTypes.readable(FileRole.ROADS)))
                .contains(".pbf", ".gr", ".graphml", ".waylight", ".zip");
        assertThat(FileType.extensionsOf(FileTypes.readable(FileRole.POIS)))
                .contains(".csv", ".shp")
                .doesNotContain(".gr", ".graphml");
        assertThat(FileTypes.readable(FileRole.TRAFFIC))
                .extracting(FileType::name)
                .containsExactly("Table", "Archive");
        assertThat(FileType.extensionsOf(FileTypes.forAnswers()))
                .startsWith(".geojson")
                .contains(".gpx");
        assertThat(FileType.extensionsOf(FileTypes.forRoads()))
                .contains(".gpkg", ".csv")
                .doesNotContain(".gpx", ".xlsx");
    }

    @Test
    void anExportUnderAnUnknownExtensionListsTheKnownOnesAndWritesNothing() {
        Path file = folder.resolve("map.dxf");

        assertThatThrownBy(() -> Export.map(open("soho").map(), Optional.empty(), Optional.empty(), file))
                .hasMessageContainingAll("map.dxf", ".wmap.json.gz or .waylight", "its roads as .geojson");
        assertThat(file).doesNotExist();
    }

    @Test
    void aNamedMemberOfAnArchiveWinsOverALikelierFormat() throws IOException {
        String archive = zip(Map.of("streets.osm", osm("1 2 highway=path"), "edges.csv", EDGES));

        assertThat(metres(open(archive))).isCloseTo(100, within(0.5));
        assertThat(metres(open(archive, "layer", "edges"))).isEqualTo(10);
    }

    @Test
    void optionsThatTheFormatHasNoUseForAreReported() {
        String streets = write("a.osm", osm("1 2 highway=path"));

        assertThat(open(streets, "nodes", "n.csv", "trafficUnit", "mph").warnings())
                .containsExactly(OpenKeys.ignored("nodes"), OpenKeys.ignored("trafficUnit"));
        assertThat(open(write("edges.csv", EDGES), "areas", List.of("leisure")).warnings())
                .contains(OpenKeys.ignored("areas"));
        assertThatThrownBy(() -> open(streets, "unit", 2))
                .hasMessageStartingWith("\"unit\" is for files that list edges");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.csv|name,lat,lon;Inn,50.1,8.1|POIS",
                "a.csv|date,lat,lon;2024-03-31,50.1,8.1|INCIDENTS",
                "crashes.csv|lat,lon;50.1,8.1|INCIDENTS",
                "a.csv|lat,lon,radius;50.1,8.1,30|ZONES",
                "a.csv|road,time,speed;r1,08:00,30|TRAFFIC",
                "a.csv|id,vertex;p,a|POIS",
                "a.csv|from,to;a,b|ROADS"
            })
    void aTablesRoleIsGuessedFromItsColumnsAndItsName(String name, String rows, FileRole role) {
        assertThat(FileGuess.of(Path.of(write(name, rows.replace(';', '\n'))), Optional.empty())
                        .role())
                .isEqualTo(role);
    }

    private String zip(Map<String, String> members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                zip.putNextEntry(new ZipEntry(member.getKey()));
                zip.write(member.getValue().getBytes(UTF_8));
            }
        }
        return write("all.zip", bytes.toByteArray());
    }
}
