package org.waylight.render.live;

import java.awt.image.BufferedImage;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Point;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.BackdropPainter;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.Frame;
import org.waylight.render.trace.Replay;

/** A square of the backdrop at one scale, and a copy of it that the search's marks are added to as they come. */
final class Tile {
    static final int PIXELS = 512;

    private final Viewport view;
    private final Palette palette;
    private final BufferedImage backdrop = blank();
    private @Nullable BufferedImage marked;
    private @Nullable Replay markedBy;
    private int firstMark;
    private int markCount;
    private boolean faded;

    /** Paints the backdrop, which is slow. */
    Tile(Backdrop content, double scale, double density, long column, long row) {
        double pixelsPerUnit = scale * density;
        view = new Viewport(
                new Point((column + 0.5) * PIXELS / pixelsPerUnit, -(row + 0.5) * PIXELS / pixelsPerUnit),
                scale,
                PIXELS / density,
                PIXELS / density,
                density);
        palette = content.palette();
        try (Pen pen = new Pen(backdrop, view, palette)) {
            BackdropPainter.paint(pen, content);
        }
    }

    /** The tile with a frame's marks. Going forward costs only the new ones. */
    BufferedImage pictureAt(Frame frame) {
        Replay replay = frame.replay();
        int wanted = Math.max(frame.firstMark(), frame.markCount());
        if (replay == null
                || wanted == frame.firstMark()
                || !replay.marksReach(view.bounds().grownBy(Replay.MARK_REACH / view.scale()))) {
            markedBy = null;
            return backdrop;
        }
        BufferedImage picture = marked != null ? marked : blank();
        marked = picture;
        if (replay != markedBy || wanted < markCount || faded != frame.fadesMarks() || firstMark != frame.firstMark()) {
            System.arraycopy(Pixels.of(backdrop), 0, Pixels.of(picture), 0, PIXELS * PIXELS);
            markedBy = replay;
            firstMark = frame.firstMark();
            markCount = firstMark;
            faded = frame.fadesMarks();
        }
        if (markCount < wanted) {
            try (Pen pen = new Pen(picture, view, palette)) {
                replay.paintMarks(pen, markCount, wanted, faded);
            }
            markCount = wanted;
        }
        return picture;
    }

    /** Lets go of the marks, whose replay may be large. */
    void forgetMarksOfOthers(@Nullable Replay current) {
        if (markedBy != current) {
            markedBy = null;
        }
    }

    private static BufferedImage blank() {
        return new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_RGB);
    }
}
