package org.waylight.engine.route;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Network;
import org.waylight.engine.search.AdjacencyGraph;
import org.waylight.engine.search.BestFirstSearch;
import org.waylight.engine.search.Weighting;
import org.waylight.engine.verify.SmallMaps;

class LandmarksTest {
    /** Half of the maps have no one-way road, and on those only the uneven weighting needs the searches back. */
    @Test
    void theQuickBuildGivesTheTablesOfEverySearchRunInFull() {
        for (int seed = 0; seed < 60; seed++) {
            Network network = SmallMaps.random(SmallMaps.seeded(seed), 7).network();
            for (Weighting weighting : List.of(Weighting.length(network), uneven())) {
                List<Double> shares = new ArrayList<>();
                Landmarks quick = new Landmarks(network, weighting, (double share) -> shares.add(share));
                Landmarks full = new Landmarks(
                        network,
                        weighting,
                        (purpose, source, moves) ->
                                BestFirstSearch.on(new AdjacencyGraph(network.vertexCount(), moves), weighting));
                assertThat(tableOf(quick, network)).as("seed %d", seed).isEqualTo(tableOf(full, network));
                assertThat(shares).isSorted().endsWith(1.0);
            }
        }
    }

    private static int[] tableOf(Landmarks landmarks, Network network) {
        return IntStream.range(0, Landmarks.COUNT)
                .flatMap(landmark -> IntStream.range(0, network.vertexCount())
                        .flatMap(vertex ->
                                IntStream.of(landmarks.costFrom(landmark, vertex), landmarks.costTo(landmark, vertex))))
                .toArray();
    }

    private static Weighting uneven() {
        return new Weighting() {
            @Override
            public long weight(int arc, int lengthMm, long costSoFar) {
                return (long) lengthMm * (1 + arc % 3);
            }

            @Override
            public long typicalWeight() {
                return 0;
            }
        };
    }
}
