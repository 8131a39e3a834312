package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;

/** Dijkstra's search on the cut roads. Of routes that cost the same it takes the shortest. */
final class RoadDijkstra implements Algorithm {
    @Override
    public Question question() {
        return Zones.ROUTE;
    }

    @Override
    public String id() {
        return "dijkstra";
    }

    @Override
    public String title() {
        return "Dijkstra, reweighted";
    }

    @Override
    public List<String> pseudoCode() {
        return List.of(
                "queue ← path at the start",
                "until the end is reached:",
                "  p ← cheapest path in queue",
                "  queue each piece of road on,",
                "    at α times its length in a zone");
    }

    @Override
    public void run(Search search) {
        double alpha = search.query().amount(Zones.ALPHA);
        route(search, ground -> ground.weight(alpha)).ifPresent(search::conclude);
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Shortfall.noRoute(search);
    }

    static Optional<ZoneRoute> route(Search search, ToDoubleFunction<ZoneIndex.Ground> weight) {
        CutRoads roads = search.untimed(() -> CutRoads.of(search.solver(), search.map()));
        // One part in 2^24 more for each millimetre breaks the ties.
        long[] rates = Arrays.stream(roads.rates(weight)).map(rate -> rate + 1).toArray();
        RouteEnds ends = new RouteEnds(roads, search.query(), rates);
        Frontier labels = Frontier.Pair.of(search).first().reset(roads.size());
        TracedFrontier frontier = new TracedFrontier(labels, search, 3, 4);
        TracedFrontier.Look look = TracedFrontier.onRoads(roads, false);
        ends.leaving.forEach(door -> frontier.offer(door.node(), ends.cost(door), Frontier.NONE, Frontier.NONE, look));
        long best = ends.directCost();
        CutRoads.Door last = null;
        while (labels.least() < best) {
            int node = frontier.settleNext();
            for (int i = 0; i < ends.arriving.size(); i++) {
                CutRoads.Door door = ends.arriving.get(i);
                if (door.node() == node && labels.cost(node) + ends.cost(door) < best) {
                    best = labels.cost(node) + ends.cost(door);
                    last = door;
                }
            }
            for (int move = roads.outgoing.begin(node), end = roads.outgoing.end(node); move < end; move++) {
                int arc = roads.outgoing.arc(move);
                frontier.offer(
                        roads.outgoing.neighbour(move),
                        labels.cost(node) + roads.outgoing.lengthMm(move) * rates[roads.groundOfPiece[arc >> 1]],
                        node,
                        arc,
                        look);
            }
        }
        if (last == null) {
            return ends.direct.map(door -> ends.route(List.of(door)));
        }
        List<Integer> nodes = labels.nodesTo(last.node());
        List<CutRoads.Door> steps = new ArrayList<>(List.of(ends.cheapest(ends.leaving, node -> node == nodes.get(0))));
        nodes.stream().skip(1).forEach(node -> steps.add(roads.whole(labels.way(node))));
        steps.add(last);
        return Optional.of(ends.route(steps));
    }
}
