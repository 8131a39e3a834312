package org.waylight.formats.osm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Bounds;
import org.waylight.formats.io.Json;

class OverpassJsonTest {
    private static final String REPLY =
            """
            {"bounds": {"minlat": 50, "minlon": 8, "maxlat": 51, "maxlon": 9}, "elements": [
              {"type": "node", "id": 1, "lat": 50, "lon": 8, "tags": {"amenity": "cafe"}},
              {"type": "node", "id": 2, "lat": 50, "lon": 8.01},
              {"type": "way", "id": 1, "nodes": [1, 2], "tags": {"highway": "path"}}], "remark": ""}
            """;

    private static OsmData streamed(String reply) throws IOException {
        OsmData data = new OsmData(tags -> false);
        OverpassJson.read(new ByteArrayInputStream(reply.getBytes(UTF_8)), data);
        return data;
    }

    @Test
    void aStreamGivesWhatATreeDoes() throws IOException {
        OsmData fromTree = new OsmData(tags -> false);
        OverpassJson.read(Json.parse(REPLY), fromTree);
        assertThat(streamed(REPLY).elements).hasSize(2).isEqualTo(fromTree.elements);
        assertThat(streamed(REPLY).declaredBounds).isEqualTo(new Bounds(8, 50, 9, 51));
    }

    @Test
    void aStreamThatIsNotWholeIsRefused() {
        assertThatThrownBy(() -> streamed(REPLY.replace("\"\"}", "\"runtime error\"}")))
                .hasMessageContaining("not whole");
        assertThatThrownBy(() -> streamed(REPLY.replace(", \"lon\": 8.01", ""))).hasMessageContaining("elements[1]");
        assertThatThrownBy(() -> streamed(REPLY.substring(0, 200))).isInstanceOf(IOException.class);
    }
}
