package org.waylight.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.formats.crs.CqlFilter;

/** Waylight ships only a part of GeoTools, and each kind of condition needs other classes of it. */
class CqlFilterTest {
    private static final Map<String, String> ROW =
            Map.of("kind", "cafe", "seats", "5", "opened", "2024-03-01T10:00:00.000+0000", "shape", "POINT (1 1)");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
            kind ILIKE 'CA%'                                          | true
            strToUpperCase(kind) = 'CAFE'                             | true
            seats * 2 BETWEEN 1 AND 9                                 | false
            seats IN (5, 6) AND abs(seats) > 2                        | true
            kind = 5                                                  | false
            seats = 'many'                                            | false
            opened > '2020-01-01'                                     | true
            opened AFTER 2020-01-01T00:00:00Z                         | true
            opened DURING 2020-01-01T00:00:00Z/2021-01-01T00:00:00Z   | false
            kind AFTER 2020-01-01T00:00:00Z                           | false
            BBOX(shape, 0, 0, 2, 2)                                   | true
            """)
    void everyKindOfConditionIsApplied(String condition, boolean holds) {
        assertThat(new CqlFilter(condition).accepts(ROW::get)).isEqualTo(holds);
    }
}
