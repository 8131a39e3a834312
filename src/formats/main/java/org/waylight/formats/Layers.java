package org.waylight.formats;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.waylight.engine.map.InputException;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.geojson.GeoJsonReader;
import org.waylight.formats.io.FileKind;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Text;
import org.waylight.formats.osm.OsmAreas;
import org.waylight.formats.osm.OsmData;

/** Reads any kind of file that holds features. */
final class Layers {
    private Layers() {}

    static Layer read(Path file, FileKind kind, InputStream bytes, Selection keys, Consumer<String> warn)
            throws IOException {
        return switch (kind) {
            case JSON -> ofJson(Json.parse(Text.decode(bytes.readAllBytes(), warn)), keys);
            case XML, OSM_PBF -> ofOsm(OsmData.read(kind, bytes, OsmAreas.PARKS), keys);
            case GRAPHML -> throw new InputException("this is a graph of roads, with no points or areas");
            case SHAPEFILE, GEOPACKAGE, TABLE -> Layer.read(file, kind, bytes, keys, warn);
        };
    }

    static Layer ofJson(JsonNode json, Selection keys) {
        return OsmData.isOverpass(json)
                ? ofOsm(OsmData.read(json, OsmAreas.PARKS), keys)
                : GeoJsonReader.read(json).selected(keys);
    }

    private static Layer ofOsm(OsmData data, Selection keys) {
        return new Layer(
                        keys.wanted() == Feature.Form.AREA ? data.areas() : data.places(),
                        () -> Optional.of(Crs.DEGREES))
                .selected(keys);
    }
}
