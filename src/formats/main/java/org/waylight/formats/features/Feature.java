package org.waylight.formats.features;

import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;

/**
 * One row of a layer: a geometry and its attributes.
 *
 * @param place where it stands in its file, for messages, as in "line 12" or "feature 3"
 * @param parts its lines or rings, or a list of one point for each of its points; empty if it has no position
 */
public record Feature(String place, Form form, List<List<Point>> parts, Attributes attributes) {
    /** The kind of its geometry. */
    public enum Form {
        POINT,
        LINE,
        AREA
    }

    public Feature with(Attributes others) {
        return new Feature(place, form, parts, others);
    }

    /** The point that stands for it as a POI or an incident: the middle of the bounds of its first part. */
    public Point centre() {
        return Bounds.of(parts.get(0)).centre();
    }
}
