package org.waylight.engine.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.TestMaps;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Limits;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Result;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

/** Fronts on maps too large for brute force, and where they end. */
class ParetoFrontTest {
    private final Solver solver = new Solver();

    /** Each trade-off is the safest path that is shorter than the next, so expansion finds them one by one. */
    @ParameterizedTest
    @ValueSource(strings = {"exposure", "product"})
    void itHoldsTheSafestPathUnderEveryLimit(String measure) {
        for (int seed = 0; seed < 60; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = withOnePlace(random);
            Query query = Query.of(new SafestExpansion(), SmallMaps.somewhere(random, map))
                    .with("measure", measure)
                    .with("dc", 1e9);
            List<Result> front = ParetoFront.of(solver, map, query, 0, 0).paths();
            for (Result path : front.stream()
                    .sorted((a, b) -> Long.compare(b.lengthMm(), a.lengthMm()))
                    .toList()) {
                assertThat(solver.answer(map, query).results())
                        .as("seed %d", seed)
                        .map(Result::lengthMm)
                        .containsExactly(path.lengthMm());
                query = query.with("dc", Math.max(0.001, Units.metres(path.lengthMm())));
            }
            assertThat(solver.answer(map, query).results()).allMatch(result -> result.lengthMm() == 0);
        }
    }

    @Test
    void aFrontThatIsCutIsWholeUnderTheLimitAndUnderItsEnd() {
        int cut = 0;
        for (int seed = 0; seed < 100; seed++) {
            Random random = SmallMaps.seeded(seed);
            RoadMap map = withOnePlace(random);
            int limit = 1 + random.nextInt(80);
            Query query = Query.of(new SafestExpansion(), SmallMaps.somewhere(random, map))
                    .with("dc", limit);
            ParetoFront whole = ParetoFront.of(solver, map, query, 0, Integer.MAX_VALUE);
            ParetoFront part = ParetoFront.of(solver, map, query, 0, 0);
            assertThat(whole.cutAtMetres()).isEmpty();
            assertThat(part.isWholeUnder(limit)).isTrue();
            assertThat(part.paths().isEmpty()).isEqualTo(whole.paths().isEmpty());
            assertThat(part.cutAtMetres().isPresent())
                    .isEqualTo(part.paths().size() < whole.paths().size());
            assertThat(part.paths())
                    .as("seed %d", seed)
                    .isEqualTo(whole.paths().stream()
                            .filter(path -> part.isWholeUnder(Units.metres(path.lengthMm() + 1)))
                            .toList());
            cut += part.cutAtMetres().isPresent() ? 1 : 0;
        }
        assertThat(cut).isGreaterThan(20);
    }

    @Test
    void theLimitOnPathsCutsItShortOfTheLongestTrip() {
        RoadMap map = TestMaps.parse(2, "s-p 10 1", "s-a 10 2", "a-p 10 2", "p1@p");
        Query query = Query.of(new SafestExpansion(), TestMaps.at(map, "s")).with("dc", 100);
        ParetoFront front = ParetoFront.of(new Solver(new Limits(2, Duration.ofHours(1))), map, query, 0);
        assertThat(front.paths()).map(Result::lengthMm).containsExactly(10_000L);
        assertThat(front.isWholeUnder(100)).isFalse();
    }

    private static RoadMap withOnePlace(Random random) {
        RoadMap map = SmallMaps.random(random, 14);
        return map.withPois(List.of(new Poi("p", "", "", SmallMaps.somewhere(random, map))));
    }
}
