package org.waylight.engine.example;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;

/**
 * Picks the scene on which a question opens. The question tries a few candidates and scores each by how well it makes
 * the question's point, and the best that can be framed well is chosen. The choice depends only on the arguments.
 */
public final class Examples {
    private Examples() {}

    /**
     * An example for any map, however little it holds. Interrupting the thread ends the work with a {@link
     * CancellationException}.
     *
     * @param map with only the kinds of place that are wanted
     */
    public static Example pick(Solver solver, RoadMap map, Question question, Given given) {
        Trials trials = new Trials(solver, map, question, given);
        boolean canBeAsked = map.network().roadCount() > 0 || question.ends() == Question.Ends.TWO_ANYWHERE;
        List<Scene> candidates =
                canBeAsked && question instanceof ExampleSource source ? source.candidates(trials) : List.of();
        return trials.exampleOf(
                trials.best(1, candidates).stream().findFirst().orElseGet(() -> PlainExamples.of(trials, question)));
    }

    /**
     * The one kind of place to begin with on a map that has many: an everyday kind that is sparse enough for a search
     * to travel a few hundred metres. Empty if all of the map's places should be kept.
     */
    public static Optional<String> kindToFind(RoadMap map) {
        return KindChoice.on(map);
    }
}
