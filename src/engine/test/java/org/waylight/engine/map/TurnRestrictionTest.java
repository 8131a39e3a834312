package org.waylight.engine.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.route.Route;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

/** Worked cases of turn restrictions. {@code EveryAlgorithmTest} covers them at random, for every algorithm. */
class TurnRestrictionTest {
    /** A junction j with arms to s, w and n, and a block that leads from n round to w. */
    private static final String[] CORNER = {"s>j 100 1", "j-w 100 1", "j>n 100 1", "n-w 200 1"};

    /** Each restriction is the ids of its roads, which are followed forward unless the id begins with a minus. */
    private static RoadMap map(String[] roads, String... restrictions) {
        Network free = TestMaps.parse(1, roads).network();
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        IntStream.range(0, free.vertexCount())
                .forEach(vertex -> builder.addVertex(
                        free.junctions().id(vertex), free.junctions().point(vertex)));
        free.roads().mapToObj(free::road).forEach(builder::addRoad);
        for (String restriction : restrictions) {
            builder.addRestriction(new TurnRestriction(Stream.of(restriction.split(" "))
                    .map(id -> 2 * free.indexOf(id.replaceFirst("^-", "")) + (id.startsWith("-") ? 1 : 0))
                    .toList()));
        }
        return RoadMap.of(builder.build());
    }

    private static double metres(RoadMap map, String from, String to) {
        Query query =
                Query.between(Catalog.algorithm("route", "dijkstra"), TestMaps.at(map, from), TestMaps.at(map, to));
        return Route.of(new Solver().answer(map, query)).map(Route::metres).orElse(Double.NaN);
    }

    @Test
    void aForbiddenTurnBindsOnlyThoseWhoComeByItsFirstRoad() {
        RoadMap map = map(CORNER, "s>j j-w");
        assertThat(metres(map, "s", "w")).isEqualTo(400);
        assertThat(metres(map, "s>j:90", "w")).isEqualTo(310);
        assertThat(metres(map, "s", "j-w:10")).isEqualTo(490);
        assertThat(metres(map, "j", "w")).isEqualTo(100);
        assertThat(metres(map, "s", "j")).isEqualTo(100);
    }

    @Test
    void usersSeeNoCopies() {
        Network network = map(CORNER, "s>j j-w").network();
        assertThat(network.vertexCount()).isEqualTo(5);
        assertThat(network.junctions().count()).isEqualTo(4);
        assertThat(network.junctions().id(4)).isEqualTo("j");
        assertThat(network.normalised(Location.atVertex(4)))
                .isEqualTo(Location.atVertex(network.junctions().indexOf("j")));
        assertThat(network.roads().mapToObj(network::id)).containsExactly("s>j", "j-w", "j>n", "n-w");
    }

    @Test
    void aRestrictionOverThreeRoadsForbidsOnlyTheWhole() {
        RoadMap map = map(
                new String[] {"a>b 10 1", "b-c 5 1", "c>d 10 1", "c>e 10 1", "x>b 10 1", "e>d 50 1"},
                "a>b b-c c>d",
                "b-c -b-c");
        assertThat(metres(map, "a", "d")).isEqualTo(75);
        assertThat(metres(map, "a", "e")).isEqualTo(25);
        assertThat(metres(map, "x", "d")).isEqualTo(25);
    }

    @Test
    void aUTurnFurtherOnGetsRoundItUnlessThatIsForbiddenToo() {
        String[] roads = {"s>j 100 1", "j-w 100 1", "j-n 30 1"};
        assertThat(metres(map(roads, "s>j j-w"), "s", "w")).isEqualTo(260);
        assertThat(metres(map(roads, "s>j j-w", "j-n -j-n"), "s", "w")).isNaN();
    }

    @Test
    void aRestrictionLapsesWithItsRoadAndAPathThatBreaksItIsFlawed() {
        RoadMap map = map(CORNER, "s>j j-w");
        List<Leg> path = List.of(new Leg(0, 0, 100_000), new Leg(1, 0, 100_000));
        assertThat(Paths.flaw(map.network(), TestMaps.at(map, "s"), TestMaps.at(map, "w"), path, 200_000))
                .hasValue("the path makes a forbidden turn");
        assertThat(MapEdits.removeRoad(map, 1).network().restrictions()).isEmpty();
        assertThat(MapEdits.removeRoad(map, 3).network().restrictions()).hasSize(1);
    }

    @Test
    void roadsThatDoNotMeetAreRefused() {
        assertThatThrownBy(() -> map(CORNER, "s>j n-w")).hasMessageContaining("\"n-w\" does not begin where");
    }

    @Test
    void manyOfTheRandomMapsHaveRestrictions() {
        assertThat(IntStream.range(0, 90)
                        .filter(seed -> SmallMaps.random(SmallMaps.seeded(seed), 4)
                                .network()
                                .restrictsTurns())
                        .count())
                .isBetween(15L, 50L);
    }
}
