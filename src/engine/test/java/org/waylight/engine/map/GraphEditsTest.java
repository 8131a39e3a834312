package org.waylight.engine.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;

class GraphEditsTest {
    private static final RoadMap MAP =
            TestMaps.parse(3, "a-b 4 1", "b-c 5 2", "c-d 6 3", "onB@b", "inAb@a-b:1", "inCd@c-d:2", "onD@d");

    @Test
    void aJunctionTakesItsRoadsAndPlacesWithItAndAllElseStays() {
        RoadMap left = GraphEdits.removeJunction(MAP, MAP.network().junctions().indexOf("b"));

        assertThat(left.network()
                        .roads()
                        .mapToObj(road -> List.of(
                                left.network().id(road),
                                left.network().lengthMm(road),
                                left.safety().level(road))))
                .containsExactly(List.of("c-d", 6000, 3));
        assertThat(left.pois().list())
                .extracting(Poi::id, Poi::location)
                .containsExactly(tuple("inCd", TestMaps.at(left, "c-d:2")), tuple("onD", TestMaps.at(left, "d")));
    }

    @Test
    void aJunctionThatIsMovedAndRenamedKeepsItsRoadsLengths() {
        RoadMap changed = GraphEdits.renameJunction(GraphEdits.moveJunction(MAP, 1, new Point(70, 70)), 1, "hub");

        assertThat(changed.network()
                        .junctions()
                        .point(changed.network().junctions().indexOf("hub")))
                .isEqualTo(new Point(70, 70));
        assertThat(changed.network().roads().map(changed.network()::lengthMm)).containsExactly(4000, 5000, 6000);
        assertThatThrownBy(() -> GraphEdits.renameJunction(MAP, 1, "a"))
                .hasMessage("there is already a junction \"a\"");
    }

    @Test
    void anEndOnAJunctionWithNoRoadsStaysThere() {
        Point island = new Point(-3, -3);
        RoadMap map = GraphEdits.addJunction(MAP, "island", island);

        Query query = Query.placed(
                Catalog.algorithm("route", "dijkstra"), Question.Ends.TWO_ON_ROADS, map.network(), island, island);

        assertThat(query.from()).isEqualTo(TestMaps.at(map, "island"));
    }
}
