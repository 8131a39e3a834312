package org.waylight.engine.route;

import java.util.List;
import java.util.Optional;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Heuristic;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.RouteGraph;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.SearchEvents;
import org.waylight.engine.search.SearchStep;
import org.waylight.engine.search.SearchTree;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.trace.Note;

/** One {@link BestFirstSearch} from the start, which ends when the destination is settled. */
public abstract class RouteSearch implements Algorithm {
    private final PseudoCode code;

    RouteSearch(PseudoCode code) {
        this.code = code;
    }

    /** A consistent lower bound on the millimetres from a node to the destination. */
    abstract Heuristic heuristic(RouteGraph graph);

    @Override
    public final Question question() {
        return ShortestRoute.QUESTION;
    }

    @Override
    public final List<String> pseudoCode() {
        return code.lines();
    }

    @Override
    public final void run(Search search) {
        Network network = search.map().network();
        RouteGraph graph =
                new RouteGraph(network, search.query().from(), search.query().to());
        BestFirstSearch paths = BestFirstSearch.on(graph, Weighting.length(network))
                .heuristic(search.untimed(() -> heuristic(graph)))
                .events(SearchEvents.of(search, code))
                .build(SearchTree.first(search));
        paths.addSource(graph.startNode());
        if (paths.settle(graph.destinationNode())) {
            Route route = new Route(paths.pathTo(graph.destinationNode()));
            search.conclude(route);
            if (search.tracer().isOn()) {
                String text = "B is settled, so no way to it is shorter than " + Units.distance(route.metres()) + ".";
                search.tracer().note(code.number(SearchStep.REPORT), Note.showing(text, List.of()));
            }
        }
    }

    @Override
    public final Optional<String> explainShortfall(Search search) {
        return Shortfall.noRoute(search);
    }
}
