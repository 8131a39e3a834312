package org.waylight.formats;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.layers.LayerLoader;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.TrafficOptions;
import org.waylight.formats.request.OpenKeys;
import org.waylight.formats.spi.Formats;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;

/** Loads what a {@link MapSource} names, a file or a bundled map, before any layer is put on it. */
final class MapLoader {
    private final MapSource source;
    private final TrafficOptions traffic;
    private final Path path;
    private final MapImport job;
    private final List<String> warnings = new ArrayList<>();
    private boolean foundTraffic;

    MapLoader(OpenOptions options, Progress progress) {
        source = options.source();
        traffic = options.layers().traffic();
        path = InputFile.pathOf(source.name());
        job = new MapImport(options, Formats.mainFileOf(path), progress, warnings::add);
    }

    /** A file wins over a bundled map of the same name. */
    OpenedMap load() {
        ImportedMap imported = BundledMap.named(source.name())
                .filter(bundled -> !Files.isRegularFile(path))
                .map(bundled -> bundled.read(source, job))
                .orElseGet(this::readFile);
        job.reportIgnoredOptions();
        if (traffic.file().isEmpty() && !foundTraffic) {
            OpenKeys.keysOf(traffic).forEach(key -> job.warn(OpenKeys.ignored(key)));
        }
        RoadMap map = imported.mode()
                .or(job::chosenMode)
                .map(imported.map()::withMode)
                .orElse(imported.map());
        return new OpenedMap(map, imported.crs(), imported.mode(), warnings, imported.snapshot());
    }

    private ImportedMap readFile() {
        Path opened = job.file();
        if (source.name().matches("\\w*") && !Files.isRegularFile(opened)) {
            throw new InputException("\"" + source.name() + "\" is neither a file nor a bundled map ("
                    + BundledMap.all().stream().map(BundledMap::id).collect(joining(", ")) + ")");
        }
        Optional<String> layer = source.file().layer();
        return Formats.open(opened, Archive.Choice.exactly(layer), job.progress(), job::warn, (file, members) -> {
            MapReader format = Formats.mapReaderFor(file, source.roads());
            boolean isInArchive = !file.path().equals(opened);
            if (layer.isPresent() && !isInArchive && format.layers(opened).isEmpty()) {
                job.warn("This kind of file has no layers, so all of it was read.");
            }
            return withOwnTraffic(format.readMap(file, job));
        });
    }

    /** This must run while the file is open, since the table may be a member of the same archive. */
    private ImportedMap withOwnTraffic(ImportedMap imported) {
        if (imported.trafficTable().isEmpty() || traffic.file().isPresent()) {
            return imported;
        }
        foundTraffic = true;
        Path table = imported.trafficTable().get();
        job.warn("Took the travel times from " + table.getFileName() + " beside it.");
        LayerLoader loader = new LayerLoader(imported.map().network(), imported.crs(), job.progress(), job::warn);
        return imported.with(loader.withTraffic(imported.map(), table, traffic));
    }
}
