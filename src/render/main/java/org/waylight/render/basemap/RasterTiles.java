package org.waylight.render.basemap;

import java.awt.AlphaComposite;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Projection;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;

/** Downloaded tiles, to go under the roads. It is part of the backdrop, and equal only to itself. */
public final class RasterTiles {
    private static final int MOST_ZOOM = 19;
    private static final int MOST_TILES = 80;
    private static final double TILE_PIXELS = 256;
    private static final double EQUATOR_METRES = 40_075_017;

    /** A tile of the usual Web Mercator pyramid. */
    public record Id(int zoom, int x, int y) {}

    private final Map<Id, BufferedImage> tiles;
    private final String credit;

    public RasterTiles(String credit) {
        this(Map.of(), credit);
    }

    private RasterTiles(Map<Id, BufferedImage> tiles, String credit) {
        this.tiles = tiles;
        this.credit = credit;
    }

    /** The tiles that are on screen, for a map of the Earth. */
    public static List<Id> shownBy(Viewport view, Projection projection) {
        Point topLeft = projection.unproject(view.toMap(0, 0));
        Point bottomRight = projection.unproject(view.toMap(view.width(), view.height()));
        double pixels = view.scale()
                * EQUATOR_METRES
                * Math.cos(Math.toRadians(projection.unproject(new Point(0, 0)).y()));
        int zoom = (int) Math.max(0, Math.min(MOST_ZOOM, Math.round(Math.log(pixels / TILE_PIXELS) / Math.log(2))));
        DoubleToIntFunction index = share -> (int) Math.max(0, Math.min((1 << zoom) - 1, share * (1 << zoom)));
        DoubleToIntFunction row = latitude ->
                index.applyAsInt(0.5 - Math.log(Math.tan(Math.toRadians(45 + latitude / 2))) / (2 * Math.PI));
        return IntStream.rangeClosed(row.applyAsInt(topLeft.y()), row.applyAsInt(bottomRight.y()))
                .boxed()
                .flatMap(y -> IntStream.rangeClosed(
                                index.applyAsInt(topLeft.x() / 360 + 0.5),
                                index.applyAsInt(bottomRight.x() / 360 + 0.5))
                        .mapToObj(x -> new Id(zoom, x, y)))
                .limit(MOST_TILES)
                .toList();
    }

    /** A version with just these tiles; only those that it lacks are asked for. */
    public RasterTiles showing(List<Id> wanted, Function<Id, Optional<byte[]>> fetch) {
        Map<Id, BufferedImage> next = new HashMap<>();
        wanted.forEach(id -> Optional.ofNullable(tiles.get(id))
                .or(() -> fetch.apply(id).map(RasterTiles::decode))
                .ifPresent(picture -> next.put(id, picture)));
        return new RasterTiles(next, credit);
    }

    String credit() {
        return credit;
    }

    /** Faded, so that the search stays the brightest thing on the map. */
    void paint(Pen pen, Projection projection) {
        Graphics2D faded = (Graphics2D) pen.graphics.create();
        faded.setComposite(AlphaComposite.SrcOver.derive(pen.palette == Palette.DARK ? 0.22f : 0.6f));
        faded.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        tiles.forEach((id, picture) -> {
            Point from = corner(projection, id.zoom, id.x, id.y);
            Point to = corner(projection, id.zoom, id.x + 1, id.y + 1);
            faded.drawImage(
                    picture,
                    new AffineTransform(
                            (pen.x(to.x()) - pen.x(from.x())) / picture.getWidth(),
                            0,
                            0,
                            (pen.y(to.y()) - pen.y(from.y())) / picture.getHeight(),
                            pen.x(from.x()),
                            pen.y(from.y())),
                    null);
        });
        faded.dispose();
    }

    private static Point corner(Projection projection, int zoom, double x, double y) {
        return projection.project(
                x / (1 << zoom) * 360 - 180, Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * y / (1 << zoom))))));
    }

    private static BufferedImage decode(byte[] bytes) {
        try {
            return Optional.ofNullable(ImageIO.read(new ByteArrayInputStream(bytes)))
                    .orElseThrow(IOException::new);
        } catch (IOException bad) {
            throw new InputException("the tile server sent something that is no PNG or JPEG picture", bad);
        }
    }
}
