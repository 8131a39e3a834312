package org.waylight.formats.options;

import java.util.Optional;

/**
 * The POIs that replace a map's own: those of a file, followed by random ones.
 *
 * @param scatterPerVertex how many random POIs there are for each vertex, from 0 to 1
 * @param seed decides where the random POIs lie
 */
public record PoiOptions(Optional<LayerFile> file, double scatterPerVertex, int seed) {
    public static final int DEFAULT_SEED = 1;

    public static PoiOptions from(LayerFile file) {
        return new PoiOptions(Optional.of(file), 0, DEFAULT_SEED);
    }

    public static PoiOptions scattered(double perVertex) {
        return new PoiOptions(Optional.empty(), perVertex, DEFAULT_SEED);
    }
}
