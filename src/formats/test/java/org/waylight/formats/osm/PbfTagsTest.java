package org.waylight.formats.osm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PbfTagsTest {
    @Test
    void behavesAsAHashMapOfTheSamePairs() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            String[] pairs = random.ints(2L * random.nextInt(12), 0, 100)
                    .mapToObj(number -> "k" + number)
                    .toArray(String[]::new);
            Map<String, String> expected = new HashMap<>();
            for (int at = 0; at < pairs.length; at += 2) {
                expected.put(pairs[at], pairs[at + 1]);
            }
            PbfTags tags = new PbfTags(pairs);

            assertThat(tags.entrySet()).isEqualTo(expected.entrySet());
            assertThat(IntStream.range(0, 100).mapToObj(number -> "k" + number))
                    .allMatch(key -> tags.containsKey(key) == expected.containsKey(key)
                            && tags.getOrDefault(key, "").equals(expected.getOrDefault(key, "")));
        }
    }
}
