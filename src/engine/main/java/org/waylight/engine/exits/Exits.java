package org.waylight.engine.exits;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Check;

/** The moving query of Yung, Yiu and Lo, with their two algorithms and a faster one. */
public final class Exits extends Question implements ExampleSource {
    public static final Parameter.Choice FORM = new Parameter.Choice(
            "form",
            "Keep track of",
            List.of(
                    new Parameter.Choice.Option("range", "All places within a range"),
                    new Parameter.Choice.Option("nearest", "The k nearest places")));
    public static final Parameter.Amount R = new Parameter.Amount("r", "Range", "r", "m", 0, 1e8, 3000, 400.0);
    /** Whether results and others take turns, then the order of the results, then that of the others. */
    public static final Parameter.Choice ORDER = new Parameter.Choice(
            "order",
            "Order of results, then of others",
            Stream.of(
                            "turns-far-near",
                            "turns-far-far",
                            "turns-near-near",
                            "turns-near-far",
                            "results-far-near",
                            "results-far-far",
                            "results-near-near",
                            "results-near-far")
                    .map(id -> new Parameter.Choice.Option(
                            id,
                            id.replace("turns-", "By turns: ")
                                    .replace("results-", "Results first: ")
                                    .replace("-", ", then ")))
                    .toList());

    public static final Exits QUESTION = new Exits();

    static final PruningRule OUT_OF_REACH =
            new PruningRule(5, "cannot get there", "by lemma 5, this path cannot reach the safe region within r");
    static final PruningRule NEAR_RESULT =
            new PruningRule(6, "result too near", "by lemma 6, this result is in range from all of the safe region");
    static final PruningRule FAR_PLACE = new PruningRule(
            7, "other place too far", "by lemma 7, this place is out of range from all of the safe region");

    /** The symbol of the variable that counts the stretches of the safe region. */
    static final String REGION_SIZE = "|S|";

    public Exits() {
        super(
                "safe-exits",
                "Safe exits",
                "How far can I go with the same answer?",
                Ends.ONE_MOVING,
                Objective.LENGTH,
                List.of(FORM, R, K));
    }

    @Override
    public AnswerKind<SafeRegion> answerKind() {
        return new SafeRegionKind();
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(SafeExitSearch.values());
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return ExitsExamples.of(trials);
    }

    @Override
    public Set<Check> checks() {
        return EnumSet.of(Check.PARENT_SETTLED_FIRST, Check.COST_MATCHES_PATH);
    }

    @Override
    public Algorithm reference() {
        return new SafeExitsReference();
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        // The printed bound is a bound on a range, and knows no k.
        boolean isRange = bare.query().algorithm() instanceof PrintedBound || random.nextBoolean();
        return isRange ? bare.with(R, random.nextInt(12)) : bare.with(K, 1 + random.nextInt(4));
    }

    @Override
    public List<Algorithm> faultyAlgorithms() {
        return List.of(new PrintedBound());
    }

    @Override
    public Query explicit(Query query) {
        return query.with(FORM.id(), isForNearest(query) ? "nearest" : "range");
    }

    /** With no word on the form, it is the k nearest if k is given. */
    public static boolean isForNearest(Query query) {
        if (!query.has(FORM) && query.has(R) && query.has(Question.K)) {
            throw new InputException("safe-exits takes r or k, not both");
        }
        return query.has(FORM) ? query.choice(FORM).equals("nearest") : query.has(Question.K);
    }

    /** The POIs that come into the answer and that leave it, just past an exit. */
    public record Change(Set<Integer> entering, Set<Integer> leaving) {}

    public static Change changeAt(Solver solver, Answer answer, SafeRegion.Exit exit) {
        Set<Integer> before = PollingQuery.poisOf(answer);
        Change change = new Change(new TreeSet<>(), new TreeSet<>());
        for (Location beyond : exit.beyond()) {
            Set<Integer> after = PollingQuery.poisOf(solver.answer(
                    answer.map(), answer.query().by(new PollingQuery()).at(beyond)));
            after.stream().filter(poi -> !before.contains(poi)).forEach(change.entering::add);
            before.stream().filter(poi -> !after.contains(poi)).forEach(change.leaving::add);
        }
        return change;
    }
}
