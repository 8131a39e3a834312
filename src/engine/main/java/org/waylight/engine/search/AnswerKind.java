package org.waylight.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waylight.engine.map.Paths;
import org.waylight.engine.trace.Figure;

/**
 * What a question's algorithms give back: ranked places, a route, a region. It is all that shared code knows of an
 * answer, and is enough to compare two, to put one into words, and to draw and export it plainly.
 *
 * @param <T> the class of what is found
 */
public interface AnswerKind<T> {
    /** How far two {@link #invariants} may differ and still be equal. In metres, it is half a millimetre. */
    double TOLERANCE = 5e-4;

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

    /**
     * What is wrong with an answer by itself, whatever the best one is: a path that cannot be walked, or a length that
     * is not that of the path. {@link Paths#flaw} checks a path. Empty if nothing is wrong.
     */
    default Optional<String> flaw(Answer answer, T found) {
        return Optional.empty();
    }

    /**
     * Whether an answer is as good as the reference's answer to the same query. That means equal {@link #invariants},
     * unless a kind overrides this for algorithms that promise less than the best.
     */
    default boolean agrees(Answer answer, Answer reference) {
        return areEqual(invariantsOf(answer), invariantsOf(reference));
    }

    /** Whether two lists of numbers are the same to within the {@link #TOLERANCE}. */
    static boolean areEqual(double[] some, double[] others) {
        return some.length == others.length
                && IntStream.range(0, some.length).allMatch(i -> Math.abs(some[i] - others[i]) < TOLERANCE);
    }

    /** The {@link #flaw} of whatever a run found. */
    default Optional<String> flawOf(Answer answer) {
        return read(answer).flatMap(found -> flaw(answer, found));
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
