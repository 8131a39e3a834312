package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Zone;
import org.waylight.formats.plain.PlainMapWriter;

class ZonesTest extends FileCase {
    private String roads;

    @BeforeEach
    void writeRoads() {
        roads = write("roads.osm", osm("1 2 3 4 5 highway=path"));
    }

    @Test
    void circlesComeFromATableWithTheirOwnAlpha() {
        String table = write("z.csv", "name;lat;lon;Radius;alpha\nPost;50;8;120,5;0,2\nKiosk;50;8.001;;\n");

        List<Zone> zones = open(roads, "zones", table, "zoneRadius", 40).map().zones();

        assertThat(zones)
                .extracting(Zone::id, zone -> ((Zone.Circle) zone).radiusMetres(), Zone::alpha)
                .containsExactly(
                        tuple("Post", 120.5, OptionalDouble.of(0.2)), tuple("Kiosk", 40.0, OptionalDouble.empty()));
        assertThatThrownBy(() -> open(roads, "zones", table))
                .hasMessageContainingAll("z.csv", "line 3", "Kiosk", "no radius");
    }

    @Test
    void aBowTieIsRepairedAndNamed() {
        String file = write(
                "z.geojson",
                ("{'type': 'Feature', 'properties': {'name': 'Bow'}, 'geometry': {'type': 'Polygon', "
                                + "'coordinates': [[[8, 50], [8.001, 50.001], [8.001, 50], [8, 50.001], [8, 50]]]}}")
                        .replace('\'', '"'));

        OpenedMap opened = open(roads, "zones", file);

        assertThat(opened.map().zones()).extracting(Zone::id).containsExactly("Bow", "Bow-2");
        assertThat(opened.warnings()).singleElement().asString().contains("Repaired", "\"Bow\"");
    }

    @Test
    void zonesFarFromTheRoadsAreRefused() {
        assertThatThrownBy(() -> open(roads, "zones", write("z.csv", "lat,lon,radius\n8,50,10\n")))
                .hasMessageContainingAll("no zone is on this map", "swapped");
    }

    @Test
    void aParkOfTwoWaysBecomesAZoneAndSurvivesExport() {
        String park = "<node id='9' lat='50.001' lon='8.001'/><way id='7'><nd ref='1'/><nd ref='9'/><nd "
                + "ref='3'/></way><way id='8'><nd ref='1'/><nd ref='3'/></way>"
                + "<relation id='1'><member type='way' ref='7'/><member type='way' "
                + "ref='8'/><tag k='type' v='multipolygon'/><tag k='leisure' v='park'/><tag "
                + "k='name' v='Green'/></relation></osm>";
        String file = write("park.osm", osm("1 2 3 highway=path").replace("</osm>", park));
        Path saved = folder.resolve("park.wmap.json");
        PlainMapWriter.write(open(file).map(), saved);

        assertThat(open(saved.toString()).map().zones()).extracting(Zone::id).containsExactly("Green");
        assertThat(open(file, "areas", List.of("landuse")).warnings())
                .singleElement()
                .asString()
                .contains("no zones");
    }

    @Test
    void zonesAreMadeRoundAKindOfPlaceOrGenerated() {
        assertThat(open("mesa", "around", List.of("school"), "zoneRadius", 150)
                        .map()
                        .zones())
                .hasSize(8);
        assertThat(open("open-ground", "count", 30, "polygons", 1, "spread", "gaussian")
                        .map()
                        .zones())
                .hasSize(30)
                .hasOnlyElementsOfType(Zone.Polygon.class);
    }
}
