package org.waylight.formats.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Scoring;
import org.waylight.engine.map.TravelMode;
import org.waylight.formats.request.OpenFlags;

/** The window keeps the options that made its map, and merges each later load into them. */
class OpenOptionsTest {
    private static final OpenOptions FIRST = OpenFlags.parse(
            "a.osm", List.of("--pois", "p.csv", "--kinds", "cafe", "--incidents", "i.csv", "--levels", "4"));

    @Test
    void aNewMapForgetsTheEarlierOne() {
        assertThat(OpenOptions.of("b.osm").after(FIRST)).isEqualTo(OpenOptions.of("b.osm"));
    }

    @Test
    void aLayerLeavesTheOthersAsTheyWere() {
        ZoneOptions zones = new ZoneOptions.AroundPois(List.of("cafe"), 50);

        OpenOptions merged = FIRST.with(LayerOptions.NONE.withZones(zones));

        assertThat(merged)
                .isEqualTo(new OpenOptions(FIRST.source(), FIRST.layers().withZones(zones)));
    }

    @Test
    void newPoisReplaceTheOldOnesAndTheChoiceOfKinds() {
        LayerOptions merged = FIRST.with(LayerOptions.NONE.withPois(PoiOptions.scattered(0.1)))
                .layers();

        assertThat(merged.pois()).contains(PoiOptions.scattered(0.1));
        assertThat(merged.poiKinds()).isEmpty();
        assertThat(merged.incidents()).isPresent();
    }

    @Test
    void laterScoringOverridesOnlyWhatItGives() {
        LayerOptions later = OpenFlags.parse("", List.of("--radius", "30")).layers();

        assertThat(FIRST.with(later).layers().scoring().applyTo(Scoring.DEFAULT))
                .isEqualTo(Scoring.DEFAULT.withLevels(4).withRadius(30));
    }

    @Test
    void anotherModeKeepsTheLayers() {
        OpenOptions byCar = FIRST.withMode(TravelMode.CAR);

        assertThat(byCar.source().roads().mode()).contains(TravelMode.CAR);
        assertThat(byCar.layers()).isEqualTo(FIRST.layers());
    }

    @Test
    void aSafetyAttributeDropsTheIncidents() {
        OpenOptions options = FIRST.withSafetyAttribute("lighting");

        assertThat(options.source().roads().safetyAttribute()).contains("lighting");
        assertThat(options.layers().incidents()).isEmpty();
        assertThat(options.layers().pois()).isEqualTo(FIRST.layers().pois());
    }
}
