package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.app.debug.VersusModel;
import org.waylight.app.route.RaceModel;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.TimeOfDay;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.traffic.Fastest;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.route.Race;
import org.waylight.render.route.StreetHighlight;

@Tag("slow")
class RouteWindowTest extends WindowCase {
    private Route route() {
        return Route.of(answer()).orElseThrow();
    }

    @Test
    void theDestinationIsDraggedAndTheEndsAreSwapped() {
        ask("route");
        Point start = bench.query.pin.get();
        Point target = middleOfRoad(0);

        drag(onScreen(bench.query.endPin.get())).dropTo(onScreen(target));
        finish();
        assertThat(bench.query.pin.get()).isEqualTo(start);
        assertThat(answer().query().points(map()).get(1).distanceTo(target)).isLessThan(10);
        assertThat(text("#route-length")).isEqualTo(Units.distance(route().metres()));

        long lengthMm = route().lengthMm();
        clickOn("#swap-a-and-b");
        finish();
        assertThat(bench.query.endPin.get()).isEqualTo(start);
        assertThat(route().lengthMm()).isEqualTo(lengthMm);

        clickOn(point("#streets").atPosition(Pos.TOP_CENTER).atOffset(0, 12));
        assertThat(bench.frames.frame().highlights())
                .hasOnlyElementsOfType(StreetHighlight.class)
                .hasSize(1);
    }

    @Test
    void aStarIsSteppedThroughAndSetAgainstDijkstra() {
        ask("route");
        debug("estimates");
        clickOn("#use-astar");
        finish();
        interact(() -> bench.playback.seek(0));

        clickOn("#step-by").clickOn("Step by vertex").clickOn("#step-forward").clickOn("#step-forward");
        assertThat(text("#step-sentence")).startsWith("Settled the least f").contains("g = ", "h = ");
        assertThat(text("#route-length")).isEqualTo("not found yet");

        debug("versus");
        finish();
        VersusModel.Match both = bench.debugger.versus.match.get();
        assertThat(both.second().answer().query().algorithm().id()).isEqualTo("dijkstra");
        assertThat(both.second().answer().settled()).isGreaterThan(answer().settled());
    }

    @Test
    void aWeightIsTypedAndTheMissIsTold() {
        ask("route");
        debug("estimates");
        clickOn("#use-astar");
        finish();
        long settled = answer().settled();

        clickOn("#more-options");
        typeInto("#weight", "3");
        finish();

        assertThat(answer().settled()).isLessThan(settled);
        assertThat(text("#route-remark")).startsWith("This search is not exact");
    }

    @Test
    void aRaceHasAMapForEachAlgorithmAndAnEndIsDraggedInAnyOfThem() {
        ask("route");
        learn("a-race");
        clickOn("#race-bfs");
        finish();
        Race race = panel(RaceModel.class).race.get();
        assertThat(race.lanes()).hasSize(7);
        assertThat(text("#work-astar"))
                .isEqualTo(Units.number(race.lanes().get(0).work()));

        Point end = bench.query.endPin.get();
        Viewport view = bench.camera.shown();
        drag(lookup("#map-5").query().localToScreen(view.screenX(end.x()), view.screenY(end.y())))
                .dropBy(-25, 20);
        finish();
        assertThat(bench.query.endPin.get()).isNotEqualTo(end);
        assertThat(panel(RaceModel.class).race.get()).isNotSameAs(race);

        clickOn("#tab-steps");
        finish();
        assertThat(lookup("#map-2").tryQuery()).isEmpty();
    }

    @Test
    void aContractionIsWatched() {
        ask("route");
        learn("contraction");
        clickOn("Contract round A");
        finish();
        assertThat(text("#sentence")).startsWith("Contracted 60 junctions");

        clickOn("Back to the route");
        finish();
        assertThat(text("#route-length")).isEqualTo(Units.distance(route().metres()));
    }

    @Test
    void aCardOrAPointOfTheChartPicksTheSafestRoutesRival() {
        interact(() -> bench.query.pin.set(bench.query.pin.get().towards(bench.query.endPin.get(), -1.5)));
        ask("safest-route");
        RouteOptions options = RouteOptions.of(answer()).orElseThrow();

        clickOn("#route-shortest");
        assertThat(route()).isEqualTo(options.shortest());
        clickOn("#route-trade-offs");
        assertThat(route().lengthMm())
                .isStrictlyBetween(
                        options.shortest().lengthMm(), options.safest().lengthMm());
        long pickedMm = route().lengthMm();
        type(KeyCode.RIGHT);
        assertThat(route().lengthMm()).isGreaterThan(pickedMm);

        interact(() -> bench.query.values.putAll(Map.of("bound", "length", "dc", 50.0)));
        finish();
        assertThat(text("#route-remark")).contains("raise d_c");
        clickOn("#raise-limit");
        finish();
        assertThat(Route.of(answer())).isPresent();
    }

    @Test
    void aClickOnTheDaysChartSetsTheDeparture() {
        ask("fastest-route");
        clickOn("#trip-time-through-the-day");
        finish();

        assertThat(answer().query().amount(Fastest.DEPART)).isBetween(9.0 * TimeOfDay.HOUR, 12.0 * TimeOfDay.HOUR);
        assertThat(text("#route-length")).isEqualTo(Units.duration(route().seconds()));
    }
}
