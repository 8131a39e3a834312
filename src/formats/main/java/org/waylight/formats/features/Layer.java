package org.waylight.formats.features;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.io.FileKind;
import org.waylight.formats.io.Json;
import org.waylight.formats.io.Text;

/**
 * The features of a file, in the file's own coordinates.
 *
 * @param declared the system that the file names; it is looked up only if the user names none
 */
public record Layer(List<Feature> features, Supplier<Optional<Crs>> declared) {
    /** Reads any kind of file that holds features. */
    public static Layer read(Path file, FileKind kind, InputStream bytes, Consumer<String> warn) throws IOException {
        return switch (kind) {
            case SHAPEFILE -> ShapefileReader.read(file, bytes, warn);
            case JSON -> GeoJsonReader.read(Json.parse(Text.decode(bytes.readAllBytes(), warn)));
            case TABLE -> TableReader.read(Text.decode(bytes.readAllBytes(), warn), warn);
            case XML, OSM_PBF ->
                throw new InputException("points are read from CSV, GeoJSON or a Shapefile, and this is none of them");
        };
    }

    /** Whether most positions could be longitude and latitude, in either order. */
    public boolean looksLikeDegrees() {
        List<Point> points = samplePoints();
        return 2
                        * points.stream()
                                .filter(point -> Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 180)
                                .count()
                >= points.size();
    }

    /** One point of each feature that has any. */
    public List<Point> samplePoints() {
        return features.stream()
                .filter(feature -> !feature.parts().isEmpty())
                .map(feature -> feature.parts().get(0).get(0))
                .toList();
    }
}
