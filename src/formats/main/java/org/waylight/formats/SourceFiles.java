package org.waylight.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.waylight.engine.map.InputException;
import org.waylight.formats.graphs.CompanionFiles;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.options.MapSource;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.source.Origin;
import org.waylight.formats.source.RoadSource;

/** Takes down which file a map's roads were read from, and finds that file again unchanged. */
final class SourceFiles {
    private SourceFiles() {}

    /** The source for a file that has just been read; empty for a pipe, which cannot be read again. */
    static Optional<RoadSource> describe(OpenOptions options, Path file, boolean hasModes) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        String checksum = hasModes ? checksumOf(named(options, file).source()) : "";
        return Optional.of(sourceOf(options, file, hasModes, checksum));
    }

    /** The source for a regular file whose checksum is known. */
    static RoadSource sourceOf(OpenOptions options, Path file, boolean hasModes, String checksum) {
        return RoadSource.of(named(options, file), false, hasModes, checksum).withPaths(InputFile::absolute);
    }

    private static OpenOptions named(OpenOptions options, Path file) {
        MapSource given = options.source();
        return new OpenOptions(new MapSource(file.toString(), given.file(), given.roads()), options.layers());
    }

    /** The source where it is now: where it was, or else in the project's folder. It is an error if it has changed. */
    static RoadSource find(Origin origin) {
        RoadSource source = origin.source();
        if (source.isBundled()) {
            return source;
        }
        List<RoadSource> present = Stream.concat(
                        Stream.of(source),
                        origin.projectFolder().stream()
                                .map(folder ->
                                        source.withPaths(file -> folder.resolve(String.valueOf(file.getFileName())))))
                .filter(each -> Files.isRegularFile(Path.of(each.name())))
                .distinct()
                .toList();
        if (present.isEmpty()) {
            throw new InputException(source.name()
                    + ": the roads came from this file, and it is no longer there; put it back"
                    + (origin.projectFolder().isPresent() ? ", or beside the project," : "") + " to switch the mode");
        }
        return present.stream()
                .filter(each -> checksumOf(each.options().source()).equals(source.checksum()))
                .findFirst()
                .orElseThrow(() -> new InputException(present.get(0).name()
                        + ": this file has changed since the roads were read from it; put the earlier version back to "
                        + "switch the mode, or open it as a new map"));
    }

    /** Of the file, and of those that are read with it: a Shapefile's attributes and system, or a table of vertices. */
    private static String checksumOf(MapSource source) {
        Path file = Path.of(source.name());
        CRC32C checksum = new CRC32C();
        Stream.of(
                        Optional.of(file),
                        CompanionFiles.withExtension(file, ".shp", ".dbf"),
                        CompanionFiles.withExtension(file, ".shp", ".prj"),
                        source.roads().nodes().or(() -> CompanionFiles.nodesOf(file)))
                .flatMap(Optional::stream)
                .filter(Files::isRegularFile)
                .forEach(each -> InputFile.addTo(checksum, each));
        return Long.toHexString(checksum.getValue());
    }
}
