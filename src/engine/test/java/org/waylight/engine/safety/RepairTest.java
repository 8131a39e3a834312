package org.waylight.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.waylight.engine.RandomEdits;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.verify.SmallMaps;

/** An index that is repaired through edits equals one that is built for the edited map. */
class RepairTest {
    @Test
    void ctTree() {
        holdsThroughEdits(map -> new CtTree(map, CtTree.heightFor(map, 3)), (tree, map) -> {
            List<Object> content = new ArrayList<>();
            Map<Long, Integer> firstVertexOfNode = new HashMap<>();
            for (int tier = 0; tier <= tree.height(); tier++) {
                for (int vertex = 0; vertex < map.network().vertexCount(); vertex++) {
                    firstVertexOfNode.putIfAbsent(tree.nodeOf(tier, vertex), vertex);
                    content.add(List.of(
                            firstVertexOfNode.get(tree.nodeOf(tier, vertex)),
                            tree.poiCount(tree.nodeOf(tier, vertex)),
                            tier == 0 ? "" : describe(tree.distances(tier), vertex)));
                }
            }
            return content;
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"EXPOSURE", "PRODUCT"})
    void snvd(Measure measure) {
        holdsThroughEdits(map -> new Snvd(map, measure), (diagram, map) -> IntStream.range(
                        0, map.network().vertexCount())
                .mapToObj(vertex -> List.of(
                        diagram.ownerOf(vertex),
                        describe(diagram.distances(), vertex),
                        describe(diagram.shortcutsFrom(vertex))))
                .toList());
    }

    @Test
    void anEditChangesOnlyNearbyVerticesOfTheField() {
        RoadMap bare = SmallMaps.random(new Random(3), 60);
        RoadMap map = bare.withPois(RandomPois.scatter(bare.network(), 0.05, 1));
        RoadMap edited = MapEdits.removePoi(map, 0);
        BitSet touched = new BitSet();
        new CellAssignment(map, Measure.EXPOSURE, BestSources.Observer.SILENT)
                .repair(edited, new MapDiff(map, edited).vertices(), touched::set);
        assertThat(touched.cardinality()).isBetween(1, 200);
    }

    private static <T extends MapIndex> void holdsThroughEdits(
            Function<RoadMap, T> build, BiFunction<T, RoadMap, Object> content) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = SmallMaps.seeded(seed);
            List<RoadMap> history = new ArrayList<>(List.of(SmallMaps.random(random, 3 + random.nextInt(6))));
            T index = build.apply(history.get(0));
            for (int round = 0; round < 12; round++) {
                RoadMap map = RandomEdits.next(random, history);
                assertThat(index.catchUp(map)).as("repaired, not rebuilt").isTrue();
                assertThat(content.apply(index, map))
                        .as("seed %d, round %d", seed, round)
                        .isEqualTo(content.apply(build.apply(map), map));
            }
        }
    }

    private static String describe(BorderDistances distances, int vertex) {
        return distances.isBorder(vertex) + " " + distances.toOtherBorderMm(vertex) + " " + distances.toPoiMm(vertex);
    }

    private static String describe(ShortcutList row) {
        return row == null ? "" : Arrays.deepToString(new Object[] {row.targets, row.lengthsMm, row.costs, row.arcs});
    }
}
