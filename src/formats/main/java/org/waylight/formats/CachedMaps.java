package org.waylight.formats;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.waylight.engine.map.Packer;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Units;
import org.waylight.engine.map.Unpacker;
import org.waylight.formats.cache.MapCache;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.options.Column;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.osm.PackedOsmMap;
import org.waylight.formats.report.ImportReport;
import org.waylight.formats.source.Origin;
import org.waylight.formats.source.RoadSource;

/** Takes the maps of OpenStreetMap files from a {@link MapCache}, and puts those that it lacks into it. */
final class CachedMaps {
    private CachedMaps() {}

    /** Gives what a {@link MapLoader} would for a source that is no bundled map, or whose name a file has too. */
    static OpenedMap load(MapCache cache, OpenOptions options, Progress progress) {
        Path file = InputFile.pathOf(options.source().name());
        Optional<MapCache.Entry> entry = cache.entryFor(file, readingOf(options));
        Optional<Unpacker> stored = entry.isPresent() ? entry.get().read() : Optional.empty();
        if (stored.isPresent()) {
            return unpack(stored.get(), options, file);
        }
        MapLoader loader = new MapLoader(options, progress);
        OpenedMap opened = loader.load();
        if (entry.isPresent()
                && loader.hasReadOsm()
                && options.source().roads().nodes().isEmpty()) {
            entry.get().store(out -> pack(opened, out));
        }
        return opened;
    }

    /** All that reading depends on besides the file. The warnings give lengths in the user's units. */
    private static List<Object> readingOf(OpenOptions options) {
        LayerOptions used = RoadSource.of(options, false, true, "").options().layers();
        return List.of(
                options.source().file(),
                options.source().roads(),
                used.traffic(),
                used.scoring(),
                options.layers().pois().isEmpty(),
                Units.system());
    }

    private static void pack(OpenedMap opened, Packer out) {
        PackedOsmMap.pack(opened.map(), out);
        ImportReport report = opened.reports().get(0);
        out.texts(report.file())
                .list(report.columns().entrySet(), column -> out.constant(column.getKey())
                        .texts(column.getValue()))
                .list(report.leftOut(), left -> out.texts(Long.toString(left.count()), left.noun(), left.cause()))
                .texts(report.notes().toArray(String[]::new))
                .texts(report.warnings().toArray(String[]::new))
                .texts(opened.origin().orElseThrow().source().checksum());
    }

    private static OpenedMap unpack(Unpacker in, OpenOptions options, Path file) {
        RoadMap map = PackedOsmMap.unpack(in, options.layers().scoring().applyTo(Scoring.DEFAULT));
        String name = in.text();
        Map<Column, String> columns = new EnumMap<>(Column.class);
        for (int left = in.number(); left > 0; left--) {
            columns.put(in.constant(Column.values()), in.text());
        }
        List<ImportReport.LeftOut> leftOut = in.list(() -> {
            String[] words = in.texts();
            return new ImportReport.LeftOut(Long.parseLong(words[0]), words[1], words[2]);
        });
        ImportReport report = new ImportReport(
                name,
                FileRole.ROADS,
                Collections.unmodifiableMap(columns),
                leftOut,
                List.of(in.texts()),
                List.of(in.texts()),
                Optional.empty());
        return new OpenedMap(
                map,
                Crs.DEGREES,
                Optional.of(map.mode()),
                report.warnings(),
                List.of(report),
                Optional.empty(),
                Optional.of(Origin.of(SourceFiles.sourceOf(options, file, true, in.text()), map)));
    }
}
