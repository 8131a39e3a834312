package org.waylight.formats.features;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.waylight.engine.map.Point;
import org.waylight.formats.crs.Crs;

/**
 * The features of a file, in the file's own coordinates.
 *
 * @param declared the coordinate system that the file names; a supplier, since looking it up is slow and may fail,
 *     and is not needed when the user names one
 * @param isAxisOrderUnknown whether nothing in the file says which coordinate is east and which is north
 */
public record Layer(List<Feature> features, Supplier<Optional<Crs>> declared, boolean isAxisOrderUnknown) {
    public Layer(List<Feature> features, Supplier<Optional<Crs>> declared) {
        this(features, declared, false);
    }

    Layer with(List<Feature> others) {
        return new Layer(others, declared, isAxisOrderUnknown);
    }

    /** Settles an unknown order of the axes by taking the one that puts the middle feature nearer to a place. */
    public Layer withAxesFitting(Point place) {
        List<Point> points = isAxisOrderUnknown ? samplePoints() : List.of();
        if (points.isEmpty()) {
            return this;
        }
        Point middle = points.get(points.size() / 2);
        if (swapped(middle).distanceTo(place) >= middle.distanceTo(place)) {
            return this;
        }
        return new Layer(features.stream().map(Layer::swapped).toList(), declared);
    }

    /** Whether at least half of the positions could be longitude and latitude, in either order. */
    public boolean looksLikeDegrees() {
        List<Point> points = samplePoints();
        long inRange = points.stream()
                .filter(point -> Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 180)
                .count();
        return 2 * inRange >= points.size();
    }

    /** The first point of each feature that has a position. */
    public List<Point> samplePoints() {
        return features.stream()
                .filter(feature -> !feature.parts().isEmpty())
                .map(feature -> feature.parts().get(0).get(0))
                .toList();
    }

    private static Feature swapped(Feature feature) {
        List<List<Point>> parts = feature.parts().stream()
                .map(part -> part.stream().map(Layer::swapped).toList())
                .toList();
        return new Feature(feature.place(), feature.form(), parts, feature.attributes());
    }

    private static Point swapped(Point point) {
        return new Point(point.y(), point.x());
    }
}
