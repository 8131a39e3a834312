package org.waylight.formats;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Snap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.zones.ZoneShape;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.features.Feature;
import org.waylight.formats.features.Layer;
import org.waylight.formats.features.Selection;
import org.waylight.formats.io.Archive;
import org.waylight.formats.io.FileKind;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.layers.PoiTable;
import org.waylight.formats.layers.PointLayer;
import org.waylight.formats.layers.TrafficImport;
import org.waylight.formats.layers.ZoneLayer;
import org.waylight.formats.options.FileRole;
import org.waylight.formats.options.LayerFile;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;
import org.waylight.formats.options.TrafficOptions;
import org.waylight.formats.options.TrafficUnit;
import org.waylight.formats.options.ZoneOptions;

/**
 * Carries out an {@code open} request, for the window and the command line alike. Interrupting the thread cancels it.
 * Any fault in a file is an {@link InputException}.
 */
public final class MapOpener {

    private MapOpener() {}

    /** Opens a file or a bundled map with no options. */
    public static OpenedMap open(String name) {
        return open(OpenOptions.of(name), Progress.SILENT);
    }

    public static OpenedMap open(OpenOptions options, Progress progress) {

        OpenedMap roads = new RoadSource(options, progress).read();
        OpenedMap opened = addLayers(roads, options.layers(), progress);
        return new OpenedMap(
                opened.map(),
                opened.crs(),
                opened.mode(),
                Stream.concat(roads.warnings().stream(), opened.warnings().stream())
                        .toList(),
                roads.snapshot());
    }

    /**
     * Applies a request's keys for POIs, zones, incidents, traffic and scoring to an open map. The warnings are the new
     * ones only.
     */
    public static OpenedMap addLayers(OpenedMap opened, LayerOptions layers, Progress progress) {
        List<String> warnings = new ArrayList<>();
        RoadMap map = opened.map();
        Scoring scoring = layers.scoring().applyTo(map.safety().scoring());
        if (layers.pois().isPresent()) {
            PoiOptions chosen = layers.pois().get();
            List<Poi> pois =
                    new ArrayList<>(RandomPois.scatter(map.network(), chosen.scatterPerVertex(), chosen.seed()));
            chosen.file().ifPresent(file -> pois.addAll(0, readPois(opened, file, progress, warnings)));
            map = map.withPois(pois);
        }
        if (layers.zones().orElse(null) instanceof ZoneOptions.FromFile zones) {
            map = map.withZones(readZones(opened, zones, progress, warnings));
        } else if (layers.zones().orElse(null) instanceof ZoneOptions.AroundPois around) {
            requireKnown("POI", around.kinds(), map.pois().kinds().keySet());
            map = map.withZones(ZoneLayer.around(map, around.kinds(), around.radiusMetres()));
        }
        if (layers.poiKinds().isPresent()) {
            List<String> kinds = layers.poiKinds().get();
            requireKnown("POI", kinds, map.pois().kinds().keySet());
            map = map.withOnlyPois(poi -> kinds.contains(poi.kind()));
        }
        if (layers.incidents().isPresent()) {
            map = map.withIncidents(readPoints(
                    opened, layers.incidents().get(), FileRole.INCIDENTS, progress, warnings, PointLayer::incidents));
        }
        if (layers.traffic().file().isPresent()) {
            map = withTraffic(map, layers.traffic().file().get(), layers.traffic(), progress, warnings);
        }
        if (layers.scoring().weights().isPresent()) {
            requireKnown(
                    "incident",
                    scoring.weights().keySet(),
                    map.incidents().kinds().keySet());
        }
        if (scoring.hours() != Scoring.Hours.ALL && !map.incidents().haveTimes()) {
            warnings.add("No incident has a time of day, so the hours change nothing.");
        }
        if (layers.incidents().isPresent()
                || !scoring.equals(map.safety().scoring())
                || layers.scoring().levels().orElse(map.safety().levels())
                        != map.safety().levels()) {
            progress.update("Scoring roads", Progress.UNKNOWN);
            map = Scorer.score(map, scoring);
        }
        return new OpenedMap(map, opened.crs(), opened.mode(), warnings);
    }

    static RoadMap withTraffic(
            RoadMap map, Path file, TrafficOptions traffic, Progress progress, List<String> warnings) {
        Consumer<String> warn = warning -> warnings.add(file.getFileName() + ": " + warning);
        Optional<TrafficUnit> unit = traffic.unit();
        Selection keys = Selection.of(traffic.options(), FileRole.TRAFFIC);
        return Archive.read(
                file,
                keys.layer(),
                false,
                warn,
                (member, layers) -> InputFile.read(member, progress, bytes -> {
                    if (FileKind.of(bytes) != FileKind.TABLE) {
                        throw new InputException("traffic is read from a table such as CSV, and this is none");
                    }
                    return TrafficImport.apply(
                            map,
                            keys.select(Text.decode(bytes.readAllBytes(), warn)),
                            String.valueOf(file.getFileName()),
                            unit,
                            warn);
                }));
    }

