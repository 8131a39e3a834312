package org.waylight.engine.route;

import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/** Where the two searches of a run met on its route. */
public record MeetingPoint(Point point) {
    /** The groups of the two searches in a trace. */
    static final int FORWARD = 0;

    static final int BACKWARD = 1;

    /** The name of the line of pseudo-code on which they meet. */
    enum Line implements PseudoCode.Name {
        MEET
    }

    public Figure figure() {
        return new Figure(Figure.Kind.MEETING, List.of(point));
    }

    /** Says that the searches have met here on the shortest way so far, whose length the literature calls μ. */
    void note(Search search, PseudoCode code, long lengthMm) {
        String text = "The searches have met on a way of μ = " + Units.distance(Units.metres(lengthMm))
                + ". They go on until no shorter one is possible.";
        search.tracer().note(code.number(Line.MEET), Note.showing(text, List.of(figure())));
    }
}
