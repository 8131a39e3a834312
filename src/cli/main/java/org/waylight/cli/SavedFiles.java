package org.waylight.cli;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.waylight.engine.map.InputException;
import org.waylight.engine.search.Answer;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.AnswerGeoJson;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.render.Backdrop;
import org.waylight.render.Frame;
import org.waylight.render.Palette;
import org.waylight.render.Pictures;
import org.waylight.render.Replay;
import org.waylight.render.Viewport;

/** The files that a query's {@code save} key asks for. */
final class SavedFiles {
    private static final Viewport PICTURE = Viewport.of(1600, 900, 1);
    private static final double MARGIN = 110;

    private final List<Path> files;
    private final Palette palette;

    SavedFiles(Fields request) {
        files = request.texts("save").stream().map(InputFile::pathOf).toList();
        palette = request.has("theme") ? request.choice("theme", Palette.class) : Palette.DARK;
        for (Path file : files) {
            if (!isPicture(file) && !OutputFile.hasExtension(file, ".geojson")) {
                throw new InputException(file + ": an answer can be saved as .png or .geojson");
            }
            OutputFile.requireWritable(file);
        }
    }

    boolean isEmpty() {
        return files.isEmpty();
    }

    boolean needsTrace() {
        return files.stream().anyMatch(SavedFiles::isPicture);
    }

    void write(Answer answer, Tracer tracer) {
        for (Path file : files) {
            if (isPicture(file)) {
                Replay replay = new Replay(answer, tracer.finish());
                Backdrop backdrop = new Backdrop(answer.map(), palette, Backdrop.usualParts(answer.map()));
                Frame frame = new Frame(backdrop, replay, replay.trace().size(), -1, null);
                BufferedImage picture = Pictures.of(frame, PICTURE.fitting(replay.answerBounds(), MARGIN));
                OutputFile.write(file, bytes -> Pictures.writePng(picture, bytes));
            } else {
                AnswerGeoJson.write(answer, file);
            }
        }
    }

    private static boolean isPicture(Path file) {
        return OutputFile.hasExtension(file, ".png");
    }
}
