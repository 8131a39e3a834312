package org.waylight.render.live;

import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;

/**
 * Draws frames for a window, fast. The backdrop comes from tiles that are painted in the background; where one is
 * missing, tiles of an earlier scale or backdrop stand in, stretched. {@link #draw} is for one thread at a time.
 */
public final class LiveRenderer {
    private static final int SHEETS_KEPT = 4;

    /** A stand-in shrunk more than this would take too many tiles. */
    private static final double LEAST_STRETCH = 1 / 8.0;

    private record Order(TileSheet sheet, Viewport view) {}

    private final Executor background;
    private final Runnable onTile;
    private final List<TileSheet> sheets = new ArrayList<>();
    private final LiveLabels labels = new LiveLabels();
    private final AtomicReference<@Nullable Order> newestOrder = new AtomicReference<>();
    private volatile @Nullable Frame newestFrame;
    private BufferedImage picture = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private boolean sharp;
    private double lastGoalScale;
    private int framesZooming;

    /**
     * @param background runs one task at a time
     * @param onTile is called, on any thread, when the frame is worth drawing again, as when a tile in view is ready
     */
    public LiveRenderer(Executor background, Runnable onTile) {
        this.background = background;
        this.onTile = onTile;
    }

    /** Draws a frame that no controls float over. */
    public int[] draw(Frame frame, Viewport view, Viewport goal) {
        return draw(frame, view, goal, List.of());
    }

    /**
     * Returns the frame's RGB pixels, row by row, in an array that the next call reuses.
     *
     * @param goal where the view is heading; its tiles are the ones that get painted
     * @param controls the boxes of the screen that buttons cover, which labels and the names of results keep out of
     */
    public int[] draw(Frame frame, Viewport view, Viewport goal, List<Rectangle2D> controls) {
        if (picture.getWidth() != view.pixelWidth() || picture.getHeight() != view.pixelHeight()) {
            picture = new BufferedImage(view.pixelWidth(), view.pixelHeight(), BufferedImage.TYPE_INT_RGB);
        }
        if (frame.diagram().isPresent()) {
            // A diagram is quick to paint and changes all over with each step, so it has no tiles.
            try (Pen pen = new Pen(picture, view, frame.backdrop().palette())) {
                controls.forEach(pen::obscure);
                FramePainter.paint(pen, frame);
            }
            sharp = true;
            return Pixels.of(picture);
        }
        newestFrame = frame;
        Viewport tiled = tiledFor(goal);
        Order order = new Order(sheetFor(frame, tiled), tiled);
        if (!order.equals(newestOrder.getAndSet(order))) {
            background.execute(() -> fill(order));
        }
        sharp = view.scale() == goal.scale() && tiled.equals(goal);
        Graphics2D graphics = picture.createGraphics();
        cover(graphics, new Rectangle(picture.getWidth(), picture.getHeight()), 0, frame, view);
        graphics.dispose();
        try (Pen pen = new Pen(picture, view, frame.backdrop().palette())) {
            controls.forEach(pen::obscure);
            FramePainter.paintForeground(pen, frame);
            sharp &= labels.paint(pen, frame.backdrop());
        }
        return Pixels.of(picture);
    }

    /** Whether the last frame was drawn with no stand-ins. */
    public boolean wasSharp() {
        return sharp;
    }

    /**
     * While the goal's scale changes from frame to frame, a tile at that scale would be stale before it was done.
     * Tiles at the power of two below it serve many frames.
     */
    private Viewport tiledFor(Viewport goal) {
        framesZooming = lastGoalScale > 0 && lastGoalScale != goal.scale() ? framesZooming + 1 : 0;
        lastGoalScale = goal.scale();
        if (framesZooming < 2) {
            return goal;
        }
        onTile.run();
        double scale = Math.scalb(1.0, Math.getExponent(goal.scale()));
        double shrink = scale / goal.scale();
        return new Viewport(goal.centre(), scale, goal.width() * shrink, goal.height() * shrink, goal.density());
    }

    private TileSheet sheetFor(Frame frame, Viewport goal) {
        Backdrop backdrop = frame.backdrop();
        TileSheet sheet = sheets.stream()
                .filter(kept -> kept.fits(backdrop, goal))
                .findFirst()
                .orElseGet(() -> new TileSheet(backdrop, goal));
        sheets.removeIf(kept -> kept == sheet
                || kept.tiles.isEmpty()
                || kept.backdrop.map().network().junctions()
                        != backdrop.map().network().junctions());
        sheets.add(0, sheet);
        if (sheets.size() > SHEETS_KEPT) {
            // The emptiest goes: in a quick zoom the newer sheets hold only a tile or two.
            sheets.remove(Collections.min(
                    sheets.subList(2, sheets.size()), Comparator.comparingInt(kept -> kept.tiles.size())));
        }
        sheet.tiles.keySet().retainAll(new HashSet<>(TileSheet.cellsOf(goal, 2)));
        sheets.forEach(kept -> kept.tiles.values().forEach(tile -> tile.forgetMarksOfOthers(frame.replay())));
        return sheet;
    }

    private void fill(Order order) {
        for (int ring = 0; ring <= 1; ring++) {
            for (TileSheet.Cell cell : TileSheet.cellsOf(order.view, ring)) {
                if (!order.equals(newestOrder.get())) {
                    return;
                }
                if (!order.sheet.tiles.containsKey(cell)) {
                    order.sheet.paint(cell, ring == 0 ? newestFrame : null);
                    if (ring == 0 || !order.equals(newestOrder.get())) {
                        onTile.run();
                    }
                }
            }
            if (order.equals(newestOrder.get()) && labels.prepare(order.sheet.backdrop, order.view)) {
                onTile.run();
            }
        }
    }

    /** Fills a part of the picture from one sheet, and leaves its holes to the next. */
    private void cover(Graphics2D graphics, Rectangle part, int sheetIndex, Frame frame, Viewport view) {
        sharp &= sheetIndex == 0;
        if (sheetIndex == sheets.size()) {
            graphics.setClip(part);
            graphics.setColor(frame.backdrop().palette().background());
            graphics.fill(part);
            return;
        }
        TileSheet sheet = sheets.get(sheetIndex);
        double stretch = view.scale() * view.density() / (sheet.scale * sheet.density);
        if (stretch < LEAST_STRETCH || stretch > Tile.PIXELS) {
            cover(graphics, part, sheetIndex + 1, frame, view);
            return;
        }
        double side = Tile.PIXELS * stretch;
        for (TileSheet.Cell cell : TileSheet.cellsIn(
                (view.leftPixel() + part.x) / stretch,
                (view.topPixel() + part.y) / stretch,
                part.width / stretch,
                part.height / stretch)) {
            int left = (int) Math.round(cell.column() * side - view.leftPixel());
            int top = (int) Math.round(cell.row() * side - view.topPixel());
            Rectangle place = new Rectangle(
                    left,
                    top,
                    (int) Math.round((cell.column() + 1) * side - view.leftPixel()) - left,
                    (int) Math.round((cell.row() + 1) * side - view.topPixel()) - top);
            Rectangle shown = place.intersection(part);
            Tile tile = sheet.tiles.get(cell);
            if (tile != null) {
                graphics.setClip(shown);
                graphics.drawImage(tile.pictureAt(frame), place.x, place.y, place.width, place.height, null);
            } else if (!shown.isEmpty()) {
                cover(graphics, shown, sheetIndex + 1, frame, view);
            }
        }
    }
}
