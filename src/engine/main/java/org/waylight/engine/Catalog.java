package org.waylight.engine;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.waylight.engine.exits.Exits;
import org.waylight.engine.exits.PrintedBound;
import org.waylight.engine.map.InputException;
import org.waylight.engine.nearest.Nearest;
import org.waylight.engine.nearest.PrintedDeletion;
import org.waylight.engine.safety.PrintedRule3;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.zones.Zones;

/** Every question and algorithm. The window, the flags and the batch protocol offer what is listed here. */
public final class Catalog {
    private static final List<Algorithm> BUILT_IN = Stream.of(
                    SafestNearby.algorithms(),
                    Nearest.algorithms(),
                    Fastest.algorithms(),
                    Zones.algorithms(),
                    Exits.algorithms())
            .flatMap(List::stream)
            .toList();

    private static final List<Algorithm> ALGORITHMS = new CopyOnWriteArrayList<>(BUILT_IN);

    private Catalog() {}

    /** Adds a plug-in's algorithm, in the place of an earlier version of it. */
    public static void register(Algorithm added) {
        Predicate<Algorithm> namesake =
                known -> known.question().equals(added.question()) && known.id().equals(added.id());
        if (!questions().contains(added.question()) || BUILT_IN.stream().anyMatch(namesake)) {
            throw new InputException(
                    "\"" + added.id() + "\" must answer one of Waylight's questions, under an id of its own");
        }
        ALGORITHMS.removeIf(namesake);
        ALGORITHMS.add(added);
    }

    /** Forms that papers print and that give wrong answers. No list of algorithms offers them: they are for lessons. */
    public static List<Algorithm> faulty() {
        return List.of(new PrintedRule3(), new PrintedBound(), new PrintedDeletion());
    }

    public static List<Algorithm> all() {
        return List.copyOf(ALGORITHMS);
    }

    public static List<Question> questions() {
        return ALGORITHMS.stream().map(Algorithm::question).distinct().toList();
    }

    /** The algorithms for a question; the default comes first. */
    public static List<Algorithm> algorithms(Question question) {
        return ALGORITHMS.stream()
                .filter(algorithm -> algorithm.question().equals(question))
                .toList();
    }

    /** The query for whichever algorithm is the fastest for it. */
    public static Query byDefault(Query query) {
        List<Algorithm> offered = algorithms(query.algorithm().question());
        return query.by(offered.stream()
                .filter(algorithm -> algorithm.isDefaultFor(query))
                .findFirst()
                .orElse(offered.get(0)));
    }

    public static Question question(String id) {
        return pick(questions(), Question::id, id, "query");
    }

    public static Algorithm algorithm(String questionId, String id) {
        return pick(algorithms(question(questionId)), Algorithm::id, id, "the algorithm for " + questionId);
    }

    private static <T> T pick(List<T> known, Function<T, String> idOf, String id, String what) {
        return known.stream()
                .filter(each -> idOf.apply(each).equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(what + " must be one of "
                        + known.stream().map(idOf).collect(joining(", ")) + ", not \"" + id + "\""));
    }
}
