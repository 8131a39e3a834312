package org.waylight.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.NetworkBuilder;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.engine.map.Road;
import org.waylight.engine.map.RoadMap;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.BackdropPainter;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.OneWayLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.canvas.LegendEntry;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;

/** What the layers for one-way roads and for roads with no data draw. */
class LayersTest {
    private static final Viewport VIEW = new Viewport(new Point(50, 0), 2, 200, 40, 1);

    private static RoadMap street(boolean isEastward) {
        NetworkBuilder builder = new NetworkBuilder(Projection.PLANE);
        builder.addVertex("west", new Point(0, 0));
        builder.addVertex("east", new Point(100, 0));
        builder.addRoad(
                Road.between("r", isEastward ? 0 : 1, isEastward ? 1 : 0).withOneWay(true));
        return RoadMap.of(builder.build());
    }

    private static BufferedImage pictureOf(RoadMap map, Set<MapLayer> layers) {
        BufferedImage picture = new BufferedImage(200, 40, BufferedImage.TYPE_INT_RGB);
        try (Pen pen = new Pen(picture, VIEW, Palette.DARK)) {
            BackdropPainter.paint(pen, new Backdrop(map, Palette.DARK, layers));
        }
        return picture;
    }

    /** For each column of the picture, how many of its pixels a layer changes. */
    private static long[] inkOf(RoadMap map, MapLayer layer) {
        BufferedImage plain = pictureOf(map, Set.of());
        BufferedImage picture = pictureOf(map, Set.of(layer));
        return IntStream.range(0, 200)
                .mapToLong(x -> IntStream.range(0, 40)
                        .filter(y -> picture.getRGB(x, y) != plain.getRGB(x, y))
                        .count())
                .toArray();
    }

    @Test
    void anArrowIsWideBehindAndNarrowAhead() {
        long[] eastward = inkOf(street(true), OneWayLayer.LAYER);
        long[] westward = inkOf(street(false), OneWayLayer.LAYER);
        assertThat(eastward[97]).isGreaterThan(eastward[103]);
        assertThat(westward[102]).isGreaterThan(westward[96]);
    }

    @Test
    void aRoadWithNoDataIsDashedAndHasALegend() {
        RoadMap map = street(true);
        RoadMap uncovered = map.withSafety(map.safety().withNoData(BitSet.valueOf(new long[] {1})));
        assertThat(inkOf(map, SafetyLayer.LAYER)).containsOnly(0);
        assertThat(inkOf(uncovered, SafetyLayer.LAYER)).contains(0, 2);
        assertThat(SafetyLayer.LAYER.legend(Palette.DARK, uncovered).get(0))
                .extracting(LegendEntry::text)
                .contains("no data");
    }
}
