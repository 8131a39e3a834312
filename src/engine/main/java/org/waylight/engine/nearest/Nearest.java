package org.waylight.engine.nearest;

import java.util.List;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;

/** The question "which places are closest by road?" and the algorithms that answer it. */
public final class Nearest {
    public static final Question QUESTION = new Question(
            "nearest", "Nearest", "Which places are closest by road?", List.of(Question.K), Question.Cost.LENGTH);

    private static final Algorithm EXPANSION = new NetworkExpansion();

    private Nearest() {}

    /** The one that needs no index. */
    public static Algorithm byExpansion() {
        return EXPANSION;
    }

    /** The default comes first. */
    public static List<Algorithm> algorithms() {
        return List.of(new KnnIndexSearch(), EXPANSION, new TenIndexSearch(), new GladSearch());
    }

    /** The building of the KNN-Index, to be run with a tracer. */
    public static Algorithm construction() {
        return new KnnConstruction();
    }

    /** The size of the H2H index that {@code ten-index} and {@code glad} share; it is built if need be. */
    public static long treeIndexBytes(Solver solver, RoadMap map) {
        return TreeDistances.of(solver, map).bytes();
    }
}
