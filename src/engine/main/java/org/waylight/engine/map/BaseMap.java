package org.waylight.engine.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * The city round a map's roads: its water, parks, buildings, railways and the names of its districts. It is only drawn,
 * and no search reads it. Immutable.
 *
 * <p>Each kind of feature has a spatial index of its own, built on first use, so that a view which is too far out for
 * buildings pays nothing for them.
 */
public final class BaseMap {
    public static final BaseMap NONE = new BaseMap(List.of(), Optional.empty());

    private final Lazy<Contents> contents;
    private final Optional<Bounds> extent;

    private record Contents(
            List<MapFeature> features,
            Map<FeatureKind, List<MapFeature>> byKind,
            Map<FeatureKind, Lazy<HPRtree>> trees) {
        static Contents of(List<MapFeature> features) {
            Contents made = new Contents(
                    List.copyOf(features), new EnumMap<>(FeatureKind.class), new EnumMap<>(FeatureKind.class));
            features.forEach(feature -> made.byKind
                    .computeIfAbsent(feature.kind(), kind -> new ArrayList<>())
                    .add(feature));
            made.byKind.forEach((kind, some) -> made.trees.put(kind, new Lazy<>(() -> treeOf(some))));
            return made;
        }
    }

    /** @param extent the area that its source covers, if that is known */
    public BaseMap(List<MapFeature> features, Optional<Bounds> extent) {
        Contents made = Contents.of(features);
        contents = new Lazy<>(() -> made);
        this.extent = extent;
    }

    /** One whose features are asked for when they are first needed. */
    BaseMap(Supplier<List<MapFeature>> features, Optional<Bounds> extent) {
        contents = new Lazy<>(() -> Contents.of(features.get()));
        this.extent = extent;
    }

    public List<MapFeature> features() {
        return contents.get().features;
    }

    public List<MapFeature> features(FeatureKind kind) {
        return Collections.unmodifiableList(contents.get().byKind.getOrDefault(kind, List.of()));
    }

    /** The edge of the map, at which the sea and all other features end. */
    public Optional<Bounds> extent() {
        return extent;
    }

    public int buildingCount() {
        return features(FeatureKind.BUILDING).size();
    }

    /** The areas of water, the sea among them. */
    public int waterCount() {
        return features(FeatureKind.SEA).size() + features(FeatureKind.WATER).size();
    }

    /** The parks and the woods. */
    public int greenCount() {
        return features(FeatureKind.PARK).size() + features(FeatureKind.WOOD).size();
    }

    /** The features of a kind whose bounding boxes meet an area. Any two come in the same order for every area. */
    public List<MapFeature> featuresIn(FeatureKind kind, Bounds area) {
        List<MapFeature> found = new ArrayList<>();
        Lazy<HPRtree> tree = contents.get().trees.get(kind);
        if (tree != null) {
            tree.get().query(envelopeOf(area), feature -> found.add((MapFeature) feature));
        }
        return found;
    }

    /** A version with the features of another too. It covers what either does. */
    public BaseMap plus(BaseMap other) {
        return new BaseMap(
                Stream.concat(features().stream(), other.features().stream()).toList(),
                Stream.concat(extent.stream(), other.extent.stream()).reduce(Bounds::with));
    }

    private static HPRtree treeOf(List<MapFeature> features) {
        HPRtree tree = new HPRtree();
        features.forEach(feature -> tree.insert(envelopeOf(feature.bounds()), feature));
        tree.build();
        return tree;
    }

    private static Envelope envelopeOf(Bounds area) {
        return new Envelope(area.minX(), area.maxX(), area.minY(), area.maxY());
    }
}
