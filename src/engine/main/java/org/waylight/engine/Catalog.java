package org.waylight.engine;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Demonstration;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;

/**
 * Every question and algorithm on offer: those registered in the engine's {@code META-INF/services}, in that order,
 * and then those of plug-ins. The window, the flags and the batch protocol offer what is listed here.
 */
public final class Catalog {
    private static final List<Algorithm> BUILT_IN =
            ServiceLoader.load(Question.class, Catalog.class.getClassLoader()).stream()
                    .flatMap(question -> question.get().algorithms().stream())
                    .toList();

    private static volatile List<Algorithm> offered = BUILT_IN;

    private Catalog() {}

    /**
     * Adds what a plug-in brings, in the place of any earlier version of it. If any of it is refused, none is added.
     *
     * @param questions its own questions, if any
     * @param algorithms all of its algorithms, for its own questions and for others
     */
    public static synchronized void register(List<Question> questions, List<Algorithm> algorithms) {
        for (Question question : questions) {
            if (BUILT_IN.stream().map(Algorithm::question).anyMatch(question::equals)) {
                throw new InputException("Waylight already has a question \"" + question.id() + "\"");
            }
            if (algorithms.stream().map(Algorithm::question).noneMatch(question::equals)) {
                throw new InputException("the question \"" + question.id() + "\" has no algorithm");
            }
        }
        for (Algorithm added : algorithms) {
            boolean isAsked = questions.contains(added.question()) || offers(added.question());
            if (!isAsked || BUILT_IN.stream().anyMatch(known -> areNamesakes(known, added))) {
                throw new InputException("\"" + added.id()
                        + "\" must answer one of Waylight's questions or one from its jar, under an id of its own");
            }
        }
        Stream<Algorithm> kept = offered.stream()
                .filter(known -> !questions.contains(known.question()))
                .filter(known -> algorithms.stream().noneMatch(added -> areNamesakes(known, added)));
        offered = Stream.concat(kept, algorithms.stream()).toList();
    }

    /** The algorithms that give wrong answers on purpose. No list of algorithms offers them: they are for lessons. */
    public static List<Algorithm> faulty() {
        return questions().stream()
                .flatMap(question -> question.faultyAlgorithms().stream())
                .toList();
    }

    /** The algorithms of all questions. */
    public static List<Algorithm> all() {
        return offered;
    }

    public static List<Question> questions() {
        return offered.stream().map(Algorithm::question).distinct().toList();
    }

    /** Whether users can ask this question, which is not so of a {@link Demonstration}. */
    public static boolean offers(Question question) {
        return offered.stream().map(Algorithm::question).anyMatch(question::equals);
    }

    /** The algorithms for a question. The first suits every query; see {@link #byDefault} for the fastest. */
    public static List<Algorithm> algorithms(Question question) {
        return offered.stream()
                .filter(algorithm -> algorithm.question().equals(question))
                .toList();
    }

    /** The same query for the algorithm that runs when the user names none, in the window and on the command line. */
    public static Query byDefault(RoadMap map, Query query) {
        Question question = query.question();
        return query.by(question.defaultAmong(algorithms(question), map, query));
    }

    public static Question question(String id) {
        return pick(questions(), Question::id, id, "query");
    }

    public static Algorithm algorithm(String questionId, String id) {
        return pick(algorithms(question(questionId)), Algorithm::id, id, "the algorithm for " + questionId);
    }

    private static boolean areNamesakes(Algorithm one, Algorithm other) {
        return one.question().equals(other.question()) && one.id().equals(other.id());
    }

    private static <T> T pick(List<T> known, Function<T, String> idOf, String id, String what) {
        return known.stream()
                .filter(each -> idOf.apply(each).equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(what + " must be one of "
                        + known.stream().map(idOf).collect(joining(", ")) + ", not \"" + id + "\""));
    }
}
