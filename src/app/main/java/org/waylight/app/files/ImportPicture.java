package org.waylight.app.files;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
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

/** The picture in the import dialog: the whole map, or a close-up in which one-way arrows and street names can be read. */
record ImportPicture(BufferedImage image, Viewport view, boolean isCloseUp) {
    static final int WIDTH = 440;
    static final int HEIGHT = 300;

    /** Street names are drawn from this scale up. */
    private static final double CLOSE_SCALE = 1;

    /** Draws the layer that a file of some role holds. With a centre, it is a close-up. */
    static ImportPicture of(RoadMap map, FileRole role, Optional<Point> centre, Palette palette) {
        Viewport whole =
                Viewport.of(WIDTH, HEIGHT, 1).fitting(map.network().junctions().bounds(), 12);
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
            BackdropPainter.paint(pen, new Backdrop(map, palette, layers));
        }
        return new ImportPicture(image, view, centre.isPresent());
    }

    /** The middle of the road that is nearest to the middle of the map, and that is one-way if any is. */
    static Point tellingSpot(Network network) {
        Point middle = network.junctions().bounds().centre();
        return Stream.<IntPredicate>of(network::isOneWay, road -> true)
                .flatMap(wanted -> Stream.ofNullable(network.shapes().nearest(middle, 1e9, wanted)))
                .map(nearest -> network.shapes().pointAt(nearest.road(), 0.5))
                .findFirst()
                .orElse(middle);
    }
}
