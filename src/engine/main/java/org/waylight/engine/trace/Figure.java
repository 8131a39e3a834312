package org.waylight.engine.trace;

import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;

/** Something that a {@link Note} draws on the map: points, or stretches of road. */
public record Figure(Kind kind, List<Point> points, List<Leg> legs) {
    /** What it is, which decides how it is drawn. */
    public enum Kind {
        /** A line that stands out. */
        LINE,
        /** Roads that are the answer, drawn as the path to a place is. */
        PATH,
        /** Shortcuts, each an arc from one point to the next of a pair. */
        SHORTCUTS,
        /** A circle round the first point and through the second, within which all has been looked at. */
        RADIUS,
        /** The point at which two searches met. */
        MEETING,
        /** An area that is ruled out. */
        SHADE,
        /** An area that fades into the background. */
        DIM,

        /** Marks on points that are removed or ruled out. */
        CROSSES,

        /** Rings round the points that matter at this step. */
        RINGS,

        /** The way that a moving client takes. */
        TRIP,

        /** The roads within range of a client. */
        RANGE,

        /** A safe region. */
        REGION,

        /** Exits that still belong to their safe region. */
        INCLUSIVE_EXITS,

        /** Exits that are the first points outside it. */
        EXCLUSIVE_EXITS,

        /** Where a moving client is. */
        CLIENT
    }

    public Figure(Kind kind, List<Point> points) {
        this(kind, points, List.of());
    }

    /** The stretches of road in those of some figures that are of one kind. */
    public static List<Leg> legsOf(Kind kind, List<Figure> figures) {
        return figures.stream()
                .filter(figure -> figure.kind == kind)
                .flatMap(figure -> figure.legs.stream())
                .toList();
    }

    public static Figure onRoads(Kind kind, List<Leg> legs) {
        return new Figure(kind, List.of(), legs);
    }
}
