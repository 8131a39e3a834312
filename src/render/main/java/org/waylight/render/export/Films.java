package org.waylight.render.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.waylight.engine.search.Search;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.scene.Frame;

/** Draws a run into a film. It uses the window's renderer, so that the base map is painted only once. */
final class Films {
    private Films() {}

    static void writeGif(IntFunction<List<Frame>> framesAt, Cut cut, Viewport view, OutputStream bytes)
            throws IOException {
        try (Reel reel = new GifReel(bytes)) {
            film(framesAt, cut, view, reel);
        }
    }

    static void writeMp4(IntFunction<List<Frame>> framesAt, Cut cut, Viewport view, OutputStream bytes)
            throws IOException {
        try (Reel reel = new Mp4Reel(bytes)) {
            film(framesAt, cut, view, reel);
        }
    }

    private static void film(IntFunction<List<Frame>> framesAt, Cut cut, Viewport view, Reel reel) throws IOException {
        Map<Integer, LiveRenderer> renderers = new HashMap<>();
        BufferedImage one = new BufferedImage(view.pixelWidth(), view.pixelHeight(), BufferedImage.TYPE_INT_RGB);
        for (Cut.Shot shot : cut.shots()) {
            Search.stopIfCancelled();
            Sheet sheet = new Sheet(framesAt.apply(shot.position()), view);
            BufferedImage picture = sheet.blankPicture();
            Graphics2D graphics = picture.createGraphics();
            sheet.paint(graphics, (into, cell) -> {
                int[] pixels = renderers
                        .computeIfAbsent(cell, key -> new LiveRenderer(Runnable::run, () -> {}))
                        .draw(sheet.frames().get(cell), view, view);
                System.arraycopy(pixels, 0, Pixels.of(one), 0, pixels.length);
                into.drawImage(one, 0, 0, null);
            });
            graphics.dispose();
            reel.add(picture, shot.frames());
        }
        reel.finish();
    }
}
