package org.waylight.formats.cache;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MapCacheTest {
    @Test
    void theSizeIsTheUsersUnlessItMakesNoSense() {
        List<String> warnings = new ArrayList<>();

        assertThat(Stream.of(null, "", "0", " 2000 ", "lots", "-1")
                        .map(size -> MapCache.megabytesOf(size, warnings::add)))
                .containsExactly(500L, 500L, 0L, 2000L, 0L, 0L);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.startsWith("WAYLIGHT_MAP_CACHE must be"));
    }

    @Test
    void optionsThatPrintAlikeHaveDifferentTexts() {
        assertThat(OptionText.of(List.of("a, b"))).isNotEqualTo(OptionText.of(List.of("a", "b")));
        assertThat(OptionText.of(Optional.of(List.of()))).isNotEqualTo(OptionText.of(Optional.empty()));
        assertThat(OptionText.of(new TreeMap<>(Map.of(1, 2, 3, 4)).descendingMap()))
                .isEqualTo(OptionText.of(new TreeMap<>(Map.of(1, 2, 3, 4))));
    }
}
