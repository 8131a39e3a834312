package org.waylight.engine.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.verify.SmallMaps;

class TravelTimeProfileTest {
    @Test
    void itIsLinearAndWrapsAtMidnight() {
        TravelTimeProfile profile = TravelTimeProfile.of(new TreeMap<>(Map.of(3600.0, 100.0, 82_800.0, 300.0)));
        assertThat(DoubleStream.of(0, 3600, 43_200, 84_600, 86_400 + 1800)
                        .map(profile::at)
                        .toArray())
                .containsExactly(200, 100, 200, 250, 150);
        assertThat(profile.wasRepaired()).isFalse();
    }

    @Test
    void aRepairedProfileIsTheBestOfWaitingAnyTime() {
        int repaired = 0;
        for (int seed = 0; seed < 300; seed++) {
            SortedMap<Double, Double> points = SmallMaps.points(SmallMaps.seeded(seed));
            TravelTimeProfile profile = TravelTimeProfile.of(points);
            repaired += profile.wasRepaired() ? 1 : 0;
            TreeMap<Double, Double> ring = new TreeMap<>();
            IntStream.rangeClosed(-1, 2)
                    .forEach(day -> points.forEach((clock, seconds) -> ring.put(clock + 86_400.0 * day, seconds)));
            for (double clock = 0.5; clock < 86_400; clock += 977) {
                Map.Entry<Double, Double> from = ring.floorEntry(clock);
                Map.Entry<Double, Double> to = ring.higherEntry(clock);
                double atOnce = from.getValue()
                        + (to.getValue() - from.getValue()) * (clock - from.getKey()) / (to.getKey() - from.getKey());
                double waiting = ring.tailMap(clock).entrySet().stream()
                                .mapToDouble(later -> later.getKey() + later.getValue())
                                .min()
                                .orElseThrow()
                        - clock;
                assertThat(profile.at(clock)).as("seed %d", seed).isCloseTo(Math.min(atOnce, waiting), within(1e-6));
            }
            assertThat(TravelTimeProfile.of(profile.points()).wasRepaired()).isFalse();
        }
        assertThat(repaired).isGreaterThan(30);
    }
}
