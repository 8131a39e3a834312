package org.waylight.engine.exits;

import static org.waylight.engine.search.SearchStep.REPORT;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Search;

/**
 * A range or k-nearest query with no safe region, as a client that polls sends it. It is also the first phase of {@link
 * SafeExitSearch}. Of POIs that tie for the k-th place, the one with the lowest index wins.
 */
record PollingQuery() implements Algorithm {
    private static final PseudoCode CODE = PseudoCode.begin().searchLine("search from the client", REPORT);

    /** The POIs of an answer, nearest first, and the search that found them, which can be grown further. */
    record Results(List<Integer> pois, BoundedDijkstra fromClient) {}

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
        return CODE.lines();
    }

    @Override
    public void run(Search search) {
        answer(search, search.untimed(() -> TwoWayRoads.of(search.solver(), search.map())), CODE);
    }

    /** Finds and reports the results of a run's query. */
    static Results answer(Search search, TwoWayRoads roads, PseudoCode code) {
        BoundedDijkstra fromClient = BoundedDijkstra.fromClient(search, roads, code);
        boolean forNearest = Exits.isForNearest(search.query());
        if (forNearest) {
            fromClient.growToPois(search.wanted());
        } else {
            fromClient.growTo(Units.millimetres(search.query().amount(Exits.R)));
        }
        List<Integer> pois = fromClient.foundPois().stream()
                .sorted(Comparator.<Integer>comparingLong(fromClient::poiMm).thenComparing(poi -> poi))
                .limit(forNearest ? search.wanted() : Long.MAX_VALUE)
                .toList();
        int reportLine = code.number(REPORT);
        pois.forEach(poi -> search.report(reportLine, new Result(poi, fromClient.poiMm(poi), List.of())));
        return new Results(pois, fromClient);
    }

    static Set<Integer> poisOf(Answer answer) {
        return answer.results().stream().map(Result::poi).collect(Collectors.toSet());
    }
}
