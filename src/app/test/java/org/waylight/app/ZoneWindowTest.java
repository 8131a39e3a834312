package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.ProgressBar;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.app.zones.DetourModel;
import org.waylight.app.zones.ZoneGraphModel;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Zone;
import org.waylight.engine.trace.Figure;
import org.waylight.engine.zones.ZoneRoute;
import org.waylight.formats.request.OpenFlags;

@Tag("slow")
class ZoneWindowTest extends WindowCase {
    @Test
    void aZoneIsDrawnMovedResizedAndUndone() {
        ask("zone-route");
        double before = route().cost();
        Point onRoute = map().network()
                .lineOf(route().path().get(route().path().size() / 2))
                .get(0);
        Point2D centre = onScreen(onRoute);

        tool("draw-or-move-a-zone");
        drag(centre).dropBy(60, 0);
        finish();
        assertThat(route().cost()).isLessThan(before);
        double radius = ((Zone.Circle) map().zones().get(0)).radiusMetres();

        drag(centre.add(60, 0)).dropBy(60, 0);
        drag(centre).dropBy(0, 40);
        Zone.Circle changed = (Zone.Circle) map().zones().get(0);
        assertThat(changed.radiusMetres()).isCloseTo(2 * radius, within(0.1 * radius));
        assertThat(changed.centre().y()).isLessThan(onRoute.y());

        tool("undo");
        tool("undo");
        tool("undo");
        assertThat(map().zones()).isEmpty();
    }

    @Test
    void aPolygonIsClickedOutAndZonesAreMadeRoundPlaces() {
        ask("zone-route");
        tool("draw-a-polygon-zone");
        Point2D corner = onScreen(bench.camera.goal().centre());
        clickOn(corner).clickOn(corner.add(90, 0)).clickOn(corner.add(40, 80)).clickOn(corner);
        assertThat(map().zones()).singleElement().isInstanceOf(Zone.Polygon.class);

        adjust("zones");
        clickOn("Make them");
        await(() -> map().zones().size() == 8);
    }

    @Test
    void openGroundFollowsItsEndAndShowsHowEdgesAreBuilt() {
        interact(() -> bench.map.open("open-ground"));
        await(() -> bench.query.replay.get() != null && map().network().roadCount() == 0);
        finish();
        ZoneRoute before = route();
        drag(onScreen(bench.query.endPin.get())).dropBy(-150, 120);
        finish();
        assertThat(route().line())
                .startsWith(before.line().get(0))
                .doesNotContain(before.line().get(before.line().size() - 1));
        await(() -> panel(DetourModel.class).curve.get() != null);

        adjust("zones");
        clickOn(onScreen(map().zones().stream()
                        .map(Zone::centre)
                        .min(Comparator.comparingDouble(bench.camera.goal().centre()::distanceTo))
                        .orElseThrow()))
                .clickOn("Watch its edges");
        finish();
        assertThat(bench.query
                        .replay
                        .get()
                        .trace()
                        .noteAt(bench.playback.size())
                        .orElseThrow()
                        .figures())
                .extracting(Figure::kind)
                .contains(Figure.Kind.SHADE, Figure.Kind.DIM);

        debug("graph");
        await(() -> panel(ZoneGraphModel.class).graph.get() != null);
        assertThat(panel(ZoneGraphModel.class).graph.get().kept())
                .hasSizeGreaterThan(map().zones().size());
    }

    @Test
    void aSlowBaselineAsksFirst() {
        interact(() ->
                bench.map.load(OpenFlags.parse("open-ground", List.of("--count", "3000", "--coverage", "0.001"))));
        await(() -> map().zones().size() == 3000);
        interact(() -> bench.query.algorithm.set(Catalog.algorithm("zone-crossing", "naive")));
        await(() -> bench.notice.get() != null);

        clickOn("Run it");
        await(() ->
                ((ProgressBar) lookup(".progress .progress-bar").tryQuery().orElseGet(ProgressBar::new)).getProgress()
                        > 0);
        clickOn("Cancel");
        assertThat(bench.query.replay.get()).isNull();
        assertThat(bench.query.searcher.busy().get()).isFalse();

        clickOn("#resume");
        assertThat(bench.query.searcher.busy().get()).isTrue();
    }

    private ZoneRoute route() {
        return answer().finding(ZoneRoute.class).orElseThrow();
    }

    @Test
    void theAlgorithmIsAutomaticUntilOneIsPicked() {
        ask("zone-route");
        typeInto("#alpha", "0");
        idle();
        assertThat(answer().query().algorithm().id()).isEqualTo("hyperedges");
        assertThat(lookup("#alpha").query().isFocused()).isTrue();

        clickOn("#algorithm").clickOn("Naive zone graph");
        typeInto("#alpha", "0.5");
        idle();
        assertThat(answer().query().algorithm().id()).isEqualTo("naive");

        clickOn("#automatic");
        idle();
        assertThat(answer().query().algorithm().id()).isEqualTo("dijkstra");
    }
}
