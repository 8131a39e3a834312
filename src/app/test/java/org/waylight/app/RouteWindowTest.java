package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.waylight.app.debug.VersusModel;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.render.route.StreetHighlight;

class RouteWindowTest extends WindowCase {
    private Route route() {
        return Route.of(answer()).orElseThrow();
    }

    @Test
    void theDestinationIsDraggedAndTheEndsAreSwapped() {
        clickOn("#ask-route");
        finish();
        Point start = bench.query.pin.get();
        Point target = middleOfRoad(0);

        drag(onScreen(bench.query.endPin.get())).dropTo(onScreen(target));
        finish();
        assertThat(bench.query.pin.get()).isEqualTo(start);
        assertThat(answer().query().points(map()).get(1).distanceTo(target)).isLessThan(10);
        assertThat(text("#route-length")).isEqualTo(Units.distance(route().metres()));

        long lengthMm = route().lengthMm();
        clickOn("Swap A and B");
        finish();
        assertThat(bench.query.endPin.get()).isEqualTo(start);
        assertThat(route().lengthMm()).isEqualTo(lengthMm);

        clickOn("#tab-streets").clickOn("#streets .list-cell");
        assertThat(bench.frames.frame().highlights())
                .hasOnlyElementsOfType(StreetHighlight.class)
                .hasSize(1);
    }

    @Test
    void aStarIsSteppedThroughAndSetAgainstDijkstra() {
        clickOn("#ask-route");
        finish();
        interact(() -> bench.playback.seek(0));

        clickOn("#tab-debug").clickOn("#next-vertex").clickOn("#next-vertex");
        assertThat(text("#sentence")).startsWith("Settled the least f").contains("g = ", "h = ");
        assertThat(text("#route-length")).isEqualTo("not found yet");

        clickOn("#tab-versus");
        finish();
        VersusModel.Match both = panel(VersusModel.class).match.get();
        assertThat(both.second().answer().query().algorithm().id()).isEqualTo("dijkstra");
        assertThat(both.second().answer().settled()).isGreaterThan(answer().settled());
    }
}
