package org.waylight.render.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.waylight.engine.exits.TripLog;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.BackdropPainter;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.diagram.NumbersLayer;
import org.waylight.render.scene.AnswerPainter;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.Legend;
import org.waylight.render.scene.ScaleBar;
import org.waylight.render.trace.FigurePainter;
import org.waylight.render.trace.Replay;
import org.waylight.render.trace.SearchPainter;
import org.waylight.render.zones.ZonesLayer;

/** Draws whole frames with no cache, for export. */
public final class Pictures {
    /** Two for a still picture, then two for a film. */
    public static final List<String> EXTENSIONS = List.of(".png", ".svg", ".gif", ".mp4");

    private Pictures() {}

    public static BufferedImage of(Frame frame, Viewport view) {
        BufferedImage picture = new BufferedImage(view.pixelWidth(), view.pixelHeight(), BufferedImage.TYPE_INT_RGB);
        try (Pen pen = new Pen(picture, view, frame.backdrop().palette())) {
            paint(pen, frame);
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

    public static void paint(Pen pen, Frame frame) {
        BackdropPainter.paint(pen, frame.backdrop());
        Optional.ofNullable(frame.replay())
                .ifPresent(replay -> replay.paintMarks(pen, frame.firstMark(), frame.markCount(), frame.isAtEnd()));
        paintForeground(pen, frame);
    }

    public static void writePng(BufferedImage picture, OutputStream bytes) throws IOException {
        ImageIO.setUseCache(false);
        ImageIO.write(picture, "png", bytes);
    }

    /** All that is drawn anew in every frame. */
    public static void paintForeground(Pen pen, Frame frame) {
        frame.highlights().forEach(highlight -> highlight.paintBelow(pen));
        Replay replay = frame.replay();
        if (replay != null) {
            int found = replay.trace().resultsAt(frame.position());
            AnswerPainter answer =
                    new AnswerPainter(pen, replay.answer(), frame.backdrop().coloursRoads());
            FigurePainter.paint(pen, replay.answer().map().network(), frame.figures());
            SearchPainter.paint(pen, replay, frame.position());
            frame.route().ifPresent(route -> ZonesLayer.route(pen, route));
            boolean pathPicked = frame.highlights().stream().anyMatch(Highlight::isPath);
            answer.paths(found, pathPicked ? AnswerPainter.ALL_THIN : frame.selected());
            frame.highlights().forEach(highlight -> highlight.paintAbove(pen));
            answer.badges(found, frame.selected());
            if (replay.answer().finding(TripLog.class).isEmpty()) {
                answer.start(frame.pin());
            }
        }
        if (replay == null) {
            frame.highlights().forEach(highlight -> highlight.paintAbove(pen));
        }
        if (frame.backdrop().shows(Backdrop.Part.NUMBERS)) {
            NumbersLayer.paint(pen, frame);
        }
        ScaleBar.paint(pen, frame.backdrop().map(), frame.backdrop().credit(), Legend.paint(pen, frame));
    }
}
