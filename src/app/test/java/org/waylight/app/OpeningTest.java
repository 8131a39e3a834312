package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.options.OpenOptions;
import org.waylight.formats.options.PoiOptions;
import org.waylight.render.basemap.DiagnosticsLayer;

@Tag("slow")
class OpeningTest extends WindowCase {
    @TempDir
    Path folder;

    @Test
    void aBadFileGetsAMessageAndTheMapStays() throws IOException {
        RoadMap before = map();
        Path file = Files.writeString(folder.resolve("cut.geojson"), "{\"type\": ");
        interact(() -> bench.opener.open(List.of(file)));
        idle();
        assertThat(text("#import-outcome")).contains("cut.geojson", "cut short");
        clickOn("#import-cancel");
        assertThat(bench.imports.file.get()).isNull();
        assertThat(map()).isSameAs(before);
    }

    @Test
    void aTableOfPointsIsAskedAboutAndAdded() throws IOException {
        Path file = Files.writeString(
                folder.resolve("shops.csv"), "name,kind,lat,lon\nA,shop,33.415,-111.83\nB,cafe,33.416,-111.831\n");
        interact(() -> bench.opener.open(List.of(file)));
        idle();
        assertThat(text("#import-outcome")).contains("2 places");
        typeInto("#import-filter", "kind = 'cafe'");
        idle();
        assertThat(text("#import-outcome")).contains("1 place.");
        typeInto("#import-filter", " ");
        idle();
        clickOn("Import").clickOn("Show map health");
        assertThat(bench.appearance.layers).contains(DiagnosticsLayer.LAYER);
        finish();
        assertThat(answer().results()).hasSize(2);
        clickOn("#what-to-find").clickOn("#also-cafe");
        idle();
        assertThat(answer().results())
                .extracting(result -> map().pois().get(result.poi()).name())
                .containsExactly("A");
    }

    @Test
    void aMapWithNoPlacesOffersToLoadOrScatterSome() {
        open("../../examples/city/streets.geojson");
        await(() -> map().pois().count() == 0 && !bench.isBusy());

        assertThat(lookup("Load places…").match(ScreenCase::isShown).tryQuery()).isPresent();
        clickOn("Scatter some places");
        idle();

        assertThat(answer().results()).isNotEmpty();
        assertThat(lookup("Load places…").match(ScreenCase::isShown).tryQuery()).isEmpty();
    }

    @Test
    void aCancelledLoadLeavesTheMap() {
        RoadMap before = map();
        interact(() -> {
            bench.map.open("gothenburg");
            bench.map.loader.cancel();
            bench.map.scatter(0.1);
        });
        idle();
        assertThat(map().network()).isSameAs(before.network());
        assertThat(map().pois().count()).isEqualTo(22);
    }

    @Test
    void gothenburgOpensFromTheMenuWithASearchPlaying() {
        interact(() -> bench.playback.speed.set(0.01));
        clickOn("#maps").clickOn("Gothenburg");
        idle();
        assertThat(text("#maps")).isEqualTo("Gothenburg");
        assertThat(lookup("#caveat").queryText().getText()).contains("Modelled");
        assertThat(bench.playback.playing.get()).isTrue();
        assertThat(answer().results()).hasSize(3);
    }

    @Test
    void helsinkiIsTheFirstMap() {
        assertThat(Launcher.optionsOf(List.of()).source().name()).isEqualTo("helsinki");
    }

    @Test
    void flagsBecomeOptions() {
        OpenOptions options = Launcher.optionsOf(List.of("open", "a.shp", "--crs", "2227", "--scatter", "0.5"));
        assertThat(options.source().name()).isEqualTo("a.shp");
        assertThat(options.source().file().crs()).contains("2227");
        assertThat(options.layers().pois()).contains(PoiOptions.scattered(0.5));
    }
}
