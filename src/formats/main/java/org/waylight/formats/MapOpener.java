package org.waylight.formats;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.formats.io.Progress;
import org.waylight.formats.layers.LayerLoader;
import org.waylight.formats.layers.ZoneLayer;
import org.waylight.formats.options.ContextFile;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;
import org.waylight.formats.options.ZoneOptions;
import org.waylight.formats.report.ImportReport;

/**
 * Opens maps and puts layers on them, for the window and the command line alike. Any fault in a file is an {@link
 * InputException}. Interrupting the thread cancels the work.
 */
public final class MapOpener {

    private MapOpener() {}

    /** Opens a file or a bundled map with no options. */
    public static OpenedMap open(String name) {
        return open(OpenOptions.of(name), Progress.SILENT);
    }

    public static OpenedMap open(OpenOptions options, Progress progress) {
        OpenedMap roads = inChosenMode(MapLoader.load(options, progress), options, progress);
        OpenedMap whole = addLayers(roads, options.layers(), progress);
        List<String> warnings = Stream.concat(whole.warnings().stream(), roads.warnings().stream())
                .toList();
        return new OpenedMap(
                whole.map(), whole.crs(), whole.mode(), warnings, whole.reports(), roads.snapshot(), whole.origin());
    }

    /** Puts layers on an open map, and scores it again if need be. The result has only the new warnings. */
    public static OpenedMap addLayers(OpenedMap opened, LayerOptions layers, Progress progress) {
        RoadMap map = opened.map();
        LayerLoader loader = new LayerLoader(map.network(), opened.crs(), progress);
        if (layers.pois().isPresent()) {
            map = map.withPois(pois(map.network(), layers.pois().get(), loader));
        }
        // Zones come before the choice of kinds, so that they may lie round POIs that are not searched for.
        if (layers.zones().isPresent()) {
            map = map.withZones(zones(map, layers.zones().get(), loader));
        }
        if (layers.poiKinds().isPresent()) {
            List<String> kinds = layers.poiKinds().get();
            Kinds.requireKnown("POI", kinds, map.pois().kinds().keySet());
            map = map.withOnlyPois(poi -> kinds.contains(poi.kind()));
        }
        if (layers.incidents().isPresent()) {
            map = map.withIncidents(loader.incidents(layers.incidents().get()));
        }
        if (layers.boundary().isPresent()) {
            if (map.incidents().isEmpty()) {
                throw new InputException(
                        "a boundary says where incidents were recorded, and this map has no incidents");
            }
            map = map.withIncidents(
                    map.incidents().within(loader.boundary(layers.boundary().get())));
        }
        if (layers.homes().isPresent()) {
            map = map.withHomes(loader.homes(layers.homes().get()));
        }
        if (layers.traffic().file().isPresent()) {
            map = loader.withTraffic(map, layers.traffic().file().get(), layers.traffic());
        }
        for (ContextFile context : layers.context()) {
            map = loader.withContext(map, context);
        }
        List<String> ofScoring = new ArrayList<>();
        map = ScoringStep.apply(map, layers, progress, ofScoring::add);
        List<String> warnings = Stream.concat(ofScoring.stream(), LayerLoader.warningsOf(loader.reports()).stream())
                .toList();
        Map<FileRole, ImportReport> reports = new EnumMap<>(FileRole.class);
        opened.reports().forEach(report -> reports.put(report.role(), report));
        layers.incidents().ifPresent(replaced -> reports.remove(FileRole.BOUNDARY));
        layers.pois().ifPresent(replaced -> reports.remove(FileRole.POIS));
        layers.zones().ifPresent(replaced -> reports.remove(FileRole.ZONES));
        loader.reports().forEach(report -> reports.put(report.role(), report));
        if (layers.boundary().isPresent() || layers.incidents().isPresent()) {
            reports.computeIfPresent(
                    layers.boundary().isPresent() ? FileRole.BOUNDARY : FileRole.INCIDENTS,
                    (role, report) -> report.withWarningsFirst(ofScoring));
        }
        return new OpenedMap(
                map,
                opened.crs(),
                opened.mode(),
                warnings,
                List.copyOf(reports.values()),
                Optional.empty(),
                opened.origin().map(origin -> origin.with(layers)));
    }

    /** A project opens in the mode that it was saved in, and is switched if another was chosen. */
    private static OpenedMap inChosenMode(OpenedMap loaded, OpenOptions options, Progress progress) {
        return options.source()
                .roads()
                .mode()
                .filter(mode -> mode != loaded.map().mode())
                .map(mode -> ModeSwitch.to(mode, loaded, progress))
                .orElse(loaded);
    }

    private static List<Poi> pois(Network network, PoiOptions options, LayerLoader loader) {
        List<Poi> random = RandomPois.scatter(network, options.scatterPerVertex(), options.seed());
        List<Poi> fromFile = options.file().map(loader::pois).orElse(List.of());
        return Stream.concat(fromFile.stream(), random.stream()).toList();
    }

    private static List<Zone> zones(RoadMap map, ZoneOptions options, LayerLoader loader) {
        if (options instanceof ZoneOptions.AroundPois around) {
            Kinds.requireKnown("POI", around.kinds(), map.pois().kinds().keySet());
            return ZoneLayer.around(map, around.kinds(), around.radiusMetres());
        }
        return loader.zones((ZoneOptions.FromFile) options);
    }
}
