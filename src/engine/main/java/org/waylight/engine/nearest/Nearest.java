package org.waylight.engine.nearest;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.RankedPlaces;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Check;

/** The question "which places are closest by road?" and the algorithms that answer it. */
public final class Nearest extends Question implements ExampleSource {
    public static final Nearest QUESTION = new Nearest();

    private static final Algorithm EXPANSION = new NetworkExpansion();

    public Nearest() {
        super(
                "nearest",
                "Nearest",
                "Which places are closest by road?",
                Ends.ONE_ON_ROADS,
                Objective.LENGTH,
                List.of(K));
    }

    @Override
    public AnswerKind<List<Result>> answerKind() {
        return RankedPlaces.BY_AMOUNT;
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(
                new KnnIndexSearch(), EXPANSION, new TenIndexSearch(), new GladSearch(), new EuclideanRestriction());
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return NearestExamples.of(trials);
    }

    @Override
    public Set<Check> checks() {
        return Check.OF_A_STAR;
    }

    @Override
    public Algorithm reference() {
        return new NearestReference();
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        return bare.with(K, 1 + random.nextInt(6));
    }

    @Override
    public List<Algorithm> faultyAlgorithms() {
        return List.of(new PrintedDeletion());
    }

    /** The one that needs no index. */
    public static Algorithm byExpansion() {
        return EXPANSION;
    }

    /** The building of the KNN-Index, to be run with a tracer. */
    public static Algorithm construction() {
        return TreeIndexBuild.KNN_INDEX;
    }

    /** The size of the H2H index that {@code ten-index} and {@code glad} share; it is built if need be. */
    public static long treeIndexBytes(Solver solver, RoadMap map) {
        return H2hIndex.of(solver, map).bytes();
    }
}
