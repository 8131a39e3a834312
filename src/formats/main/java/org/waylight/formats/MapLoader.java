package org.waylight.formats;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.cache.MapCache;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.layers.LayerLoader;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.TrafficOptions;
import org.waylight.formats.osm.OsmFormat;
import org.waylight.formats.report.ImportLog;
import org.waylight.formats.report.ImportReport;
import org.waylight.formats.request.OpenKeys;
import org.waylight.formats.source.Origin;
import org.waylight.formats.source.RoadSource;
import org.waylight.formats.spi.Formats;
import org.waylight.formats.spi.ImportedMap;
import org.waylight.formats.spi.MapImport;
import org.waylight.formats.spi.MapReader;

/** Loads what a {@link MapSource} names, a file or a bundled map, before any layer is put on it. */
final class MapLoader {
    private final OpenOptions options;
    private final MapSource source;
    private final TrafficOptions traffic;
    private final Path path;
    private final MapImport job;
    /** The report on a table of traffic that was found beside the map's file. */
    private List<ImportReport> ownTraffic = List.of();

    private boolean hasReadOsm;

    MapLoader(OpenOptions options, Progress progress) {
        this.options = options;
        source = options.source();
        traffic = options.layers().traffic();
        path = InputFile.pathOf(source.name());
        job = new MapImport(options, Formats.mainFileOf(path), progress, new ImportLog());
    }

    /** Loads from the cache that this process uses, if it uses one and that has the map. */
    static OpenedMap load(OpenOptions options, Progress progress) {
        Optional<MapCache> cache = MapCache.inUse();
        return cache.isPresent()
                ? CachedMaps.load(cache.get(), options, progress)
                : new MapLoader(options, progress).load();
    }

    /** Loads what was loaded before for another mode, even if a file has since taken the name of a bundled map. */
    static OpenedMap loadAgain(RoadSource known, TravelMode mode, Progress progress) {
        OpenOptions options = known.options().withMode(mode);
        return known.isBundled()
                ? new MapLoader(options, progress).load(BundledMap.named(known.name()))
                : load(options, progress);
    }

    /** A file wins over a bundled map of the same name. */
    OpenedMap load() {
        return load(Files.isRegularFile(path) ? Optional.empty() : BundledMap.named(source.name()));
    }

    /** Whether what it has loaded was OpenStreetMap data. */
    boolean hasReadOsm() {
        return hasReadOsm;
    }

    private OpenedMap load(Optional<BundledMap> bundled) {
        ImportedMap imported = bundled.map(each -> each.read(source, job)).orElseGet(this::readFile);
        job.reportIgnoredOptions();
        if (traffic.file().isEmpty() && ownTraffic.isEmpty()) {
            OpenKeys.keysOf(traffic).forEach(key -> job.warn(OpenKeys.ignored(key)));
        }
        RoadMap map = imported.mode()
                .or(job::chosenMode)
                .map(imported.map()::withMode)
                .orElse(imported.map());
        ImportReport report =
                job.log().report(Objects.toString(job.file().getFileName(), source.name()), FileRole.ROADS);
        return new OpenedMap(
                map,
                imported.crs(),
                imported.mode(),
                Stream.concat(report.warnings().stream(), LayerLoader.warningsOf(ownTraffic).stream())
                        .toList(),
                Stream.concat(Stream.of(report), ownTraffic.stream()).toList(),
                imported.project().flatMap(ImportedMap.Saved::snapshot),
                imported.project().isPresent()
                        ? imported.project().get().origin()
                        : sourceOf(bundled, imported.mode().isPresent()).map(found -> Origin.of(found, map)));
    }

    private Optional<RoadSource> sourceOf(Optional<BundledMap> bundled, boolean hasModes) {
        return bundled.map(each -> RoadSource.of(OpenOptions.of(each.id()), true, hasModes, ""))
                .or(() -> SourceFiles.describe(options, job.file(), hasModes));
    }

    private ImportedMap readFile() {
        Path opened = job.file();
        if (source.name().matches("\\w*") && !Files.isRegularFile(opened)) {
            throw new InputException("\"" + source.name() + "\" is neither a file nor a bundled map ("
                    + BundledMap.all().stream().map(BundledMap::id).collect(joining(", ")) + ")");
        }
        Optional<String> layer = source.file().layer();
        return Formats.open(opened, Archive.Choice.exactly(layer), job.progress(), job.log(), (file, members) -> {
            MapReader format = Formats.mapReaderFor(file, source);
            hasReadOsm = format instanceof OsmFormat;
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

        Path table = imported.trafficTable().get();
        job.warn("Took the travel times from " + table.getFileName() + " beside it.");
        LayerLoader loader = new LayerLoader(imported.map().network(), imported.crs(), job.progress());
        RoadMap timed = loader.withTraffic(imported.map(), table, traffic);
        ownTraffic = loader.reports();
        return imported.with(timed);
    }
}
