package org.waylight.engine.traffic;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Check;

/** The question "which places can I reach soonest, leaving at this time?" and the algorithms that answer it. */
public final class Fastest extends Question implements ExampleSource {
    public static final Parameter.Amount DEPART = new Parameter.Amount(
            "depart",
            "Leaving at",
            "t",
            Parameter.Amount.CLOCK,
            0,
            TimeOfDay.DAY,
            TimeOfDay.DAY - 900.0,
            8.0 * TimeOfDay.HOUR);

    static final Parameter.Choice STORAGE = new Parameter.Choice(
            "storage",
            "Read times from",
            List.of(
                    new Parameter.Choice.Option("memory", "Memory"),
                    new Parameter.Choice.Option("disk", "Pages on disk")));

    /**
     * How many POIs the lower bound knows for each vertex, so that it can pass over those already found. The paper's is
     * 1.
     */
    public static final Parameter.Amount LOOKAHEAD =
            new Parameter.Amount("lookahead", "Places in each bound", "", "", 1, 16, 8, 4.0);

    public static final Fastest QUESTION = new Fastest();

    public static final PruningRule BOUNDED =
            new PruningRule(1, "upper bound", "even at best this path is slower than k places are at worst");

    /** The name of the counter. */
    public static final String PAGE_READS = "pageReads";

    public Fastest() {
        super(
                "fastest-nearby",
                "Fastest nearby",
                "Which can I reach soonest at this hour?",
                Ends.ONE_ON_ROADS,
                Objective.TIME,
                List.of(K, DEPART));
    }

    @Override
    public AnswerKind<List<Result>> answerKind() {
        return FastestReference.ANSWER_KIND;
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(new TimeDependentExpansion(true), new TimeDependentExpansion(false));
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return new TrafficExamples(trials).nearby();
    }

    @Override
    public Set<Check> checks() {
        return Check.OF_A_STAR;
    }

    @Override
    public Optional<Weighting> weighting(RoadMap map, Query query) {
        return Optional.of(TravelTimeWeighting.of(map, query));
    }

    @Override
    public Algorithm reference() {
        return new FastestReference();
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        return bare.with(K, 1 + random.nextInt(6)).with(DEPART, random.nextInt(TimeOfDay.DAY));
    }
}
