package org.waylight.render.basemap;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;
import org.waylight.engine.map.RoadMap;

/** The registered {@link MapLayer}s. */
public final class MapLayers {
    private static final List<MapLayer> ALL =
            ServiceLoader.load(MapLayer.class, MapLayer.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private static final List<MapLayer> BOTTOM_UP = ALL.stream()
            .sorted(Comparator.comparing(MapLayer::depth).thenComparingInt(layer -> -ALL.indexOf(layer)))
            .toList();

    private MapLayers() {}

    /** In the order of their registration, which is the order in which the window lists them. */
    public static List<MapLayer> all() {
        return ALL;
    }

    /** Those that a map is first shown with. */
    public static Set<MapLayer> usualOn(RoadMap map) {
        return ALL.stream().filter(layer -> layer.isUsualOn(map)).collect(Collectors.toSet());
    }

    /** The layers with these ids. An id that is not known is passed over. */
    public static Set<MapLayer> withIds(Collection<String> ids) {
        return ALL.stream().filter(layer -> ids.contains(layer.id())).collect(Collectors.toSet());
    }

    static List<MapLayer> bottomUp() {
        return BOTTOM_UP;
    }
}
