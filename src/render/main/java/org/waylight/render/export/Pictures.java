package org.waylight.render.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;

/** Draws whole frames with no cache, for export. */
public final class Pictures {
    /** Two for a still picture, then two for a film. */
    public static final List<String> EXTENSIONS = List.of(".png", ".svg", ".gif", ".mp4");

    private Pictures() {}

    public static BufferedImage of(Frame frame, Viewport view) {
        BufferedImage picture = new BufferedImage(view.pixelWidth(), view.pixelHeight(), BufferedImage.TYPE_INT_RGB);
        try (Pen pen = new Pen(picture, view, frame.backdrop().palette())) {
            FramePainter.paint(pen, frame);
        }
        return picture;
    }

    /** In the format that a file's name asks for. A film runs from a position up to the frame's. */
    public static void write(String name, Frame frame, int firstPosition, Viewport view, OutputStream bytes)
            throws IOException {
        switch (name.substring(name.lastIndexOf('.')).toLowerCase(Locale.ROOT)) {
            case ".svg" -> Svg.write(frame, view, bytes);
            case ".gif" -> Films.writeGif(frame::at, firstPosition, frame.position(), view, bytes);
            case ".mp4" -> Films.writeMp4(frame::at, firstPosition, frame.position(), view, bytes);
            default -> writePng(of(frame, view), bytes);
        }
    }

    public static void writePng(BufferedImage picture, OutputStream bytes) throws IOException {
        ImageIO.setUseCache(false);
        ImageIO.write(picture, "png", bytes);
    }
}
