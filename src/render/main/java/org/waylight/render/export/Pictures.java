package org.waylight.render.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import javax.imageio.ImageIO;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.Frame;

/** Draws whole frames with no cache, for export. */
public final class Pictures {
    public static final List<String> STILL_EXTENSIONS = List.of(".png", ".svg");
    public static final List<String> FILM_EXTENSIONS = List.of(".gif", ".mp4");

    private Pictures() {}

    public static BufferedImage of(Frame frame, Viewport view) {
        return of(new Sheet(List.of(frame), view));
    }

    /**
     * Writes a picture or a film, in the format that a file's name asks for.
     *
     * @param framesAt the maps that are shown side by side at a position
     * @param view of each of them
     */
    public static void write(String name, IntFunction<List<Frame>> framesAt, Cut cut, Viewport view, OutputStream bytes)
            throws IOException {
        switch (name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT)) {
            case ".svg" -> Svg.write(new Sheet(framesAt.apply(cut.last()), view), bytes);
            case ".gif" -> Films.writeGif(framesAt, cut, view, bytes);
            case ".mp4" -> Films.writeMp4(framesAt, cut, view, bytes);
            default -> writePng(of(new Sheet(framesAt.apply(cut.last()), view)), bytes);
        }
    }

    public static void writePng(BufferedImage picture, OutputStream bytes) throws IOException {
        ImageIO.setUseCache(false);
        ImageIO.write(picture, "png", bytes);
    }

    public static void writeJpeg(BufferedImage picture, OutputStream bytes) throws IOException {
        ImageIO.setUseCache(false);
        ImageIO.write(picture, "jpeg", bytes);
    }

    private static BufferedImage of(Sheet sheet) {
        BufferedImage picture = sheet.blankPicture();
        Graphics2D graphics = picture.createGraphics();
        sheet.paint(graphics);
        graphics.dispose();
        return picture;
    }
}
