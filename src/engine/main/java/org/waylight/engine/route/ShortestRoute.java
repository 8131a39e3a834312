package org.waylight.engine.route;

import java.util.List;
import java.util.Random;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Question;

/** The question "what is the shortest way from A to B?" and the algorithms that answer it. */
public final class ShortestRoute extends Question {
    public static final ShortestRoute QUESTION = new ShortestRoute();

    public ShortestRoute() {
        super("route", "Shortest route", "How do I get from A to B?", Ends.TWO_ON_ROADS, Objective.LENGTH, List.of());
    }

    @Override
    public AnswerKind<Route> answerKind() {
        return new RouteKind();
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(new AStar(), new Dijkstra());
    }

    @Override
    public Algorithm reference() {
        return new RouteReference();
    }

    /** A route has no settings, so random ends are all that it needs. */
    @Override
    public Problem randomProblem(Random random, Problem bare) {
        return bare;
    }
}
