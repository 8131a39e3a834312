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
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.AnswerKind;
import org.waylight.engine.search.Objective;
import org.waylight.engine.search.Problem;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Check;

/** The question "what is the fastest way from A to B, leaving at this time?" and the algorithms that answer it. */
public final class FastestRoute extends Question implements ExampleSource {
    public static final FastestRoute QUESTION = new FastestRoute();

    public FastestRoute() {
        super(
                "fastest-route",
                "Fastest route",
                "Which way to B is fastest at this hour?",
                Ends.TWO_ON_ROADS,
                Objective.TIME,
                List.of(Fastest.DEPART));
    }

    @Override
    public AnswerKind<Route> answerKind() {
        return new FastestRouteReference.Kind();
    }

    @Override
    public List<Algorithm> algorithms() {
        return List.of(new TimeDependentRouting(true), new TimeDependentRouting(false));
    }

    @Override
    public List<Scene> candidates(Trials trials) {
        return new TrafficExamples(trials).routes();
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
        return new FastestRouteReference();
    }

    @Override
    public Problem randomProblem(Random random, Problem bare) {
        return bare.with(Fastest.DEPART, random.nextInt(TimeOfDay.DAY));
    }
}
