package org.waylight.engine.route;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.waylight.engine.example.ExampleSource;
import org.waylight.engine.example.PlainExamples;
import org.waylight.engine.example.Scene;
import org.waylight.engine.example.Trials;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.Check;

/** The question "what is the shortest way from A to B?" and the algorithms that answer it. */
public final class ShortestRoute extends Question implements ExampleSource {
    public static final ShortestRoute QUESTION = new ShortestRoute();

    /** On a larger map, the wait for a hierarchy is too long for a user who did not ask for one. */
    private static final int MOST_VERTICES_TO_CONTRACT = 400_000;

    /** Most street maps have 1.3 to 1.7. A full grid has 2, and takes dozens of times as long to contract. */
    private static final double MOST_ROADS_FOR_A_VERTEX = 1.7;

    private static final Algorithm A_STAR = new AStar();
    private static final Algorithm BIDIRECTIONAL = new Bidirectional();
    private static final Algorithm HIERARCHY = new ContractionHierarchies();

    public ShortestRoute() {
        super("route", "Shortest route", "How do I get from A to B?", Ends.TWO_ON_ROADS, Objective.LENGTH, List.of());
    }

    @Override
    public AnswerKind<Route> answerKind() {
        return new RouteKind();
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(A_STAR, new Dijkstra(), BIDIRECTIONAL, new Alt(), HIERARCHY, new BreadthFirst(), new Greedy());
    }

    @Override
    public Algorithm defaultAmong(List<Algorithm> offered, RoadMap map, Query query) {
        int vertices = map.network().vertexCount();
        boolean contractsQuickly = vertices <= MOST_VERTICES_TO_CONTRACT
                && map.network().roadCount() <= MOST_ROADS_FOR_A_VERTEX * vertices;
        Algorithm usual = contractsQuickly ? HIERARCHY : query.amount(AStar.WEIGHT) == 1 ? A_STAR : BIDIRECTIONAL;
        return offered.stream()
                .filter(algorithm -> algorithm.isDefaultFor(query))
                .findFirst()
                .orElse(usual);
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return PlainExamples.trips(trials).stream().map(trip -> trip.by(A_STAR)).toList();
    }

    @Override
    public Set<Check> checks() {
        return Check.OF_A_STAR;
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
