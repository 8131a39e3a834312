package org.waylight.formats.project;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.source.Origin;

/**
 * A {@code .waylight} file: a plain map, a {@link Snapshot} and an {@link Origin}, as JSON in gzip, whose checksum
 * shows any damage. The map is whole without the other two, so a release that does not know them can still open it.
 */
public final class Project {
    public static final String EXTENSION = ".waylight";
    static final String KEY = "waylightProject";
    static final int VERSION = 1;

    private Project() {}

    /** Writes a map that has no source. */
    public static void write(RoadMap map, Optional<Snapshot> snapshot, Path file) {
        write(map, snapshot, Optional.empty(), file);
    }

    public static void write(RoadMap map, Optional<Snapshot> snapshot, Optional<Origin> origin, Path file) {
        OutputFile.requireWritable(file);
        ObjectNode root = Json.object().put(KEY, VERSION);
        snapshot.ifPresent(scene -> root.set("scene", scene.write(map.network().projection())));
        origin.ifPresent(known -> root.set("source", OriginKeys.write(known, map.mode(), folderOf(file))));
        root.set("map", PlainMapWriter.toJson(map));
        OutputFile.write(file, bytes -> {
            GZIPOutputStream packed = new GZIPOutputStream(bytes);
            Json.write(root, packed);
            packed.finish();
        });
    }

    static Path folderOf(Path file) {
        return requireNonNull(InputFile.absolute(file).getParent());
    }
}
