package org.waylight.engine.search;

import java.util.List;
import java.util.Random;

/**
 * Stands in for the question of a run that is watched and not asked, such as the building of an index or a trace from
 * another program. It is not in the catalog, so it has no form and no flags, and nothing to verify.
 */
public final class Demonstration extends Question {
    public Demonstration(String id, String title, Objective objective) {
        super(id, title, "", Ends.ONE_ON_ROADS, objective, List.of());
    }

    @Override
    public AnswerKind<?> answerKind() {
        return RankedPlaces.BY_AMOUNT;
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of();
    }

    @Override
    public Algorithm reference() {
        throw new UnsupportedOperationException(title() + " has no right answer to be held against");
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        return bare;
    }
}
