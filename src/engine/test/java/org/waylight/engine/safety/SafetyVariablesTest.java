package org.waylight.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Adjacency;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Query;

class SafetyVariablesTest {
    /** Figure 2 of Biswas, Hashem and Cheema, with d_c = 10: the paths P1, P2 and P3 by their metres on each level. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a-b 4 4, b-c 5 5; 1/45",
                "a-b 1 1, b-c 1 2, c-d 1 4, d-e 2 5; 1/11,012",
                "a-b 1 1, b-c 4 2, c-d 4 5; 1/14,004"
            })
    void theScoreIsThatOfThePapersExample(String roads, String score) {
        RoadMap map = TestMaps.parse(5, roads.split(", "));
        List<Leg> path = map.network()
                .roads()
                .map(Adjacency::forwardArc)
                .mapToObj(map.network()::legOf)
                .toList();
        Query query = Query.of(Catalog.algorithm("safest-nearby", "ine"), Location.atVertex(0));

        assertThat(SafetyVariables.score(map, query, 10, path)).isEqualTo(score);
    }
}
