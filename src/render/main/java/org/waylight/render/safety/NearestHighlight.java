package org.waylight.render.safety;

import java.util.List;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.search.Result;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.scene.Badges;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.PathPainter;
import org.waylight.render.scene.PathStyle;

/** The nearest POIs and their shortest paths, beside the safest. A POI in both answers has a badge inside a ring. */
public final class NearestHighlight implements Highlight {
    private static final int MOST_PATHS = 200;

    private final RoadMap map;
    private final List<Result> nearest;
    private final List<Leg> legs;

    public NearestHighlight(SafestVersusNearest comparison) {
        map = comparison.safest().map();
        nearest = comparison.nearest().stream().limit(MOST_PATHS).toList();
        legs = nearest.stream()
                .flatMap(result -> result.path().stream())
                .distinct()
                .toList();
    }

    @Override
    public void paintBelow(Pen pen) {
        // Wide, so that it still shows on both sides of a safest path that takes the same road.
        PathPainter paths = new PathPainter(pen, map, legs, PathStyle.PLAIN);
        pen.reserving(() -> paths.halo(Palette.mix(pen.palette.rival(), pen.palette.background(), 0.55), 14));
        paths.halo(pen.palette.rival(), 3);
    }

    @Override
    public void paintAbove(Pen pen, Badges badges) {
        for (Result result : nearest) {
            Point at = badges.spotOfPoi(result.poi());
            pen.disc(at, 13, pen.palette.background());
            pen.ring(at, 13, pen.palette.rival(), 2.6);
            pen.disc(at, 4.5, pen.palette.rival());
        }
    }

    @Override
    public List<LegendEntry> legend(Palette palette) {
        return List.of(
                LegendEntry.line(palette.rival(), "shortest path"),
                new LegendEntry(
                        15,
                        (pen, x, y) -> {
                            pen.disc(x + 5, y, 5.5, palette.rival());
                            pen.disc(x + 5, y, 3.5, palette.card());
                        },
                        "among the nearest"));
    }
}
