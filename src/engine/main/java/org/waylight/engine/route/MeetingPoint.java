package org.waylight.engine.route;

import java.util.List;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Variable;
import org.waylight.engine.search.Variables;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.trace.Note;

/** Where the two searches of a run met on its route. */
public record MeetingPoint(Point point) {
    /** The groups of the two searches in a trace. */
    static final int FORWARD = 0;

    static final int BACKWARD = 1;

    /** The literature's name for the length of the shortest way through any meeting so far. */
    static final String BEST = "μ";

    /** The variables of a search from both ends. */
    static final List<Variable> VARIABLES = Variables.plus(
            Variables.OF_SEARCH,
            Variables.ofCurrent(
                    "side",
                    "whose queue u was in",
                    (at, path) -> at.paths().side(path) == FORWARD ? "Qf, from A" : "Qb, from B"),
            Variables.watched(BEST, "the shortest way through a meeting"));

    /** The name of the line of pseudo-code on which they meet. */
    enum Line implements PseudoCode.Name {
        MEET
    }

    public Figure figure() {
        return new Figure(Figure.Kind.MEETING, List.of(point));
    }

    /** Says that the searches have met here on the shortest way so far, whose length the literature calls μ. */
    void note(Search search, PseudoCode code, long lengthMm) {

        search.tracer().watch(BEST, Units.metres(lengthMm));
        search.tracer()
                .note(
                        code.number(Line.MEET),
                        Note.showing(() -> new Note.Content(
                                "The searches have met on a way of μ = " + Units.distance(Units.metres(lengthMm))
                                        + ". They go on until no shorter one is possible.",
                                List.of(figure()))));
    }
}
