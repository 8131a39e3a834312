package org.waylight.formats.project;

import java.nio.file.Path;
import java.util.Optional;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.Words;
import org.waylight.formats.plain.PlainMapFormat;
import org.waylight.formats.request.MapElements;
import org.waylight.formats.request.Snapshot;
import org.waylight.formats.source.Origin;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;
import org.waylight.formats.spi.MapWriter;
import org.waylight.formats.spi.SourceFile;

/** Reads and writes a {@link Project}. */
public final class ProjectFormat implements MapReader, MapWriter {
    @Override
    public FileType type() {
        return FileType.of("Waylight project", Project.EXTENSION);
    }

    @Override
    public boolean recognises(SourceFile file) {
        return file.isJson(json -> json.has(Project.KEY));
    }

    @Override
    public ImportedMap readMap(SourceFile file, MapImport job) {
        Fields root = new Fields(file.json());
        if (root.whole(Project.KEY) != Project.VERSION) {
            throw new InputException("it is a project of version " + root.whole(Project.KEY)
                    + ", and this Waylight reads version " + Project.VERSION + "; open it with a newer Waylight");
        }
        Optional<Origin> origin = root.optional(
                "source", key -> root.object(key, keys -> OriginKeys.read(keys, Project.folderOf(job.file()))));
        Optional<TravelMode> mode =
                origin.flatMap(known -> root.object("source", keys -> keys.optionalChoice("mode", TravelMode.class)));
        ImportedMap plain = PlainMapFormat.read(root.value("map"), mode, job);
        if (mode.isPresent() && mode.get() != plain.map().mode()) {
            throw new InputException("source: mode is \"" + Words.of(mode.get()) + "\", but that of the map is \""
                    + Words.of(plain.map().mode()) + "\"");
        }
        Network network = plain.map().network();
        MapElements elements = new MapElements(plain.crs(), network.projection());
        Optional<Snapshot> snapshot =
                root.optional("scene", key -> root.object(key, scene -> Snapshot.read(scene, elements, network)));
        return new ImportedMap(
                plain.map(), plain.crs(), mode, Optional.empty(), Optional.of(new ImportedMap.Saved(snapshot, origin)));
    }

    @Override
    public void writeMap(RoadMap map, Optional<Snapshot> snapshot, Optional<Origin> origin, Path file) {
        Project.write(map, snapshot, origin, file);
    }
}
