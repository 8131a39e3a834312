package org.waylight.engine.search;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Check;

/**
 * Something that can be asked of a map, such as "which places are closest by road?". A question describes itself, and
 * the form, the flags, the batch keys and Verify are built from that description.
 *
 * <p>A question is registered by one line in {@code META-INF/services/org.waylight.engine.search.Question}, in the
 * engine or in a plug-in's jar, so it needs a public constructor with no arguments. It keeps no state, and two
 * questions with one id are equal. What it needs from the other modules is a {@link QuestionPart} in each.
 */
public abstract class Question {
    /** How many places to find. It is shared, so that it keeps its value when the user changes the question. */
    public static final Parameter.Amount K = new Parameter.Amount("k", "Places", "k", "", 1, 1_000_000, 50, 5.0);

    /** What the user places on the map. */
    public enum Ends {
        /** A start, which snaps to a road. */
        ONE_ON_ROADS,
        /** A start that snaps to a road, and whose answer holds while it moves a little. */
        ONE_MOVING,
        /** A start and a destination, which both snap to roads. */
        TWO_ON_ROADS,
        /** A start and a destination that stay where they are put. */
        TWO_ANYWHERE,
        /** Nothing, since the answer is for the whole map. */
        NONE;

        public boolean hasStart() {
            return this != NONE;
        }

        public boolean hasDestination() {
            return this == TWO_ON_ROADS || this == TWO_ANYWHERE;
        }

        public int count() {
            return hasDestination() ? 2 : hasStart() ? 1 : 0;
        }
    }

    private final String id;
    private final String title;
    private final String prompt;
    private final Ends ends;
    private final Objective objective;
    private final List<Parameter> parameters;

    protected Question(
            String id, String title, String prompt, Ends ends, Objective objective, List<Parameter> parameters) {
        this.id = id;
        this.title = title;
        this.prompt = prompt;
        this.ends = ends;
        this.objective = objective;
        this.parameters = List.copyOf(parameters);
    }

    /** Its name in requests, commands and saved files. */
    public final String id() {
        return id;
    }

    public final String title() {
        return title;
    }

    /** The question in plain words. */
    public final String prompt() {
        return prompt;
    }

    public final Ends ends() {
        return ends;
    }

    public final Objective objective() {
        return objective;
    }

    /** What one query minimises, for a question that lets its settings choose. */
    public Objective objectiveOf(Query query) {
        return objective;
    }

    /** The settings that all of its algorithms share. */
    public final List<Parameter> parameters() {
        return parameters;
    }

    /** What its algorithms give back, and how two such answers are compared. */
    public abstract AnswerKind<?> answerKind();

    /** The algorithms that come with it. The first is exact and reasonably quick for every query. */
    public abstract List<Algorithm> algorithms();

    /**
     * A plain algorithm that Verify and the tests hold all others against. It shares no search code with them, is not
     * offered to users, and need only be quick enough for maps of a few dozen junctions.
     */
    public abstract Algorithm reference();

    /**
     * Completes a random query for Verify and the tests, with random settings and with whatever else the question
     * needs on the map.
     *
     * @param bare a small random map, and a query on it that has random ends but no settings
     */
    public abstract Problem randomProblem(Random random, Problem bare);

    /** Forms of its algorithms that papers print and that give wrong answers. Only lessons offer them. */
    public List<Algorithm> faultyAlgorithms() {
        return List.of();
    }

    /**
     * The algorithm to run when the user names none: the fastest exact one for this query on this map.
     *
     * @param offered its own algorithms, then those of plug-ins
     */
    public Algorithm defaultAmong(List<Algorithm> offered, RoadMap map, Query query) {
        return offered.stream()
                .filter(algorithm -> algorithm.isDefaultFor(query))
                .findFirst()
                .orElse(offered.get(0));
    }

    /** The checks for those of its algorithms that name none of their own, as a plug-in's may not. */
    public Set<Check> checks() {
        return Set.of(Check.PARENT_SETTLED_FIRST);
    }

    /** The cost of each road, by which the checks measure a run's paths anew. Empty if they cannot. */
    public Optional<Weighting> weighting(RoadMap map, Query query) {
        return Optional.of(Weighting.length(map.network())).filter(length -> objective.equals(Objective.LENGTH));
    }

    /** The same query with every setting written out that the question would otherwise infer from the others. */
    public Query explicit(Query query) {
        return query;
    }

    /**
     * The answer to a query, if that follows from an earlier answer on the same map without a new search. The earlier
     * trace must then be that of the new query too.
     */
    public Optional<Answer> restated(Answer earlier, Query query) {
        return Optional.empty();
    }

    /** Where its {@link QuestionPart}s are looked for. */
    protected ClassLoader origin() {
        return getClass().getClassLoader();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Question question && id.equals(question.id);
    }

    @Override
    public final int hashCode() {
        return id.hashCode();
    }

    @Override
    public final String toString() {
        return id;
    }
}
