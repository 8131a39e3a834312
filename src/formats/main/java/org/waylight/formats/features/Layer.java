package org.waylight.formats.features;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.waylight.engine.map.Point;
import org.waylight.formats.crs.Crs;
import org.waylight.formats.csv.CsvFeatureReader;
import org.waylight.formats.geopackage.GeoPackageReader;
import org.waylight.formats.io.FileKind;
import org.waylight.formats.io.Text;
import org.waylight.formats.shapefile.ShapefileReader;

/**
 * The features of a file, in the file's own coordinates.
 *
 * @param declared the system that the file names; it is looked up only if the user names none
 * @param isOrderUnknown whether nothing says which coordinate is which
 */
public record Layer(List<Feature> features, Supplier<Optional<Crs>> declared, boolean isOrderUnknown) {
    public Layer(List<Feature> features, Supplier<Optional<Crs>> declared) {
        this(features, declared, false);
    }

    /** Reads a Shapefile, a GeoPackage or else a table. */
    public static Layer read(Path file, FileKind kind, InputStream bytes, Selection keys, Consumer<String> warn)
            throws IOException {
        return (kind == FileKind.SHAPEFILE
                        ? ShapefileReader.read(file, bytes, warn)
                        : kind == FileKind.GEOPACKAGE
                                ? GeoPackageReader.read(file, keys)
                                : CsvFeatureReader.read(Text.decode(bytes.readAllBytes(), warn), keys.columns(), warn))
                .selected(keys);
    }

    public Layer selected(Selection keys) {
        return new Layer(keys.select(features), declared, isOrderUnknown);
    }

    /** If the order of the coordinates is unknown, the one that puts the middle point nearer to a place. */
    public Layer turnedToward(Point place) {
        List<Point> points = isOrderUnknown ? samplePoints() : List.of();
        Point middle = points.isEmpty() ? new Point(0, 0) : points.get(points.size() / 2);
        UnaryOperator<Point> swapped = point -> new Point(point.y(), point.x());
        return swapped.apply(middle).distanceTo(place) >= middle.distanceTo(place)
                ? this
                : new Layer(
                        features.stream()
                                .map(row -> new Feature(
                                        row.place(),
                                        row.form(),
                                        row.parts().stream()
                                                .map(part -> part.stream()
                                                        .map(swapped)
                                                        .toList())
                                                .toList(),
                                        row.attributes()))
                                .toList(),
                        declared);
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
