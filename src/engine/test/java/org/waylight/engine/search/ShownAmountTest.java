package org.waylight.engine.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.Units;

@Isolated("It changes the units, which all threads share.")
class ShownAmountTest {
    private static final Parameter.Amount RANGE = new Parameter.Amount("r", "Range", "r", "m", 1, 5000, 3000, 400.0);
    private static final Parameter.Amount SPEED = new Parameter.Amount("v", "Speed", "", "km/h", 1, 200, 120, 50.0);
    private static final Parameter.Amount CLOCK =
            new Parameter.Amount("t", "Time", "", Parameter.Amount.CLOCK, 0, 86_400, 86_400, 0.0);

    @AfterEach
    void goBackToMetric() {
        Units.use(UnitSystem.METRIC);
    }

    @Test
    void aBareNumberIsInTheUnitThatIsShown() {
        assertThat(RANGE.show(1200)).isEqualTo("1,200 m");
        assertThat(RANGE.parseShown("1,200")).isEqualTo(1200);

        Units.use(UnitSystem.IMPERIAL);
        assertThat(RANGE.show(1200)).isEqualTo("3,937 ft");
        assertThat(RANGE.parseShown("1,000")).isEqualTo(304.8);
        assertThat(RANGE.shownPerUnit()).isBetween(3.2808, 3.2809);
        assertThat(SPEED.show(50)).isEqualTo("31.1 mph");
        assertThat(SPEED.parseShown("10")).isEqualTo(16.09344);
    }

    @ParameterizedTest
    @EnumSource(UnitSystem.class)
    void aTypedUnitAlwaysWins(UnitSystem units) {
        Units.use(units);

        assertThat(List.of("250 m", "1,1km", "100\u00A0ft", " 0.5 MI "))
                .map(RANGE::parseShown)
                .containsExactly(250.0, 1100.0, 30.48, 804.672);
        assertThat(List.of("30 km/h", "100 mph")).map(SPEED::parseShown).containsExactly(30.0, 160.9344);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "far", "3 ft", "4 mi", "30 mph", "5 mm", "NaN", "1e999", "1e-2147483647"})
    void anErrorGivesTheRangeInTheChosenUnitsAndBothOfItsEndsCanBeTyped(String text) {
        Units.use(UnitSystem.IMPERIAL);

        assertThatThrownBy(() -> RANGE.parseShown(text))
                .isInstanceOf(InputException.class)
                .hasMessage("Range must be a number from 3.3 to 16,404 ft, not \"" + text + "\"");
        assertThat(List.of("3.3", "16,404 ft")).map(RANGE::parseShown).allMatch(value -> value >= 1 && value <= 5000);
    }

    @Test
    void flagsCountsAndTimesAreAlikeInAllUnits() {
        Units.use(UnitSystem.IMPERIAL);

        assertThat(RANGE.parse("100")).isEqualTo(100);
        assertThat(RANGE.range()).isEqualTo("a number from 1 to 5,000 m");
        assertThat(Question.K.parseShown("3")).isEqualTo(3);
        assertThatThrownBy(() -> Question.K.parseShown("2.5")).hasMessageContaining("a whole number");
        assertThat(List.of("17:30", "17.30", "1730")).map(CLOCK::parseShown).containsOnly(63_000.0);
        assertThat(CLOCK.parseShown("17")).isEqualTo(61_200);
    }
}
