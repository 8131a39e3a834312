package org.waylight.formats.source;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.options.LayerOptions;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.TrafficOptions;

/**
 * The bundled map or the file that a map's roads were read from.
 *
 * @param options its name, which for a file is an absolute path, and how it was read. Of the layers they hold only what
 *     the reading itself uses: the number of levels, and the options for a table of traffic beside the file.
 * @param hasModes whether it gives each mode of travel its own roads
 * @param checksum of a file that has modes, as it was read; else empty
 */
public record RoadSource(OpenOptions options, boolean isBundled, boolean hasModes, String checksum) {
    /** The source that some options name, for which any path must be absolute. The other layers are left out. */
    public static RoadSource of(OpenOptions given, boolean isBundled, boolean hasModes, String checksum) {
        TrafficOptions traffic = given.layers().traffic();
        LayerOptions layers = LayerOptions.NONE
                .withTraffic(traffic.file().isEmpty() ? traffic : TrafficOptions.NONE)
                .withScoring(given.layers().scoring().onlyLevels());
        return new RoadSource(new OpenOptions(given.source(), layers), isBundled, hasModes, checksum);
    }

    /** The id of the bundled map, or the path of the file. */
    public String name() {
        return options.source().name();
    }

    /** The same source with other paths for its file, and for its table of vertices if it names one. */
    public RoadSource withPaths(UnaryOperator<Path> change) {
        if (isBundled) {
            return this;
        }
        MapSource source = options.source();
        MapSource moved = new MapSource(
                change.apply(InputFile.pathOf(name())).toString(),
                source.file(),
                source.roads().withNodes(source.roads().nodes().map(change)));
        return new RoadSource(new OpenOptions(moved, options.layers()), false, hasModes, checksum);
    }
}
