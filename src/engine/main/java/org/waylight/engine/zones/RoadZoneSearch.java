package org.waylight.engine.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;
import org.waylight.engine.search.Shortfall;
import org.waylight.engine.search.Solver;

/** A route over a {@link RoadZoneGraph}. Only the start and the end search open roads, each as far as the gates. */
record RoadZoneSearch(boolean byLabels) implements Algorithm {
    private static final int PRUNE_LINE = 6;
    /** Gates times nodes: about half a minute. */
    private static final double SLOW_WORK = 3e8;

    @Override
    public Question question() {
        return Zones.ROUTE;
    }

    @Override
    public String id() {
        return byLabels ? "hyperedges" : "naive";
    }

    @Override
    public String title() {
        return byLabels ? "HyperEdges" : "Naive zone graph";
    }

    @Override
    public List<String> pseudoCode() {
        List<String> lines = List.of(
                "queue ← paths at start and end",
                "until none can beat the best:",
                "  p ← cheapest path in queue",
                "  from a zone: jump by the graph",
                "  else queue the roads on,",
                "    unless past a hyperbola (rule 1)");
        return byLabels ? lines : lines.subList(0, lines.size() - 1);
    }

    @Override
    public List<PruningRule> rules() {
        return byLabels ? List.of(Zones.HYPERBOLA) : List.of();
    }

    @Override
    public boolean isDefaultFor(Query query) {
        return byLabels && query.amount(Zones.ALPHA) == 0;
    }

    @Override
    public Optional<String> warning(Solver solver, RoadMap map, Query query) {
        if (Zones.highestAlpha(map, query) == 0) {
            return Optional.empty();
        }
        CutRoads roads = CutRoads.of(solver, map);
        int gates = roads.size() - map.network().vertexCount();
        return Optional.of("Above alpha 0, " + id() + " first searches from each of about "
                        + Units.count(gates, "border point")
                        + ", which can take minutes. dijkstra needs no such graph.")
                .filter(text -> (double) gates * roads.size() > SLOW_WORK);
    }

    @Override
    public Optional<String> explainShortfall(Search search) {
        return Shortfall.noRoute(search);
    }

    @Override
    public void run(Search search) {
        new Run(
                        search,
                        RoadZoneGraph.of(search, byLabels),
                        byLabels && search.query().uses(Zones.HYPERBOLA))
                .run();
    }

    /** One query's state. A way below -1 is an edge of the graph. */
    private static final class Run {
        private final Search search;
        private final RoadZoneGraph graph;
        private final ContractedRoads hubs;
        private final CutRoads roads;
        private final boolean prunes;
        private final long[] rates;
        private final RouteEnds ends;
        private final Side forward;
        private final Side backward;
        private long best;
        private int meeting = Frontier.NONE;

        private record Side(TracedFrontier frontier, Adjacency moves, Frontier nearestGate, TracedFrontier.Look look) {
            Frontier labels() {
                return frontier.labels();
            }
        }

        Run(Search search, RoadZoneGraph graph, boolean prunes) {
            this.search = search;
            this.graph = graph;
            this.prunes = prunes;
            hubs = graph.hubs;
            roads = hubs.roads;
            double alpha = search.query().amount(Zones.ALPHA);
            rates = roads.rates(ground -> ground.weight(alpha));
            ends = new RouteEnds(roads, search.query(), rates);
            Frontier.Pair pair = Frontier.Pair.of(search);
            forward = new Side(
                    new TracedFrontier(pair.first().reset(roads.size()), search, 3, 5),
                    hubs.outgoing,
                    hubs.fromNearestGate,
                    TracedFrontier.onRoads(roads, false));
            backward = new Side(
                    new TracedFrontier(pair.second().reset(roads.size()), search, 3, 5),
                    hubs.incoming,
                    hubs.toNearestGate,
                    TracedFrontier.onRoads(roads, true));
            best = ends.directCost();
        }

        void run() {
            ends.leaving.forEach(
                    door -> offer(forward, hubs.hubOf[door.node()], ends.cost(door), Frontier.NONE, Frontier.NONE));
            ends.arriving.forEach(
                    door -> offer(backward, hubs.hubOf[door.node()], ends.cost(door), Frontier.NONE, Frontier.NONE));
            while (Math.min(forward.labels().least(), backward.labels().least()) < best) {
                boolean isForward =
                        forward.labels().least() <= backward.labels().least();
                expand(isForward ? forward : backward, isForward);
            }
            if (meeting == Frontier.NONE) {
                ends.direct.ifPresent(door -> search.conclude(ends.route(List.of(door))));
            } else {
                search.conclude(ends.route(steps()));
            }
        }

        private void expand(Side side, boolean isForward) {
            int node = side.frontier.settleNext();
            long cost = side.labels().cost(node);
            boolean isGate = hubs.gates.get(node);
            List<RoadZoneGraph.Edge> edges = isGate && isForward ? graph.edgesOf(node) : List.of();
            for (int i = 0; i < edges.size(); i++) {
                offer(side, edges.get(i).head, cost + edges.get(i).cost, node, -2 - i);
            }
            for (int move = side.moves.begin(node), end = side.moves.end(node);
                    move < end && (isForward || !isGate);
                    move++) {
                int arc = side.moves.arc(move);
                if (roads.isOpen(arc) ? isGate : !isForward) {
                    continue;
                }
                int next = side.moves.neighbour(move);
                long total = cost + side.moves.lengthMm(move) * rates[roads.groundOfPiece[arc >> 1]];
                if (prunes
                        && roads.isOpen(arc)
                        && total < side.labels().cost(next)
                        && ContractedRoads.isBeyondHyperbola(side.nearestGate, side.labels(), next, total)) {
                    side.frontier.prune(next, total, node, arc, side.look, PRUNE_LINE);
                } else {
                    offer(side, next, total, node, arc);
                }
            }
        }

        private void offer(Side side, int node, long cost, int before, int way) {
            if (side.frontier.offer(node, cost, before, way, side.look)
                    && forward.labels().has(node)
                    && backward.labels().has(node)
                    && forward.labels().cost(node) + backward.labels().cost(node) < best) {
                best = forward.labels().cost(node) + backward.labels().cost(node);
                meeting = node;
            }
        }

        private List<CutRoads.Door> steps() {
            List<Integer> there = forward.labels().nodesTo(meeting);
            List<Integer> back = backward.labels().nodesTo(meeting);
            IntStream.Builder arcs = IntStream.builder();
            for (int i = 1; i < there.size(); i++) {
                int way = forward.labels().way(there.get(i));
                (way >= 0
                                ? IntStream.of(way)
                                : Arrays.stream(graph.edgesOf(there.get(i - 1)).get(-2 - way).arcs))
                        .forEach(arcs);
            }
            for (int i = back.size() - 1; i > 0; i--) {
                arcs.add(backward.labels().way(back.get(i)));
            }
            CutRoads.Door last = ends.cheapest(ends.arriving, node -> hubs.hubOf[node] == back.get(0));
            List<CutRoads.Door> steps =
                    new ArrayList<>(List.of(ends.cheapest(ends.leaving, node -> hubs.hubOf[node] == there.get(0))));
            ComponentCrossing inside = new ComponentCrossing(hubs, forward.labels());
            arcs.build().forEach(arc -> {
                steps.addAll(inside.between(steps.get(steps.size() - 1).node(), roads.tail(arc)));
                steps.add(roads.whole(arc));
            });
            steps.addAll(inside.between(steps.get(steps.size() - 1).node(), last.node()));
            steps.add(last);
            return steps;
        }
    }
}
