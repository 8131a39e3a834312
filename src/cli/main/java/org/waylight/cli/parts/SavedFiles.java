package org.waylight.cli.parts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.course.handout.Handout;
import org.waylight.course.lesson.StagedStep;
import org.waylight.engine.map.Bounds;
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
import org.waylight.render.basemap.StreetNamesLayer;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.diagram.Diagram;
import org.waylight.render.export.Cut;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.MapGrid;
import org.waylight.render.trace.Replay;

/**
 * The files that a request's key {@code save} asks for, and the keys that say how pictures are to look. A file that
 * could not be written is refused when this is made, before any work is done.
 */
public final class SavedFiles {
    private static final FileType STILLS = new FileType("Picture", Pictures.STILL_EXTENSIONS);
    private static final FileType FILMS = new FileType("Film", Pictures.FILM_EXTENSIONS);
    private static final double DEFAULT_WIDTH = 1600;
    private static final double DEFAULT_HEIGHT = 900;
    private static final double MAP_MARGIN = 30;

    private final List<Path> files;
    private final Palette palette;
    private final Viewport viewport;
    private final int firstStep;
    private final int lastStep;
    private final double filmSeconds;
    private final int seed;

    private SavedFiles(Fields request, List<FileType> allowed) {
        files = request.texts("save").stream().map(InputFile::pathOf).toList();
        palette = request.optionalChoice("theme", Palette.class).orElse(Palette.DARK);
        double[] size = pair(request, "size", DEFAULT_WIDTH, DEFAULT_HEIGHT);
        // A wider picture shows the same scene in finer detail, so that its lines and labels do not shrink.
        viewport = Viewport.of(Math.min(DEFAULT_WIDTH, size[0]), 1, 1).exportedAs(size[0], size[1]);
        double[] steps = pair(request, "steps", 0, Integer.MAX_VALUE);
        if (steps[0] < 0 || steps[0] > steps[1]) {
            throw new InputException("steps must be the first and the last, from 0 up");
        }
        firstStep = (int) steps[0];
        lastStep = (int) steps[1];
        filmSeconds = Cut.requireLength(request.number("filmSeconds", Cut.USUAL_SECONDS));
        seed = request.whole("exercise", 1);
        for (Path file : files) {
            if (!FileType.anyMatches(allowed, file)) {
                throw new InputException(
                        file + ": this can be saved as " + String.join(" or ", FileType.extensionsOf(allowed)));
            }
            OutputFile.requireWritable(file);
        }
    }

    /** For a run, which can be saved as a picture, a film, a page, a worksheet, features or a trace. */
    public static SavedFiles ofRun(Fields request) {
        return new SavedFiles(
                request,
                Stream.of(List.of(STILLS, FILMS, Handout.TYPE), FileTypes.forAnswers(), FileTypes.forTraces())
                        .flatMap(List::stream)
                        .toList());
    }

    /** For a whole map, which can be saved as a picture, and perhaps as features. */
    public static SavedFiles ofMap(Fields request, boolean hasFeatures) {
        List<FileType> allowed = new ArrayList<>(List.of(STILLS));
        if (hasFeatures) {
            allowed.addAll(FileTypes.forRoads());
        }
        return new SavedFiles(request, allowed);
    }

    public boolean isEmpty() {
        return files.isEmpty();
    }

    /** Whether the run must be recorded, as it must for every file but one of features. */
    public boolean needsTrace() {
        return !files.stream().allMatch(SavedFiles::isOfFeatures);
    }

    /** Writes a run. Its pictures also show whatever the reply has added. */
    public void writeRun(Replay replay, Reply reply) {
        Answer answer = replay.answer();
        for (Path file : files) {
            if (isOfFeatures(file)) {
                Export.answer(answer).write(file);
            } else if (Handout.TYPE.matches(file)) {
                Frame frame = frameOf(replay, reply, replay, 0);
                Handout.write(frame, areaOf(frame, StagedStep.areaOf(replay)), seed, file);
            } else if (STILLS.matches(file) || FILMS.matches(file)) {
                Reply.Scene scene = reply.sceneOf(replay);
                int last = Math.min(scene.clock().trace().size(), lastStep);
                Frame frame = frameOf(replay, reply, scene.clock(), last);
                Viewport view = MapGrid.of(scene.maps().apply(frame).size())
                        .cellOf(viewport)
                        .framing(areaOf(frame, scene.area()));
                writePicture(
                        file,
                        position -> scene.maps().apply(frame.at(position)),
                        new Cut(Math.min(last, firstStep), last, filmSeconds),
                        view);
            } else {
                TraceWriter.write(answer, replay.trace(), file);
            }
        }
    }

    /** Writes the files of features. The export is made only if there is one. */
    public void writeFeatures(Supplier<Export> export) {
        files.stream().filter(SavedFiles::isOfFeatures).forEach(file -> export.get()
                .write(file));
    }

    /** Writes the pictures of a whole map with its POIs. Without an overlay, the roads are coloured by level. */
    public void writeMap(RoadMap map, @Nullable Overlay overlay) {
        writeMap(map, overlay, Set.of(PlacesLayer.LAYER, SafetyLayer.LAYER, StreetNamesLayer.LAYER));
    }

    public void writeMap(RoadMap map, @Nullable Overlay overlay, Set<MapLayer> layers) {
        writeStills(new Backdrop(map, palette, layers, overlay), viewport.fitting(map.extent(), MAP_MARGIN));
    }

    /** Writes the pictures of an area, which is centred in them and fills their width or their height. */
    public void writeArea(RoadMap map, Set<MapLayer> layers, Bounds area) {
        writeStills(new Backdrop(map, palette, layers), viewport.fitting(area, 0));
    }

    private Frame frameOf(Replay replay, Reply reply, Replay clock, int position) {
        Answer answer = replay.answer();
        Backdrop backdrop = new Backdrop(
                answer.map(), palette, Diagram.usualLayers(answer.question(), answer.map()), reply.overlay());
        return new Frame(backdrop, clock, position, -1, null, reply.highlights());
    }

    /** A diagram is always shown whole. */
    private static Bounds areaOf(Frame frame, Bounds ofRun) {
        return frame.diagram().isPresent() ? Diagram.areaOf(frame.backdrop().map()) : ofRun;
    }

    private void writeStills(Backdrop backdrop, Viewport view) {
        Frame frame = new Frame(backdrop, null, 0, -1, null);
        files.stream()
                .filter(STILLS::matches)
                .forEach(file -> writePicture(file, position -> List.of(frame), Cut.at(0), view));
    }

    private static void writePicture(Path file, IntFunction<List<Frame>> framesAt, Cut cut, Viewport view) {
        OutputFile.write(file, bytes -> Pictures.write(file.toString(), framesAt, cut, view, bytes));
    }

    private static boolean isOfFeatures(Path file) {
        return FileType.anyMatches(FileTypes.forAnswers(), file);
    }

    private static double[] pair(Fields request, String key, double first, double second) {
        return request.has(key) ? Fields.numbers(request.value(key), 2) : new double[] {first, second};
    }
}
