package org.waylight.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.waylight.engine.Catalog;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.UnitSystem;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.route.Estimate;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

class ImperialTest {
    private final RoadMap map = RenderTest.grid();
    private final Replay replay = Replay.record(
            new Solver(),
            map,
            Query.between(Catalog.algorithm("route", "astar"), Location.atVertex(0), Location.atVertex(87)));

    @AfterEach
    void goBackToMetric() {
        Units.use(UnitSystem.METRIC);
    }

    @Test
    void cachedTilesAndLabelsHoldNoLengthsInTheOldUnits() {
        Viewport view = new Viewport(new Point(300, 300), 1.2, 600, 500, 1);
        Frame frame = new Frame(new Backdrop(map, Palette.LIGHT, Set.copyOf(MapLayers.all())), replay, 40, -1, null);
        LiveRenderer used = new LiveRenderer(Runnable::run, () -> {});
        int[] metric = used.draw(frame, view, view).clone();

        Units.use(UnitSystem.IMPERIAL);
        int[] fresh = new LiveRenderer(Runnable::run, () -> {}).draw(frame, view, view);

        assertThat(Arrays.equals(fresh, metric)).isFalse();
        assertThat(Arrays.equals(fresh, used.draw(frame, view, view))).isTrue();
    }

    @Test
    void gAndHAddUpToFInFeet() {
        Units.use(UnitSystem.IMPERIAL);
        List<Estimate> settled = IntStream.range(0, replay.trace().size())
                .filter(step -> replay.trace().kind(step) == EventKind.SETTLE)
                .mapToObj(step -> new Estimate(replay, step))
                .toList();

        assertThat(settled).isNotEmpty().allSatisfy(each -> assertThat(feet(each.format(each.f())))
                .isEqualTo(feet(each.format(each.g())) + feet(each.format(each.h()))));
    }

    private static double feet(String text) {
        return Double.parseDouble(text.replace(",", "").replace(" ft", ""));
    }
}
