package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.MapFeature;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.osm.OsmData;
import org.waylight.formats.request.OpenFlags;

/** Files of polygons and lines that are drawn under a map's own streets. */
class ContextTest extends FileCase {
    private String streets;

    @BeforeEach
    void writeStreets() {
        streets = geoJson("streets.geojson", feature("LineString", "[" + point(0, 0) + "," + point(300, 0) + "]", ""));
    }

    private static String point(double east, double north) {
        return "[" + lon(east) + "," + lat(north) + "]";
    }

    private static String feature(String type, String coordinates, String properties) {
        return "{'type':'Feature','properties':{%s},'geometry':{'type':'%s','coordinates':%s}}"
                .formatted(properties, type, coordinates);
    }

    private static String triangle(double east, String properties) {
        return feature(
                "Polygon",
                "[[%1$s,%2$s,%3$s,%1$s]]".formatted(point(east, 10), point(east + 50, 10), point(east, 60)),
                properties);
    }

    private String geoJson(String name, String... features) {
        return write(
                name,
                ("{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}").replace('\'', '"'));
    }

    private static List<FeatureKind> kinds(OpenedMap opened) {
        return opened.map().baseMap().features().stream().map(MapFeature::kind).toList();
    }

    @Test
    void attributesComeBeforeTheFilesNameAndTheUsersChoiceBeforeBoth() {
        String file = geoJson(
                "city_lakes.geojson",
                triangle(0, "'NAME':'Mere'"),
                triangle(100, "'leisure':'Park'"),
                feature("LineString", "[" + point(0, 5) + "," + point(9, 5) + "]", ""));

        assertThat(kinds(open(streets, "context", file)))
                .containsExactly(FeatureKind.WATER, FeatureKind.PARK, FeatureKind.RIVER);
        assertThat(open(streets, "context", file)
                        .map()
                        .baseMap()
                        .features()
                        .get(0)
                        .name())
                .isEqualTo("Mere");
        assertThat(kinds(open(streets, "context", file, "contextAs", "buildings")))
                .containsExactly(FeatureKind.BUILDING, FeatureKind.BUILDING, FeatureKind.LINE);
    }

    @Test
    void filesAddUpAndLeaveTheRoadsAlone() {
        List<String> flags = List.of(
                "--context",
                geoJson("wards.geojson", triangle(0, "")),
                "--context",
                geoJson("parks, 2.geojson", triangle(100, "")));
        OpenedMap opened = MapOpener.open(OpenFlags.parse(streets, flags), Progress.SILENT);

        assertThat(kinds(opened)).containsExactly(FeatureKind.AREA, FeatureKind.PARK);
        assertThat(BaseMapTest.covers(opened, FeatureKind.PARK, 110, 20)).isTrue();
        assertThat(opened.map().network().roadCount()).isEqualTo(1);
        assertThat(opened.map().zones()).isEmpty();
    }

    @Test
    void anOsmFileGivesItsBaseMapAndItsCredit() {
        OsmText osm = new OsmText("1 10 10", "2 40 10", "3 40 40")
                .way("1 2 3 1 building=yes")
                .street("1 2");
        OpenedMap opened = open(streets, "context", write("town.osm", osm.toString()));

        assertThat(kinds(opened)).containsExactly(FeatureKind.BUILDING);
        assertThat(opened.map().credit()).isEqualTo(OsmData.CREDIT);
    }

    @Test
    void whatCannotBeDrawnIsReported() {
        String point = feature("Point", point(5, 5), "");

        assertThat(leftOut(
                        open(streets, "context", geoJson("a.geojson", triangle(0, ""), point, triangle(90_000, ""))),
                        FileRole.CONTEXT))
                .containsExactlyInAnyOrder("1 feature with no polygon or line", "1 feature far from the roads");
        assertThatThrownBy(() -> open(streets, "context", geoJson("b.geojson", point)))
                .hasMessageContainingAll("b.geojson", "polygons and lines, and it has none");
        assertThatThrownBy(() -> open(streets, "context", geoJson("c.geojson", triangle(90_000, ""))))
                .hasMessageContainingAll("c.geojson", "is near this map");
    }
}
