package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.app.nearest.KnnIndexModel;
import org.waylight.app.traffic.RoadTimesModel;
import org.waylight.engine.map.Point;
import org.waylight.engine.traffic.Fastest;
import org.waylight.engine.traffic.Isochrones;
import org.waylight.render.basemap.Overlay;

@Tag("slow")
class TrafficWindowTest extends WindowCase {
    @Test
    void theNearestFollowTheCursorUntilAClick() {
        ask("nearest");
        learn("the-knnindex");
        finish();
        Point first = middleOfRoad(0);
        Point second = middleOfRoad(4);
        moveTo(onScreen(first));
        idle();
        assertThat(map().network().pointAt(answer().query().from()).distanceTo(first))
                .isLessThan(6);
        assertThat(panel(KnnIndexModel.class).inspection.get().report().bridgeNeighbours())
                .isNotEmpty();
        clickOn(onScreen(first)).moveTo(onScreen(second));
        assertThat(bench.query.pin.get().distanceTo(first)).isLessThan(6);
    }

    @Test
    void theIndexIsBuiltOnTheTimelineAndAnEditRipples() {
        learn("the-knnindex");
        clickOn("Watch it being built");
        finish();
        clickOn("#step-back");
        assertThat(text("#sentence")).startsWith("Passed a list down from junction");
        tool("add-or-move-a-place");
        clickOn(onScreen(middleOfRoad(0)));
        idle();
        assertThat(panel(KnnIndexModel.class).changedLists.get()).isPositive();
    }

    @Test
    void theDepartureIsTypedPickedOnTheChartOrPlayed() {
        ask("fastest-nearby");
        typeInto("#depart", "3");
        idle();
        double atNight = answer().results().get(4).seconds();
        typeInto("#depart", "17:00");
        idle();
        assertThat(answer().results().get(4).seconds()).isGreaterThan(1.3 * atNight);
        assertThat(text("#winners")).contains("School");
        clickOn("#travel-times-through-the-day");
        double picked = bench.query.amountOf(Fastest.DEPART);
        assertThat(picked).isBetween(9 * 3600.0, 12 * 3600.0);
        clickOn("#play-the-day");
        await(() -> bench.query.amountOf(Fastest.DEPART) >= picked + 1800);
    }

    @Test
    void isochronesAndBoundsAreLayers() {
        ask("fastest-nearby");
        adjust("isochrones");
        finish();
        assertThat(lookup("#bands .value").queryAll()).hasSize(Isochrones.BANDS);
        Overlay bands = bench.frames.frame().backdrop().overlay();
        debug("bounds");
        finish();
        assertThat(bench.frames.frame().backdrop().overlay()).isNotNull().isNotSameAs(bands);
        moveTo(onScreen(middleOfRoad(0)));
        assertThat(text("#hover .muted")).contains("a place takes");
    }

    @Test
    void aRoadsProfileIsEditedByDragging() {
        ask("fastest-nearby");
        adjust("congestion");
        finish();
        Point middle = middleOfRoad(0);
        int road = map().network().shapes().nearest(middle, 1, any -> true).road();
        clickOn(onScreen(middle));
        double before = panel(RoadTimesModel.class).profile().orElseThrow().most();
        drag("#road-profile").dropBy(0, -60);
        idle();
        assertThat(map().network().travel(road).forward().most()).isGreaterThan(1.3 * before);
        assertThat(map().network().travel(road).backward().most()).isCloseTo(before, within(1e-9));
        assertThat(text("#road-source")).contains("the road's own");
    }
}
