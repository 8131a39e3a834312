package org.waylight.render;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import org.waylight.engine.exits.Journey;

/** Draws whole frames with no cache, for export. */
public final class Pictures {
    private Pictures() {}

    public static BufferedImage of(Frame frame, Viewport view) {
        BufferedImage picture = new BufferedImage(view.pixelWidth(), view.pixelHeight(), BufferedImage.TYPE_INT_RGB);
        try (Pen pen = new Pen(picture, view, frame.backdrop().palette())) {
            BackdropPainter.paint(pen, frame.backdrop());
            Replay replay = frame.replay();
            if (replay != null) {
                replay.paintMarks(pen, frame.firstMark(), frame.markCount(), frame.isAtEnd());
            }
            paintForeground(pen, frame);
        }
        return picture;
    }

    public static void writePng(BufferedImage picture, OutputStream bytes) throws IOException {
        ImageIO.setUseCache(false);
        ImageIO.write(picture, "png", bytes);
    }

    /** All that is drawn anew in every frame. */
    static void paintForeground(Pen pen, Frame frame) {
        frame.highlights().forEach(highlight -> highlight.paintBelow(pen));
        Replay replay = frame.replay();
        if (replay != null) {
            int found = replay.trace().resultsAt(frame.position());
            AnswerPainter answer =
                    new AnswerPainter(pen, replay.answer(), frame.backdrop().coloursRoads());
            FigurePainter.paint(pen, replay.answer().map().network(), frame.figures());
            SearchPainter.paint(pen, replay, frame.position());
            frame.route().ifPresent(route -> ZonePainter.route(pen, route));
            boolean pathPicked = frame.highlights().stream().anyMatch(Highlight::isPath);
            answer.paths(found, pathPicked ? AnswerPainter.ALL_THIN : frame.selected());
            frame.highlights().forEach(highlight -> highlight.paintAbove(pen));
            answer.badges(found, frame.selected());
            if (replay.answer().finding(Journey.class).isEmpty()) {
                answer.start(frame.pin());
            }
        }
        ScaleBar.paint(pen, frame.backdrop().map(), Legend.paint(pen, frame));
    }
}
