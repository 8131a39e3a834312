package org.waylight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.verify.SimplePaths;
import org.waylight.engine.verify.SmallMaps;

/** Searches from A to B, by Dijkstra's algorithm and by A* with the {@link StraightLineHeuristic}. */
class RouteGraphTest {
    private static final List<Function<RouteGraph, Heuristic>> HEURISTICS =
            List.of(graph -> Heuristic.NONE, StraightLineHeuristic::new);

    /** Shared by all searches of a test, as it is by a solver's queries. */
    private final SearchTree tree = new SearchTree();

    @Test
    void agreesWithBruteForceBetweenRandomPlaces() {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 2 + random.nextInt(3));
            check(map, SmallMaps.somewhere(random, map), SmallMaps.somewhere(random, map), "seed " + seed);
        }
    }

    @Test
    void agreesWithBruteForceBetweenAllPointsOfLoopsAndOneWayRoads() {
        RoadMap map = TestMaps.parse(1, "a>b 3 1", "b-a 9 1", "a-a 5 1", "b>b 4 1", "b>c 3 1", "b-d 2 1", "e-f 3 1");
        Network network = map.network();
        List<Location> places = network.roads()
                .boxed()
                .<Location>mapMulti((road, sink) -> {
                    for (int offsetMm = 0; offsetMm <= network.lengthMm(road); offsetMm += 1000) {
                        sink.accept(Location.onRoad(road, offsetMm));
                    }
                })
                .toList();

        places.forEach(from -> places.forEach(to -> check(map, from, to, from + " to " + to)));
    }

    @Test
    void theStraightLineIsConsistentOnEarthWhereRoadsAreBelowTheirDrawnLength() {
        Random random = new Random(1);
        Projection projection = Projection.centredOn(18, 69);
        NetworkBuilder builder = new NetworkBuilder(projection);
        int vertices = 60;
        for (int vertex = 0; vertex < vertices; vertex++) {
            builder.addVertex(
                    "v" + vertex, projection.project(17 + 2 * random.nextDouble(), 68 + 2 * random.nextDouble()));
        }
        for (int road = 0; road < 200; road++) {
            Road drawn = Road.between("r" + road, road % vertices, (road + 1 + random.nextInt(50)) % vertices);
            builder.addRoad(road % 50 == 0 ? drawn.withLength(20_000) : drawn);
        }
        Network network = builder.build();
        Adjacency roads = network.outgoing();

        network.roads().forEach(road -> {
            int offsetMm = 1 + random.nextInt(network.lengthMm(road) - 1);
            RouteGraph graph = new RouteGraph(network, Location.atVertex(0), Location.onRoad(road, offsetMm));
            Heuristic heuristic = new StraightLineHeuristic(graph);

            assertThat(heuristic.estimate(graph.destinationNode())).isZero();
            assertThat(heuristic.estimate(network.from(road))).isLessThanOrEqualTo(offsetMm);
            assertThat(heuristic.estimate(network.to(road))).isLessThanOrEqualTo(network.lengthMm(road) - offsetMm);
            for (int vertex = 0; vertex < vertices; vertex++) {
                for (int move = roads.begin(vertex); move < roads.end(vertex); move++) {
                    assertThat(heuristic.estimate(vertex) - heuristic.estimate(roads.neighbour(move)))
                            .isLessThanOrEqualTo(roads.lengthMm(move));
                }
            }
        });
    }

    @Test
    void theStraightLineKeepsTheSearchFromHeadingAway() {
        RoadMap map = TestMaps.parse(1, "west-middle 1 1", "middle-east 1 1");
        RouteGraph graph = new RouteGraph(map.network(), TestMaps.at(map, "west-middle:0.4"), TestMaps.at(map, "east"));
        int west = TestMaps.at(map, "west").vertex();

        BestFirstSearch blind = start(graph, Heuristic.NONE);
        blind.settle(graph.destinationNode());
        assertThat(blind.isClosed(west)).isTrue();

        BestFirstSearch guided = start(graph, new StraightLineHeuristic(graph));
        guided.settle(graph.destinationNode());
        assertThat(guided.isClosed(west)).isFalse();
    }

    private void check(RoadMap map, Location from, Location to, String what) {

        List<List<Leg>> all = SimplePaths.between(map.network(), from, to);
        for (Function<RouteGraph, Heuristic> heuristic : HEURISTICS) {
            RouteGraph graph = new RouteGraph(map.network(), from, to);
            BestFirstSearch paths = start(graph, heuristic.apply(graph));

            assertThat(paths.settle(graph.destinationNode())).as(what).isEqualTo(!all.isEmpty());
            if (!all.isEmpty()) {
                List<Leg> path = paths.pathTo(graph.destinationNode());
                assertThat(all).as(what).contains(path).allMatch(other -> lengthMm(other) >= lengthMm(path));
                assertThat(paths.cost(graph.destinationNode())).as(what).isEqualTo(lengthMm(path));
            }
        }
    }

    private BestFirstSearch start(RouteGraph graph, Heuristic heuristic) {
        BestFirstSearch paths = BestFirstSearch.on(graph, Weighting.length(graph.network()))
                .heuristic(heuristic)
                .build(tree);
        paths.addSource(graph.startNode());
        return paths;
    }

    private static long lengthMm(List<Leg> path) {
        return path.stream().mapToLong(Leg::lengthMm).sum();
    }
}
