package org.waylight.engine.search;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.trace.Figure;

/**
 * What a question's algorithms give back: ranked places, a route, a region. It is all that shared code knows of an
 * answer, and is enough to compare two, to put one into words, and to draw and export it plainly.
 *
 * @param <T> the class of what is found
 */
public interface AnswerKind<T> {
    /** What a run found; empty if the query has no answer, or the run stopped before it had one. */
    Optional<T> read(Answer answer);

    /** The numbers that all right answers to one query have in common, however ties fall. */
    double[] invariants(Answer answer, T found);

    /** A short phrase that can follow "gives" or "found", such as "a route of 1.2 km". */
    String describe(Answer answer, T found);

    /** What stands for the answer on the map and in exports, besides its ranked places. */
    default List<Figure> figures(Answer answer, T found) {
        return List.of();
    }

    /** The {@link #invariants} of whatever a run found; none if it found nothing. */
    default double[] invariantsOf(Answer answer) {
        return read(answer).map(found -> invariants(answer, found)).orElseGet(() -> new double[0]);
    }

    /** The {@link #describe description} of whatever a run found. */
    default String descriptionOf(Answer answer) {
        return read(answer).map(found -> describe(answer, found)).orElse("nothing");
    }

    /** The {@link #figures} of whatever a run found. */
    default List<Figure> figuresOf(Answer answer) {
        return read(answer).map(found -> figures(answer, found)).orElse(List.of());
    }
}
