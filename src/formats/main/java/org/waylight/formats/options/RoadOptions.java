package org.waylight.formats.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.waylight.engine.map.TravelMode;

/**
 * How a file's content becomes roads. Each format uses the options that apply to it.
 *
 * @param mode decides which roads are open, and in which direction, where the file has access tags
 * @param join where drawn lines meet
 * @param unitMetres the metres in one unit of a graph's lengths, or of coordinates on a plane
 * @param safetyAttribute the attribute that holds a number for each road, higher being safer
 * @param nodes the vertices of an edge table, if they are not in a file beside it
 * @param areaTags the OpenStreetMap areas that become zones, each as "key=value" or as a key alone
 */
public record RoadOptions(
        Optional<TravelMode> mode,
        Join join,
        OptionalDouble unitMetres,
        Optional<String> safetyAttribute,
        Optional<Path> nodes,
        Optional<List<String>> areaTags,
        StreetOptions streets) {
    public static final RoadOptions DEFAULT = new RoadOptions(
            Optional.empty(),
            Join.AUTO,
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            StreetOptions.DEFAULT);

    public RoadOptions {
        areaTags = areaTags.map(List::copyOf);
    }

    public RoadOptions withMode(TravelMode chosen) {
        return new RoadOptions(Optional.of(chosen), join, unitMetres, safetyAttribute, nodes, areaTags, streets);
    }

    public RoadOptions withNodes(Optional<Path> file) {
        return new RoadOptions(mode, join, unitMetres, safetyAttribute, file, areaTags, streets);
    }

    public RoadOptions withSafetyAttribute(String name) {
        return new RoadOptions(mode, join, unitMetres, Optional.of(name), nodes, areaTags, streets);
    }
}
