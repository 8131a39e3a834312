package org.waylight.app.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;

class PlaceKindsTest extends ModelCase {
    private PlaceKinds kinds;

    @BeforeEach
    void openHelsinki() {
        kinds = new PlaceKinds(map, Runnable::run);
        map.open("helsinki");
        settle();
    }

    @Test
    void everydayKindsComeFirstAndASearchIgnoresAccents() {
        assertThat(kinds.all.get()).extracting(PlaceKinds.Kind::title).startsWith("Pharmacy", "Café");
        assertThat(kinds.matching(" CAFE")).extracting(PlaceKinds.Kind::id).startsWith("cafe");
        assertThat(kinds.matching("bar").get(0).id()).isEqualTo("bar");
        assertThat(kinds.matching("zzz")).isEmpty();
    }

    @Test
    void oneKindSeveralOrAllAreSearchedFor() {
        PlaceKinds.Kind pharmacy = kinds.all.get().get(0);
        PlaceKinds.Kind cafe = kinds.all.get().get(1);
        kinds.chooseOnly(pharmacy);
        assertThat(map.shown.get().pois().kinds()).isEqualTo(Map.of("pharmacy", pharmacy.count()));
        kinds.toggle(cafe);
        assertThat(kinds.summary()).isEqualTo("Pharmacy and 1 more");
        kinds.toggle(pharmacy);
        assertThat(map.shown.get().pois().kinds()).containsOnlyKeys("cafe");
        kinds.chooseAll();
        assertThat(kinds.summary()).isEqualTo("Any place");
    }

    @Test
    void twoNamesWithToBetweenThemMakeATrip() {
        PlaceFinder finder = new PlaceFinder(map.shown.get());
        PlaceFinder.Hit trip = finder.findWithTrips("from annankatu to Vilhonk").get(0);
        assertThat(trip.name()).isEqualTo("Annankatu to Vilhonkatu");
        assertThat(trip.destination()).contains(finder.find("Vilhonkatu").get(0).point());
        assertThat(finder.findWithTrips("Annankatu to nowhere at all")).isEmpty();
    }
}
