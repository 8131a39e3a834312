package org.waylight.engine.exits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;

/** The answer alone, as a client that polls gets it. Of places that tie for the k-th, the first on the map wins. */
record PollingQuery() implements Algorithm {
    @Override
    public Question question() {
        return Exits.QUESTION;
    }

    @Override
    public String id() {
        return "polling";
    }

    @Override
    public String title() {
        return "Polling";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of("search from the client");
    }

    @Override
    public void run(Search search) {
        answer(search, search.untimed(() -> TwoWayRoads.of(search.solver(), search.map())), new ArrayList<>());
    }

    /** Reports the results and adds them to a list, and returns the search, which may be grown further. */
    static BoundedDijkstra answer(Search search, TwoWayRoads roads, List<Integer> results) {
        BoundedDijkstra ball = new BoundedDijkstra(
                roads,
                search,
                BoundedDijkstra.Spaces.of(search).client(),
                search.query().from(),
                true,
                1);
        boolean forNearest = Exits.isForNearest(search.query());
        if (forNearest) {
            ball.growToPois(search.wanted());
        } else {
            ball.growTo(Units.millimetres(search.query().amount(Exits.R)));
        }
        ball.found.stream()
                .sorted(Comparator.<Integer>comparingLong(ball::poiMm).thenComparing(poi -> poi))
                .limit(forNearest ? search.wanted() : Long.MAX_VALUE)
                .forEach(results::add);
        results.forEach(poi -> search.report(1, new Result(poi, ball.poiMm(poi), List.of())));
        return ball;
    }

    static Set<Integer> poisOf(Answer answer) {
        return answer.results().stream().map(Result::poi).collect(Collectors.toSet());
    }
}
