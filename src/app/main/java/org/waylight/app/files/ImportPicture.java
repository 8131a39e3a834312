package org.waylight.app.files;

import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.formats.io.Words;
import org.waylight.formats.options.FileRole;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.BackdropPainter;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.MapLayers;
import org.waylight.render.basemap.OneWayLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.basemap.StreetNamesLayer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;

/**
 * The picture in the import dialog: the whole map, or a close-up in which one-way arrows and street names can be read.
 */
record ImportPicture(BufferedImage image, Viewport view, boolean isCloseUp) {
    static final int WIDTH = 440;
    static final int HEIGHT = 300;

    /** At this scale even small streets are named. */
    private static final double CLOSE_SCALE = 1;

    private static final int SPOTS_TRIED = 200;

    /** Draws the layer that a file of some role holds. With a centre, it is a close-up. */
    static ImportPicture of(RoadMap map, FileRole role, Optional<Point> centre, Palette palette) {
        Viewport whole = Viewport.of(WIDTH, HEIGHT, 1).fitting(map.extent(), 12);
        Viewport view = centre.map(point -> whole.at(point, Math.max(whole.scale(), CLOSE_SCALE)))
                .orElse(whole);
        // A file's layer has the id by which requests name that kind of file.
        Set<MapLayer> layers =
                switch (role) {
                    case ROADS -> Set.of(OneWayLayer.LAYER, StreetNamesLayer.LAYER);
                    case BOUNDARY -> Set.of(SafetyLayer.LAYER);
                    default -> MapLayers.withIds(List.of(Words.of(role)));
                };
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        try (Pen pen = new Pen(image, view, palette)) {
            Backdrop backdrop = new Backdrop(map, palette, layers);
            BackdropPainter.paint(pen, backdrop);
            BackdropPainter.paintLabels(pen, backdrop);
        }
        return new ImportPicture(image, view, centre.isPresent());
    }

    /** Of some spots all over the map, the one whose close-up shows the most one-way roads, and then the most roads. */
    static Point tellingSpot(Network network) {
        int stride = network.roadSlots() / SPOTS_TRIED + 1;
        Function<Point, int[]> shownAt =
                spot -> network.shapes().roadsIn(Bounds.around(spot, HEIGHT / CLOSE_SCALE / 2));
        return network.roads()
                .filter(road -> road % stride == 0)
                .mapToObj(road -> network.shapes().pointAt(road, 0.5))
                .max(Comparator.<Point>comparingLong(spot -> IntStream.of(shownAt.apply(spot))
                                .filter(road -> network.isOneWay(road) && isLong(network, road))
                                .count())
                        .thenComparingLong(spot -> IntStream.of(shownAt.apply(spot))
                                .filter(road -> isLong(network, road))
                                .count()))
                .orElse(network.junctions().bounds().centre());
    }

    /** Short roads are passed over, since a tangle of them at one crossing shows little. */
    private static boolean isLong(Network network, int road) {
        return network.lengthMm(road) > 60_000;
    }
}
