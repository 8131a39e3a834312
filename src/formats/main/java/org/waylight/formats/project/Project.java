package org.waylight.formats.project;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.request.Snapshot;

/** A {@code .waylight} file: a plain map and a {@link Snapshot}, as JSON in gzip, whose checksum shows any damage. */
public final class Project {
    public static final String EXTENSION = ".waylight";
    static final String KEY = "waylightProject";
    static final int VERSION = 1;

    private Project() {}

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
