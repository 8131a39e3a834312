package org.waylight.formats.online;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.Point;

class TownTest {
    @ParameterizedTest
    @ValueSource(strings = {"Visby", "St. Ives, Cornwall", "10115", "00-950", "411 01", "10, Downing Street", "東京"})
    void namesAndPostcodesAreNotCoordinates(String text) {
        assertThat(Town.ofCoordinates(text)).isEmpty();
    }

    @Test
    void fourNumbersAreAnAreaHoweverSmallAndTwoAPoint() {
        Town box = Town.ofCoordinates("-33.901, 18.4, -33.9, 18.401").orElseThrow();
        assertThat(box.whole()).contains(new Area(-33.901, 18.4, -33.9, 18.401));
        assertThat(box.isBestWhole()).isTrue();
        Town point = Town.ofCoordinates("57.7, 11.97").orElseThrow();
        assertThat(point.centre()).isEqualTo(new Point(11.97, 57.7));
        assertThat(point.extent()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "57.6,11.9,57.7 | four numbers",
                "57.6 11.9 57.7 12.0 | four numbers",
                "57.6,11.9,57.7,x | four numbers",
                "57.7,11.9,57.6,12.0 | south must be less",
                "95,11,96,12 | out of range",
                "139.7, 35.6 | not a latitude"
            })
    void aSlipInCoordinatesIsRefused(String text, String cause) {
        assertThatThrownBy(() -> Town.ofCoordinates(text)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-78, -33.9, 0, 60.2, 82.5})
    void theLargestSquareIsAllowedAtEveryLatitude(double latitude) {
        Area square = Area.around(new Point(20, latitude), Overpass.MOST_KM_ACROSS);
        assertThat(square.inWords()).isEqualTo("10 × 10 km, 100 km²");
        assertThat(square.centre().y()).isCloseTo(latitude, within(1e-9));
        assertThat(Overpass.allows(square)).isTrue();
    }

    @Test
    void aSquareStopsAtThe180thMeridian() {
        Area square = Area.around(new Point(179.999, -16.8), 4);
        assertThat(square.east()).isEqualTo(180);
        assertThat(square.inWords()).isEqualTo("2.1 × 4 km, 8.4 km²");
    }

    @ParameterizedTest
    @CsvSource({"0.1, true, false", "3, true, true", "11, false, false"})
    void theWholeIsBestUnlessItIsTinyOrOverTheLimit(double km, boolean isAllowed, boolean isBest) {
        Point centre = new Point(8, 50);
        Town town = new Town("A", "town", "", centre, Optional.of(Area.around(centre, km)));
        assertThat(town.whole().isPresent()).isEqualTo(isAllowed);
        assertThat(town.isBestWhole()).isEqualTo(isBest);
    }
}
