package org.waylight.cli;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.trace.Tracer;
import org.waylight.formats.AnswerGeoJson;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.render.Backdrop;
import org.waylight.render.Frame;
import org.waylight.render.Highlight;
import org.waylight.render.Overlay;
import org.waylight.render.Palette;
import org.waylight.render.Pictures;
import org.waylight.render.Replay;
import org.waylight.render.Viewport;

/** The files that a request's {@code save} key asks for. */
final class SavedFiles {
    private static final Viewport PICTURE = Viewport.of(1600, 900, 1);
    private static final double ANSWER_MARGIN = 110;
    private static final double MAP_MARGIN = 30;

    private final List<Path> files;
    private final Palette palette;

    /** Refuses, before any work is done, a file that could not be written. */
    SavedFiles(Fields request, String... extensions) {
        files = request.texts("save").stream().map(InputFile::pathOf).toList();
        palette = request.has("theme") ? request.choice("theme", Palette.class) : Palette.DARK;
        for (Path file : files) {
            if (Stream.of(extensions).noneMatch(extension -> OutputFile.hasExtension(file, extension))) {
                throw new InputException(file + ": this can be saved as " + String.join(" or ", extensions));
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

    void write(Answer answer, Tracer tracer, @Nullable Overlay overlay, List<Highlight> highlights) {
        for (Path file : files) {
            if (isPicture(file)) {
                Replay replay = new Replay(answer, tracer.finish());
                Backdrop backdrop = new Backdrop(
                        answer.map(),
                        palette,
                        Backdrop.usualParts(
                                answer.map(), answer.query().algorithm().question()),
                        overlay);
                writePicture(
                        file,
                        new Frame(backdrop, replay, replay.trace().size(), -1, null, highlights),
                        PICTURE.fitting(replay.answerBounds(), ANSWER_MARGIN));
            } else {
                AnswerGeoJson.write(answer, file);
            }
        }
    }

    /** The whole map; with no overlay, coloured by level. */
    void write(RoadMap map, @Nullable Overlay overlay) {
        write(map, overlay, Backdrop.Part.POIS, Backdrop.Part.SAFETY);
    }

    void write(RoadMap map, @Nullable Overlay overlay, Backdrop.Part... parts) {
        Frame frame = new Frame(new Backdrop(map, palette, Set.of(parts), overlay), null, 0, -1, null);
        files.forEach(file -> writePicture(
                file, frame, PICTURE.fitting(map.network().junctions().bounds(), MAP_MARGIN)));
    }

    private static void writePicture(Path file, Frame frame, Viewport view) {
        BufferedImage picture = Pictures.of(frame, view);
        OutputFile.write(file, bytes -> Pictures.writePng(picture, bytes));
    }

    private static boolean isPicture(Path file) {
        return OutputFile.hasExtension(file, ".png");
    }
}