    private static List<Poi> readPois(OpenedMap opened, LayerFile file, Progress progress, List<String> warnings) {
        Selection keys = Selection.of(file.options(), FileRole.POIS);
        Optional<List<Poi>> placed = Archive.read(
                file.path(),
                keys.layer(),
                false,
                warning -> {},
                (member, layers) -> InputFile.read(
                        member,
                        progress,
                        bytes -> FileKind.of(bytes) == FileKind.TABLE
                                        && keys.columns().isEmpty()
                                ? PoiTable.read(
                                        keys.select(Text.decode(bytes.readAllBytes(), warning -> {})),
                                        opened.map().network())
                                : Optional.empty()));
        return placed.orElseGet(() -> readPoints(opened, file, FileRole.POIS, progress, warnings, PointLayer::pois));
    }

    private static List<Zone> readZones(
            OpenedMap opened, ZoneOptions.FromFile chosen, Progress progress, List<String> warnings) {
        Network network = opened.map().network();
        OptionalDouble radius = chosen.radiusMetres();
        return readLayer(opened, chosen.file(), FileRole.ZONES, progress, warnings, (features, crs, warn) -> {
            List<Zone> zones = new ZoneLayer(network.projection(), crs, radius).read(features, warn);
            if (zones.isEmpty()) {
                throw new InputException("there are no zones in it: it has no polygons and no points");
            }
            Bounds roads = network.junctions().bounds();
            if (network.roadCount() > 0
                    && zones.stream().noneMatch(zone -> ZoneShape.of(zone, network.projection())
                            .bounds()
                            .overlaps(roads))) {
                throw Snap.tooFar(network, zones.get(0).centre(), Snap.DEFAULT_LIMIT_METRES)
                        .in("no zone is on this map; for \"" + zones.get(0).id() + "\"");
            }
            return zones;
        });
    }

    private static <T> T readPoints(
            OpenedMap opened,
            LayerFile source,
            FileRole key,
            Progress progress,
            List<String> warnings,
            Function<PointLayer, T> role) {
        return readLayer(
                opened,
                source,
                key,
                progress,
                warnings,
                (features, crs, warn) ->
                        role.apply(new PointLayer(opened.map().network(), features, crs, warn).requireSomeOnMap()));
    }

    private interface Role<T> {
        T of(List<Feature> features, Crs crs, Consumer<String> warn);
    }

    private static <T> T readLayer(
            OpenedMap opened, LayerFile source, FileRole key, Progress progress, List<String> warnings, Role<T> role) {
        Path file = source.path();
        Consumer<String> warn = warning -> warnings.add(file.getFileName() + ": " + warning);
        Selection keys = Selection.of(source.options(), key);
        Network network = opened.map().network();
        return Archive.read(
                file,
                keys.layer(),
                false,
                warn,
                (member, layers) -> InputFile.read(member, progress, bytes -> {
                    Layer layer = Layers.read(member, FileKind.of(bytes), bytes, keys, warn)
                            .turnedToward(network.projection()
                                    .unproject(network.junctions().bounds().centre()));
                    return role.of(layer.features(), keys.crs().orElseGet(() -> crsOf(layer, opened.crs())), warn);
                }));
    }

    /** Points that name no system are in degrees if they look it, and else in the system of the map's own file. */
    private static Crs crsOf(Layer layer, Crs ofMap) {
        if (!ofMap.onEarth()) {
            return ofMap;
        }
        Crs crs = layer.declared().get().orElse(layer.looksLikeDegrees() ? Crs.DEGREES : ofMap);
        if (crs == Crs.DEGREES && !layer.looksLikeDegrees()) {
            throw new InputException(
                    "its coordinates are not degrees and it does not say what they are; " + Crs.ADVICE);
        }
        return crs;
    }

    private static void requireKnown(String what, Collection<String> kinds, Set<String> known) {
        for (String kind : kinds) {
            if (!known.contains(kind)) {
                throw new InputException("no " + what + " is of the kind \"" + kind + "\""
                        + (known.isEmpty()
                                ? ""
                                : "; the commonest kinds are "
                                        + known.stream().limit(8).collect(joining(", "))));
            }
        }
    }
}
