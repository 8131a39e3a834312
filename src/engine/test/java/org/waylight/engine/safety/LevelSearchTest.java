package org.waylight.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Paths;
import org.waylight.engine.map.RandomPois;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

/** The last phase of the guided search, which small maps reach only if it is told to change its method early. */
class LevelSearchTest {
    private static final Algorithm BY_LEVELS = new GuidedSearch(40, new GoalDirectedSearch.Effort(1, 0));
    private static final Algorithm AT_ONCE = new GuidedSearch(40, new GoalDirectedSearch.Effort(1, Integer.MAX_VALUE));

    private final Solver solver = new Solver();

    @Test
    void itAgreesWithExpansionWhetherOrNotKCutsThroughATie() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = SmallMaps.random(random, 4 + seed % 24);
            Query query = Query.of(BY_LEVELS, SmallMaps.somewhere(random, map))
                    .with("k", 1 + random.nextInt(30))
                    .with("dc", 5 + random.nextInt(120));
            Answer answer = solver.answer(map, query);
            assertThat(exposures(answer))
                    .as("seed %d", seed)
                    .isEqualTo(exposures(solver.answer(map, query.by(new SafestExpansion()))));
            assertThat(answer.results()).map(Result::poi).doesNotHaveDuplicates();
            assertThat(answer.results()).allMatch(result -> Paths.lengthMm(result.path()) == result.lengthMm());
        }
    }

    @Test
    void itSettlesFewerLabelsOnAHardQuery() {
        RoadMap bare = IntStream.range(0, 99)
                .mapToObj(seed -> SmallMaps.random(SmallMaps.seeded(seed), 70))
                .filter(map -> map.safety().levels() == 15)
                .findFirst()
                .orElseThrow();
        RoadMap map = bare.withPois(RandomPois.scatter(bare.network(), 0.004, 1));
        Query query =
                Query.of(BY_LEVELS, Location.atVertex(35 * 71)).with("k", 30).with("dc", 260);
        Answer byLevels = solver.answer(map, query);
        Answer atOnce = solver.answer(map, query.by(AT_ONCE));
        assertThat(exposures(byLevels)).isNotEmpty().isEqualTo(exposures(atOnce));
        assertThat(byLevels.settled()).isLessThan(atOnce.settled());
    }

    @Test
    void roadsTooLongForOneShortcutAreStillSearched() {
        RoadMap map = TestMaps.parse(
                3,
                "s-a 900000 2",
                "a-b 900000 2",
                "b-c 900000 2",
                "c-p 900000 2",
                "s-p 1 1",
                "s-d 950000 3",
                "d-e 950000 3",
                "e-f 950000 3",
                "f-p 950000 3",
                "p1@p");
        Answer answer =
                solver.answer(map, Query.of(BY_LEVELS, TestMaps.at(map, "s")).with("dc", 3_700_000));
        assertThat(exposures(answer)).containsExactly("[0, 3600000000, 0]");
    }

    private static List<String> exposures(Answer answer) {
        return answer.results().stream()
                .map(result -> Arrays.toString(answer.map().safety().exposureMm(result.path())))
                .toList();
    }
}
