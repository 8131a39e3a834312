package org.waylight.engine.zones;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Zone;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

/** A zone's own alpha counts as much as the query's when the default algorithm is chosen. */
class DefaultAlgorithmTest {
    private static RoadMap mapWith(OptionalDouble ownAlpha) {
        return SmallMaps.random(SmallMaps.seeded(3), 4)
                .withZones(List.of(
                        new Zone.Circle("free", new Point(1, 6), 1.5),
                        new Zone.Circle("own", new Point(6, 4), 3, ownAlpha)));
    }

    private static Query query(String question, String algorithm, RoadMap map) {
        Algorithm named = Catalog.algorithm(question, algorithm);
        return Query.placed(named, named.question().ends(), map.network(), new Point(0, 0), new Point(9, 8));
    }

    @ParameterizedTest
    @CsvSource({
        "zone-route, 0, , hyperedges",
        "zone-route, 0, 0, hyperedges",
        "zone-route, 0, 0.5, dijkstra",
        "zone-route, 0.3, , dijkstra",
        "zone-crossing, 0, , hyperedges",
        "zone-crossing, 0, 0.2, boundary",
        "zone-crossing, 0.3, 0, boundary"
    })
    void theZoneGraphIsTheDefaultOnlyIfEveryZoneIsFree(String question, double alpha, Double own, String expected) {
        RoadMap map = mapWith(own == null ? OptionalDouble.empty() : OptionalDouble.of(own));

        Query chosen = Catalog.byDefault(map, query(question, "naive", map).with("alpha", alpha));

        assertThat(chosen.algorithm().id()).isEqualTo(expected);
    }

    @Test
    void theHeuristicSaysSoWhenAZoneHasACostOfItsOwn() {
        RoadMap costly = mapWith(OptionalDouble.of(0.2));
        RoadMap free = mapWith(OptionalDouble.empty());

        assertThat(new Solver()
                        .answer(costly, query("zone-crossing", "hyperedges", costly))
                        .remark())
                .get()
                .asString()
                .contains("heuristic");
        assertThat(new Solver()
                        .answer(free, query("zone-crossing", "hyperedges", free))
                        .remark())
                .isEmpty();
    }
}
