package org.waylight.render.basemap;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.waylight.engine.map.FeatureKind;
import org.waylight.engine.map.PlaceMark;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.labels.LabelSource;

/**
 * The places that are not searched for, as faint icons that help to tell where one is. They are the base map's places,
 * the kinds that are turned off, and all places while the {@link PlacesLayer} is off.
 */
public record OtherPlacesLayer() implements MapLayer {
    public static final OtherPlacesLayer LAYER = new OtherPlacesLayer();

    @Override
    public String id() {
        return "other_places";
    }

    @Override
    public String title() {
        return "Other places";
    }

    @Override
    public Depth depth() {
        return Depth.LABELS;
    }

    @Override
    public boolean isUsualOn(RoadMap map) {
        return true;
    }

    @Override
    public List<LabelSource> labels(Backdrop backdrop, double scale) {
        if (scale < PlaceLabels.SCALE_PER_RANK) {
            return List.of();
        }
        RoadMap map = backdrop.map();
        List<PlaceMark> own = PlacesLayer.marksOf(map);
        List<PlaceMark> places = new ArrayList<>();
        map.baseMap()
                .features(FeatureKind.PLACE)
                .forEach(place -> places.add(new PlaceMark(place.bounds().centre(), place.name(), place.category())));
        Set<List<String>> onBaseMap = identitiesOf(places);
        Stream.concat(map.unsoughtPlaces().stream(), own.stream())
                .filter(place -> !onBaseMap.contains(identityOf(place)))
                .forEach(places::add);
        Set<List<String>> sought = backdrop.shows(PlacesLayer.LAYER) ? identitiesOf(own) : Set.of();
        places.removeIf(place -> sought.contains(identityOf(place)));
        // A bare dot would tell nothing.
        places.removeIf(place -> PlaceIcon.of(place.kind()).glyph().isEmpty());
        return List.of(new PlaceLabels(places, false, backdrop, scale));
    }

    /** A POI has been moved onto a road, so it is known on the base map by its name and its kind. */
    private static List<String> identityOf(PlaceMark place) {
        return List.of(place.name(), place.kind());
    }

    private static Set<List<String>> identitiesOf(List<PlaceMark> places) {
        return places.stream().map(OtherPlacesLayer::identityOf).collect(toSet());
    }
}
