package org.waylight.cli.parts;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.formats.FileTypes;
import org.waylight.formats.export.Export;
import org.waylight.formats.io.Fields;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.InputFile;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.traces.TraceWriter;
import org.waylight.render.basemap.Backdrop;
import org.waylight.render.basemap.MapLayer;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.basemap.SafetyLayer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.FramePainter;
import org.waylight.render.scene.Highlight;
import org.waylight.render.scene.QuestionRenderer;
import org.waylight.render.trace.Replay;

/** The files that a request's {@code save} key asks for. */
public final class SavedFiles {
    public static final List<String> OF_A_RUN = Stream.of(
                    Pictures.EXTENSIONS,
                    FileType.extensionsOf(FileTypes.forAnswers()),
                    FileType.extensionsOf(FileTypes.forTraces()))
            .flatMap(List::stream)
            .toList();
    private static final double MAP_MARGIN = 30;
    private final List<Path> files;
    private final Palette palette;
    private final Viewport picture;
    private final double[] steps;

    /** Refuses, before any work is done, a file that could not be written. */
    public SavedFiles(Fields request, List<String> extensions) {
        files = request.texts("save").stream().map(InputFile::pathOf).toList();
        palette = request.has("theme") ? request.choice("theme", Palette.class) : Palette.DARK;
        double[] size = request.has("size") ? Fields.numbers(request.value("size"), 2) : new double[] {1600, 900};
        picture = Viewport.of(Math.min(1600, size[0]), 1, 1).exportedAs(size[0], size[1]);
        steps = request.has("steps") ? Fields.numbers(request.value("steps"), 2) : new double[] {0, Integer.MAX_VALUE};
        if (steps[0] < 0 || steps[0] > steps[1]) {
            throw new InputException("steps must be the first and the last, from 0 up");
        }
        for (Path file : files) {
            if (!isOneOf(file, extensions)) {
                throw new InputException(file + ": this can be saved as " + String.join(" or ", extensions));
            }
            OutputFile.requireWritable(file);
        }
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    public boolean needsTrace() {
        return files.stream().anyMatch(file -> !isOneOf(file, FileType.extensionsOf(FileTypes.forAnswers())));
    }

    public void write(Replay replay, @Nullable Overlay overlay, List<Highlight> highlights) {
        Answer answer = replay.answer();
        int last = (int) Math.min(replay.trace().size(), steps[1]);
        for (Path file : files) {
            if (isOneOf(file, Pictures.EXTENSIONS)) {
                Backdrop backdrop = new Backdrop(
                        answer.map(),
                        palette,
                        QuestionRenderer.of(replay.answer())
                                .usualLayers(replay.answer().map()),
                        overlay);
                OutputFile.write(
                        file,
                        bytes -> Pictures.write(
                                file.toString(),
                                new Frame(backdrop, replay, last, -1, null, highlights),
                                (int) Math.min(last, steps[0]),
                                picture.framing(FramePainter.boundsOf(replay)),
                                bytes));
            } else if (isOneOf(file, FileType.extensionsOf(FileTypes.forTraces()))) {
                TraceWriter.write(answer.map().network(), replay.trace(), file);
            } else {
                Export.answer(answer).write(file);
            }
        }
    }

    public void write(Supplier<Export> features) {
        files.stream()
                .filter(file -> isOneOf(file, FileType.extensionsOf(FileTypes.forAnswers())))
                .forEach(file -> features.get().write(file));
    }

    /** The whole map; with no overlay, coloured by level. */
    public void write(RoadMap map, @Nullable Overlay overlay) {
        write(map, overlay, PlacesLayer.LAYER, SafetyLayer.LAYER);
    }

    public void write(RoadMap map, @Nullable Overlay overlay, MapLayer... parts) {
        Frame frame = new Frame(new Backdrop(map, palette, Set.of(parts), overlay), null, 0, -1, null);
        files.stream()
                .filter(file -> isOneOf(file, Pictures.EXTENSIONS))
                .forEach(file -> OutputFile.write(
                        file,
                        bytes -> Pictures.write(
                                file.toString(),
                                frame,
                                0,
                                picture.fitting(map.network().junctions().bounds(), MAP_MARGIN),
                                bytes)));
    }

    private static boolean isOneOf(Path file, List<String> extensions) {
        return extensions.stream().anyMatch(extension -> OutputFile.hasExtension(file, extension));
    }
}
