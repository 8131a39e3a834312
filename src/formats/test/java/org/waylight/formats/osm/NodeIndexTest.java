package org.waylight.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes are found whether or not a file lists them by rising id. */
class NodeIndexTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 150, 300})
    void itAgreesWithAList(int risingCount) {
        Random random = new Random(risingCount);
        NodeIndex index = new NodeIndex();
        List<Long> ids = new ArrayList<>();
        assertThat(index.numberOf(1)).isEqualTo(-1);
        for (int i = 0; i < 300; i++) {
            ids.add(i < risingCount ? 3L * i - 100 + random.nextInt(3) : random.nextInt(900) - 100L);
            index.add(ids.get(i));
            for (int probe = 0; probe < 10; probe++) {
                long id = random.nextInt(3 * i + 10) - 105L;
                assertThat(index.numberOf(id)).isEqualTo(ids.lastIndexOf(id));
            }
        }
    }
}
