package org.waylight.engine.trace;

import java.util.List;
import org.waylight.engine.map.Point;

/** Something that a {@link Note} draws on the map. */
public record Figure(Kind kind, List<Point> points) {
    /** How its points are drawn. */
    public enum Kind {
        /** A line that stands out. */
        LINE,
        /** An area that is ruled out. */
        SHADE,
        /** An area that fades into the background. */
        DIM,
        /** A cross at each point. */
        CROSSES
    }
}
