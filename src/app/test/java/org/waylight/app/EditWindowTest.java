package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.app.safety.VoronoiModel;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Road;

@Tag("slow")
class EditWindowTest extends WindowCase {
    @Test
    void aPlaceIsAddedMovedAndRemovedAndItsCellsFlash() {
        Point first = middleOfRoad(0);
        Point second = middleOfRoad(3);
        clickOn("#layers").clickOn("Voronoi cells").clickOn("#close-the-layers");
        tool("add-or-move-a-place");
        idle();
        clickOn(onScreen(first));
        idle();
        assertThat(panel(VoronoiModel.class).changed.get()).isGreaterThanOrEqualTo(2);
        drag(onScreen(first)).dropTo(onScreen(second));
        assertThat(map().pois().point(8).distanceTo(second)).isLessThan(6);
        tool("remove-a-place");
        clickOn(onScreen(second));
        assertThat(map().pois().count()).isEqualTo(8);
        tool("undo");
        tool("undo");
        assertThat(map().pois().point(8).distanceTo(first)).isLessThan(6);
        tool("redo");
        assertThat(map().pois().point(8).distanceTo(second)).isLessThan(6);
    }

    @Test
    void aRoadIsRepaintedClosedAndDrawnAgain() {
        Point middle = middleOfRoad(0);
        Network network = map().network();
        int road = network.shapes().nearest(middle, 1, any -> true).road();
        int level = map().safety().level(road) % 5 + 1;
        interact(() -> bench.editing.chosenLevel.set(level));
        tool("repaint-a-road");
        clickOn(onScreen(middle));
        assertThat(map().safety().level(road)).isEqualTo(level);
        tool("close-a-road");
        clickOn(onScreen(middle));
        assertThat(map().network().exists(road)).isFalse();
        tool("draw-a-road");
        clickOn(onScreen(network.junctions().point(network.from(road))))
                .clickOn(onScreen(network.junctions().point(network.to(road))));
        idle();
        assertThat(answer().map().network().road(network.roadSlots()))
                .extracting(Road::from, Road::to)
                .containsExactly(network.from(road), network.to(road));
    }

    @Test
    void editsAreNotLostWithoutAQuestion() {
        tool("close-a-road");
        clickOn(onScreen(middleOfRoad(0)));
        interact(() -> bench.map.open("soho"));
        idle();
        assertThat(map().title()).isEqualTo("Mesa");
        clickOn("Discard them");
        assertThat(map().title()).startsWith("Soho");
    }
}
