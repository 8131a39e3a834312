package org.waylight.formats.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.request.MapElements;
import org.waylight.formats.request.Snapshot;

/** A {@code .waylight} file: a plain map and a {@link Snapshot}, as JSON in gzip, whose checksum shows any damage. */
public final class Project {
    public static final String EXTENSION = ".waylight";
    private static final String KEY = "waylightProject";
    private static final int VERSION = 1;

    private Project() {}

    public static boolean isProject(JsonNode json) {
        return json.has(KEY);
    }

    /** The project's plain map, if this version can read it. */
    public static JsonNode mapOf(JsonNode json) {
        Fields root = new Fields(json);
        if (root.whole(KEY) != VERSION) {
            throw new InputException("it is a project of version " + root.whole(KEY)
                    + ", and this Waylight reads version " + VERSION + "; open it with a newer Waylight");
        }
        return root.value("map");
    }

    public static Optional<Snapshot> snapshotOf(JsonNode json, MapElements parts, Network network) {
        Fields root = new Fields(json);
        return root.has("scene")
                ? Optional.of(root.object("scene", keys -> Snapshot.read(keys, parts, network)))
                : Optional.empty();
    }

    public static void write(RoadMap map, Optional<Snapshot> snapshot, Path file) {
        ObjectNode root = Json.object().put(KEY, VERSION);
        snapshot.ifPresent(scene -> root.set("scene", scene.write(map.network().projection())));
        root.set("map", PlainMapWriter.toJson(map));
        OutputFile.write(file, bytes -> {
            GZIPOutputStream packed = new GZIPOutputStream(bytes);
            Json.write(root, packed);
            packed.finish();
        });
    }
}
