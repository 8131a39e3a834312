package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.control.Slider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.engine.access.Access;
import org.waylight.engine.access.AccessMap;
import org.waylight.engine.access.AccessWords;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Objective;
import org.waylight.render.access.ClosedRoads;
import org.waylight.render.access.WayHighlight;

@Tag("slow")
class AccessWindowTest extends ScreenCase {
    @TempDir
    Path folder;

    @BeforeEach
    void askForAccessInMesa() {
        open("mesa");
        ask("access");
    }

    private AccessMap access() {
        return AccessMap.of(answer()).orElseThrow();
    }

    @Test
    void theHeadlineFollowsTheLimitTheLevelAndTheMeasure() {
        assertThat(text("#access-share") + " " + text("#access-claim"))
                .isEqualTo("64% of streets are within 500\u00A0m of a school");

        typeInto("#within", "800");
        typeInto("#minLevel", "2");
        finish();
        assertThat(text("#access-share")).isEqualTo(new AccessWords(access()).percent(access().weightWithin()));
        assertThat(text("#access-claim")).endsWith("800\u00A0m of a school by roads of level 2 or safer");
        assertThat(lookup("#minLevel-slider").queryAs(Slider.class).getMax()).isEqualTo(5);

        clickOn("#by-time");
        finish();
        assertThat(answer().objective()).isEqualTo(Objective.TIME);
        assertThat(isShown(lookup("#depart").query())).isTrue();
        assertThat(isShown(lookup("#within").query())).isFalse();
    }

    @Test
    void aPlaceIsDraggedWithItsColoursAndIsEditedOnlyWhenDropped() {
        Point target = middleOfRoad(0);
        RoadMap before = map();
        clickOn("#tab-what-if");

        drag(onScreen(map().pois().point(2))).moveTo(onScreen(target));
        idle();
        String previewed = text("#what-if-shares");
        assertThat(previewed).matches("64\\.\\d% → \\d+\\.\\d%");
        assertThat(map()).isSameAs(before);

        drop();
        finish();
        assertThat(map().pois().point(2).distanceTo(target)).isLessThan(10);
        assertThat(text("#what-if-shares")).isEqualTo(previewed);

        clickOn("#show-both");
        await(() -> lookup("#map-2").tryQuery().isPresent());
        assertThat(bench.frames.frameOf(0).backdrop().map().pois().point(2))
                .isEqualTo(before.pois().point(2));

        clickOn("Take the edits back");
        finish();
        assertThat(map().pois().point(2)).isEqualTo(before.pois().point(2));
    }

    @Test
    void theToolsOfAWhatIfAddAPlaceAndCloseARoad() {
        Point site = middleOfRoad(0);
        Point road = middleOfRoad(9);
        clickOn("#tab-what-if").clickOn("#what-if-add-a-place").clickOn(onScreen(site));
        finish();
        clickOn("#what-if-close-a-road").clickOn(onScreen(road));
        finish();

        assertThat(map().pois().kinds()).containsExactly(Map.entry("school", 9));
        assertThat(map().network().roadCount()).isEqualTo(292);
        assertThat(bench.frames.frame().highlights()).hasAtLeastOneElementOfType(ClosedRoads.class);
    }

    @Test
    void aClickOnAStreetShowsItsWayAndMovesNoStart() {
        Point pin = bench.query.pin.get();

        clickOn(onScreen(middleOfRoad(0)));
        idle();

        assertThat(bench.query.pin.get()).isEqualTo(pin);
        assertThat(bench.frames.frame().highlights()).hasExactlyElementsOfTypes(WayHighlight.class);
    }

    @Test
    void detoursOfferALevelAndARepairIsMadeFromItsCard() {
        clickOn("#tab-detours").clickOn("#keep-off");
        finish();
        clickOn("#district-1");
        idle();
        assertThat(answer().query().amount(Access.MIN_LEVEL)).isEqualTo(3);
        assertThat(bench.frames.frame().highlights()).hasAtLeastOneElementOfType(WayHighlight.class);

        double cutOff = access().weightWithNoWay();
        clickOn("#tab-suggest").clickOn("#suggest-repairs");
        idle();
        assertThat(text("#suggest-method")).endsWith("Not proven best.");
        clickOn("#suggestion-2").clickOn("#apply-suggestion");
        finish();
        assertThat(access().weightWithNoWay()).isLessThan(cutOff);
        assertThat(bench.map.history.undoName.get()).isEqualTo("a repair");
    }

    @Test
    void aFileOfHomesTurnsToAccessAndCountsPeople() throws IOException {
        ask("nearest");
        assertThat(listsHomes()).isFalse();
        Point school = map().network().projection().unproject(map().pois().point(0));
        Path file = Files.writeString(
                folder.resolve("homes.csv"), "lon,lat,population\n" + school.x() + "," + school.y() + ",40\n");

        interact(() -> bench.opener.open(List.of(file)));
        idle();
        clickOn("Import");
        finish();

        assertThat(text("#access-share") + " " + text("#access-claim")).startsWith("100% of people live within");
        assertThat(listsHomes()).isTrue();
    }

    private boolean listsHomes() {
        boolean isListed = clickOn("#layers").lookup("#layer-homes").query().isVisible();
        clickOn("#close-the-layers");
        return isListed;
    }

    @Test
    void aTableIsWrittenForTheQuestionOnScreen() throws IOException {
        Path starts = Files.writeString(folder.resolve("starts.csv"), "id,lat,lon\nin,33.414,-111.83\nout,34,-111\n");
        Path table = folder.resolve("table.csv");

        interact(() -> bench.tables.write(starts, Optional.empty(), table));
        idle();

        assertThat(Files.readAllLines(table))
                .hasSize(3)
                .first()
                .isEqualTo("start,lon,lat,snap,metres,status,poi,place,note");
        assertThat(bench.notice.get().text()).startsWith("2 rows for 2 starts. 1 point could not be put on the map");
    }
}
