package org.waylight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.verify.SmallMaps;

class SolverTest {
    private final RoadMap map = SmallMaps.random(SmallMaps.seeded(1), 3);
    private final RoadMap edited = map.withTitle("Edited", "");
    private final Solver solver = new Solver();

    private record Fixed(RoadMap map) implements ImmutableIndex {
        @Override
        public boolean catchUp(RoadMap next) {
            return next == map;
        }
    }

    private record Repairable() implements MapIndex {
        @Override
        public boolean catchUp(RoadMap next) {
            return true;
        }
    }

    private static Fixed fixed(Solver solver, RoadMap map) {
        return solver.index(map, Fixed.class, "", () -> new Fixed(map));
    }

    @Test
    void siblingsShareAnImmutableIndexWhileItFits() {
        Solver sibling = solver.sibling();

        assertThat(fixed(sibling, map)).isSameAs(fixed(solver, map));
        assertThat(fixed(solver, edited).map()).isSameAs(edited);
        assertThat(fixed(sibling, edited)).isSameAs(fixed(solver, edited));
    }

    @Test
    void anIndexThatIsRepairedInPlaceStaysWithItsSolver() {
        Repairable own = solver.index(map, Repairable.class, "", Repairable::new);

        assertThat(solver.sibling().index(map, Repairable.class, "", Repairable::new))
                .isNotSameAs(own);
        assertThat(solver.index(edited, Repairable.class, "", Repairable::new)).isSameAs(own);
    }

    @Test
    void aLentSolverIsUsedAgainOnlyIfItWasGivenBack() {
        Solver first = solver.lend(lent -> lent);
        assertThat(first).isNotSameAs(solver).isSameAs(solver.lend(lent -> lent));

        assertThatThrownBy(() -> solver.lend(lent -> {
                    throw new InputException("given up");
                }))
                .hasMessage("given up");

        assertThat(solver.<Solver>lend(lent -> lent)).isNotSameAs(first);
    }
}
