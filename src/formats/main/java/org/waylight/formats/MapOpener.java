package org.waylight.formats;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.Zone;
import org.waylight.engine.scoring.Scorer;
import org.waylight.formats.io.Progress;
import org.waylight.formats.layers.LayerLoader;
import org.waylight.formats.layers.ZoneLayer;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;
import org.waylight.formats.options.ZoneOptions;

/**
 * Opens maps and puts layers on them, for the window and the command line alike. Any fault in a file is an {@link
 * InputException}. Interrupting the thread cancels the work.
 */
public final class MapOpener {
    private static final int KINDS_SUGGESTED = 8;

    private MapOpener() {}

    /** Opens a file or a bundled map with no options. */
    public static OpenedMap open(String name) {
        return open(OpenOptions.of(name), Progress.SILENT);
    }

    public static OpenedMap open(OpenOptions options, Progress progress) {
        OpenedMap roads = new MapLoader(options, progress).load();
        OpenedMap whole = addLayers(roads, options.layers(), progress);
        List<String> warnings = Stream.concat(roads.warnings().stream(), whole.warnings().stream())
                .toList();
        return new OpenedMap(whole.map(), whole.crs(), whole.mode(), warnings, roads.snapshot());
    }

    /** Puts layers on an open map, and scores it again if need be. The result has only the new warnings. */
    public static OpenedMap addLayers(OpenedMap opened, LayerOptions layers, Progress progress) {
        List<String> warnings = new ArrayList<>();
        RoadMap map = opened.map();
        Scoring scoring = layers.scoring().applyTo(map.safety().scoring());
        LayerLoader loader = new LayerLoader(map.network(), opened.crs(), progress, warnings::add);
        if (layers.pois().isPresent()) {
            map = map.withPois(pois(map.network(), layers.pois().get(), loader));
        }
        // Zones come before the choice of kinds, so that they may lie round POIs that are not searched for.
        if (layers.zones().isPresent()) {
            map = map.withZones(zones(map, layers.zones().get(), loader));
        }
        if (layers.poiKinds().isPresent()) {
            List<String> kinds = layers.poiKinds().get();
            requireKnown("POI", kinds, map.pois().kinds().keySet());
            map = map.withOnlyPois(poi -> kinds.contains(poi.kind()));
        }
        if (layers.incidents().isPresent()) {
            map = map.withIncidents(loader.incidents(layers.incidents().get()));
        }
        if (layers.traffic().file().isPresent()) {
            map = loader.withTraffic(map, layers.traffic().file().get(), layers.traffic());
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
        if (needsScoring(map.safety(), layers, scoring)) {
            progress.update("Scoring roads", Progress.UNKNOWN);
            map = Scorer.score(map, scoring);
        }
        return new OpenedMap(map, opened.crs(), opened.mode(), warnings);
    }

    private static List<Poi> pois(Network network, PoiOptions options, LayerLoader loader) {
        List<Poi> random = RandomPois.scatter(network, options.scatterPerVertex(), options.seed());
        List<Poi> fromFile = options.file().map(loader::pois).orElse(List.of());
        return Stream.concat(fromFile.stream(), random.stream()).toList();
    }

    private static List<Zone> zones(RoadMap map, ZoneOptions options, LayerLoader loader) {
        if (options instanceof ZoneOptions.AroundPois around) {
            requireKnown("POI", around.kinds(), map.pois().kinds().keySet());
            return ZoneLayer.around(map, around.kinds(), around.radiusMetres());
        }
        return loader.zones((ZoneOptions.FromFile) options);
    }

    /** A plain map may have another number of levels than its scoring says, so the two are compared apart. */
    private static boolean needsScoring(Safety current, LayerOptions layers, Scoring scoring) {
        return layers.incidents().isPresent()
                || !scoring.equals(current.scoring())
                || layers.scoring().levels().orElse(current.levels()) != current.levels();
    }

    private static void requireKnown(String what, Collection<String> kinds, Set<String> known) {
        for (String kind : kinds) {
            if (!known.contains(kind)) {
                String commonest = known.stream().limit(KINDS_SUGGESTED).collect(joining(", "));
                throw new InputException("no " + what + " is of the kind \"" + kind + "\""
                        + (known.isEmpty() ? "" : "; the commonest kinds are " + commonest));
            }
        }
    }
}
