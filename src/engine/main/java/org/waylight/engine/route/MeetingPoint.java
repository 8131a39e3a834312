package org.waylight.engine.route;

import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.engine.trace.Figure;

/** Where the two searches of a run met on its route. */
public record MeetingPoint(Point point) {
    /** It as it is drawn. */
    public Figure figure() {
        return new Figure(Figure.Kind.MEETING, List.of(point));
    }
}
