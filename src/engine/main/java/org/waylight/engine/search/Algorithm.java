package org.waylight.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Check;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Listing;
import org.waylight.engine.trace.Tracer;

/** One way to answer a question. It keeps no state: all that it needs and finds goes through the {@link Search}. */
public interface Algorithm {
    Question question();

    String id();

    String title();

    /** The lines that trace events point at, counted from 1; see {@link Listing}. */
    List<String> pseudoCode();

    /** Whose algorithm it is, such as "Dijkstra, 1959". The debugger shows it above the pseudo-code. */
    default String citation() {
        return "";
    }

    /** What the debugger shows at each step, before any other variable that the run {@linkplain Tracer#watch sets}. */
    default List<Variable> variables() {
        return Variables.OF_SEARCH;
    }

    /** What must hold at every step of its runs. */
    default Set<Check> checks() {
        return question().checks();
    }

    default List<PruningRule> rules() {
        return List.of();
    }

    /** Its own settings, beyond the question's. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /**
     * A kind of step in building an index.
     *
     * @param name for the legend
     * @param sentence in which {from}, {to} and {length} are filled in
     */
    record Link(String name, String sentence) {}

    /** For each pseudo-code line from the first, what a {@link EventKind#LINK} that points at it means. */
    default List<Link> links() {
        return List.of();
    }

    /** Whether it is faster for this query than the question's first algorithm. */
    default boolean isDefaultFor(Query query) {
        return false;
    }

    /** Whether a parameter matters, given the values of the others. */
    default boolean reads(Parameter parameter, Function<Parameter, Object> values) {
        return true;
    }

    /** Whether one of its rules can prune anything, given the values of the parameters. */
    default boolean applies(PruningRule rule, Function<Parameter, Object> values) {
        return true;
    }

    /** Makes the run that builds an index step by step, for a query's map and start. */
    interface Construction {
        Algorithm of(Solver solver, RoadMap map, Query query);
    }

    /** How to watch its index being built; empty if it has none, or that cannot be traced. */
    default Optional<Construction> construction() {
        return Optional.empty();
    }

    /** Says so if it would first spend minutes on an index. */
    default Optional<String> warning(Solver solver, RoadMap map, Query query) {
        return Optional.empty();
    }

    /** Reports each result, best first, as soon as it is final. */
    void run(Search search);

    /** Why an answer has fewer results than were asked for, and what would help. Empty if it is full. */
    default Optional<String> explainShortfall(Search search) {
        return Optional.empty();
    }
}
