package org.waylight.render.export;

import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;
import org.waylight.render.scene.MapGrid;

/** One or more frames side by side in a picture, each with the same view. */
record Sheet(List<Frame> frames, Viewport view) {
    private static final int DIVIDER_PIXELS = 2;

    /** Paints one of the frames, with its top left corner at the origin. */
    interface CellPainter {
        void paint(Graphics2D graphics, int cell);
    }

    Dimension size() {
        return MapGrid.of(frames.size()).sizeOf(view);
    }

    /** Paints every frame with no cache. */
    void paint(Graphics2D graphics) {
        paint(graphics, (into, cell) -> {
            Frame frame = frames.get(cell);
            FramePainter.paint(new Pen(into, view, frame.backdrop().palette()), frame);
        });
    }

    void paint(Graphics2D graphics, CellPainter painter) {
        if (frames.size() == 1) {
            painter.paint(graphics, 0);
            return;
        }
        MapGrid grid = MapGrid.of(frames.size());
        graphics.setColor(frames.get(0).backdrop().palette().cardEdge());
        graphics.fill(new Rectangle(size()));
        for (int cell = 0; cell < grid.columns() * grid.rows(); cell++) {
            Rectangle place = grid.placeOf(cell, view);
            Graphics2D into = (Graphics2D) graphics.create(place.x, place.y, place.width, place.height);
            into.clipRect(
                    DIVIDER_PIXELS / 2,
                    DIVIDER_PIXELS / 2,
                    place.width - DIVIDER_PIXELS,
                    place.height - DIVIDER_PIXELS);
            if (cell < frames.size()) {
                painter.paint(into, cell);
            } else {
                into.setColor(frames.get(0).backdrop().palette().card());
                into.fillRect(0, 0, place.width, place.height);
            }
            into.dispose();
        }
    }

    BufferedImage blankPicture() {
        return new BufferedImage(size().width, size().height, BufferedImage.TYPE_INT_RGB);
    }
}
