package org.waylight.engine.map;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated("It changes the units, which all threads share.")
class UnitsTest {
    @AfterEach
    void goBackToMetric() {
        Units.use(UnitSystem.METRIC);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | 0 m | 0 ft",
                "1.26 | 1.3 m | 4.1 ft",
                "320 | 320 m | 1,050 ft",
                "322 | 322 m | 0.20 mi",
                "1609.344 | 1,609 m | 1.00 mi",
                "16090 | 16.1 km | 10 mi",
                "2000000 | 2,000 km | 1,242.7 mi"
            })
    void aLengthFollowsTheChosenUnits(double metres, String metric, String imperial) {
        assertThat(Units.distance(metres)).isEqualTo(metric);
        Units.use(UnitSystem.IMPERIAL);
        assertThat(Units.distance(metres)).isEqualTo(imperial);
    }

    @ParameterizedTest
    @CsvSource({"4.8, 4.8 km/h, 3 mph", "48, 48 km/h, 30 mph", "113, 113 km/h, 70 mph"})
    void aSpeedFollowsTheChosenUnits(double kmh, String metric, String imperial) {
        assertThat(Units.speed(kmh)).isEqualTo(metric);
        Units.use(UnitSystem.IMPERIAL);
        assertThat(Units.speed(kmh)).isEqualTo(imperial);
    }

    @ParameterizedTest
    @CsvSource({
        "102.4, 100, 2.4 m, 7.9 ft",
        "150.6, 100.4, 51 m, 165 ft",
        "1456.4, 1003.4, 453 m, 0.28 mi",
        "1457.0, 1005.4, 452 m, 0.29 mi"
    })
    void aDifferenceIsThatOfTheLengthsAsShown(double longer, double shorter, String metric, String imperial) {
        assertThat(Units.difference(longer, shorter)).isEqualTo(metric);
        Units.use(UnitSystem.IMPERIAL);
        assertThat(Units.difference(longer, shorter)).isEqualTo(imperial);
    }
}
