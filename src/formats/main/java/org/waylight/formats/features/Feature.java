package org.waylight.formats.features;

import java.util.List;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;

/**
 * One row of a layer.
 *
 * @param place where it is in its file, for messages: "line 12", "feature 3"
 * @param parts its lines or rings, or its points one to a part; empty if it has no position
 */
public record Feature(String place, Form form, List<List<Point>> parts, Attributes attributes) {
    /** The kind of its geometry. */
    public enum Form {
        POINT,
        LINE,
        AREA
    }

    /** One point to stand for it: itself, or the middle of its first part's extent. */
    public Point centre() {
        return Bounds.of(parts.get(0)).centre();
    }
}
