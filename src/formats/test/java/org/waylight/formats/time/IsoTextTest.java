package org.waylight.formats.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick reader of ISO moments agrees with the general ones, and leaves them all that it is unsure of. */
class IsoTextTest {
    @ParameterizedTest
    @ValueSource(strings = {"'T'HH:mm", "'T'HH:mm'Z'", " HH:mm:ss", "'T'HH:mm:ss.SSS", "'T'HH:mm:ss.SSS'Z'"})
    void itAgreesWithTheGeneralReaders(String clock) {
        Random random = new Random(1);
        DateText dates = new DateText(List.of(), Optional.empty());
        for (int round = 0; round < 200; round++) {
            String text = LocalDateTime.of(1990, 1, 1, 0, 0)
                    .plusSeconds(random.nextInt(Integer.MAX_VALUE))
                    .format(DateTimeFormatter.ofPattern("yyyy-MM-dd" + clock));
            assertThat(IsoText.read(text))
                    .contains(new Moment(
                            dates.date(text),
                            ClockText.time(text),
                            ClockText.offset(text).orElse(null)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "2024-03-31",
                "2023-02-29T10:00",
                "2024-03-31T24:00",
                "2024-03-31 05:30 PM",
                "2024-03-31T17:30+01"
            })
    void itLeavesOtherTextsAlone(String text) {
        assertThat(IsoText.read(text)).isEmpty();
    }
}
