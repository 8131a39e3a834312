package org.waylight.formats.online;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.waylight.engine.map.InputException;
import org.waylight.formats.io.Json;
import org.waylight.formats.osm.OsmData;

/**
 * Copies an Overpass reply to a file as it arrives, and refuses one that is broken or not whole. It holds only a batch
 * of elements at a time, so its memory does not grow with the reply. The copy begins with the "bounds" that were asked
 * for, since ways reach beyond them and nothing else tells where the data is complete.
 */
final class OverpassCopy {
    /** The size of a batch. An element counts once, and once more for each of its nodes or members. */
    private static final int BATCH_SIZE = 1000;

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);

    private OverpassCopy() {}

    /** An {@link IOException} is a failure to write. */
    static void copy(InputStream reply, Area area, OutputStream file) throws IOException {
        try (JsonParser from = MAPPER.createParser(reply);
                JsonGenerator to = MAPPER.createGenerator(file)) {
            to.writeStartObject();
            to.writeObjectField(
                    "bounds",
                    Json.object()
                            .put("minlat", area.south())
                            .put("minlon", area.west())
                            .put("maxlat", area.north())
                            .put("maxlon", area.east()));
            OsmData.requireWhole(from.nextToken() == JsonToken.START_OBJECT ? copyMembers(from, to) : Json.object());
            if (from.nextToken() != null) {
                throw new InputException("the data is not whole, for more follows its end");
            }
            to.writeEndObject();
            to.writeRaw('\n');
        } catch (JsonProcessingException bad) {
            throw new InputException(Json.describe(bad), bad);
        }
    }

    /** Returns the reply with its list of elements left empty. */
    private static ObjectNode copyMembers(JsonParser from, JsonGenerator to) throws IOException {
        ObjectNode outline = Json.object();
        for (String name = from.nextFieldName(); name != null; name = from.nextFieldName()) {
            if (from.nextToken() == JsonToken.START_ARRAY && name.equals("elements")) {
                outline.putArray(name);
                copyElements(from, to);
            } else if (name.equals("bounds")) {
                from.skipChildren();
            } else {
                JsonNode value = MAPPER.readTree(from);
                outline.set(name, value);
                to.writeObjectField(name, value);
            }
        }
        return outline;
    }

    private static void copyElements(JsonParser from, JsonGenerator to) throws IOException {
        ObjectNode part = Json.object();
        ArrayNode batch = part.putArray("elements");
        int size = 0;
        to.writeArrayFieldStart("elements");
        while (from.nextToken() != JsonToken.END_ARRAY) {
            JsonNode element = MAPPER.readTree(from);
            to.writeTree(element);
            batch.add(element);
            size += 1 + element.path("nodes").size() + element.path("members").size();
            if (size >= BATCH_SIZE) {
                OsmData.requireWhole(part);
                batch.removeAll();
                size = 0;
            }
        }
        OsmData.requireWhole(part);
        to.writeEndArray();
    }
}
