package org.waylight.app.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import javafx.application.Platform;
import org.waylight.app.extension.Exports;
import org.waylight.app.extension.Extensions;
import org.waylight.app.map.FrameSource;
import org.waylight.app.model.Camera;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.work.SaveQueue;
import org.waylight.course.handout.Handout;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Parameter;
import org.waylight.formats.FileTypes;
import org.waylight.formats.export.Export;
import org.waylight.formats.io.FileType;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.Progress;
import org.waylight.formats.io.Text;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.plain.PlainMapWriter;
import org.waylight.formats.traces.TraceWriter;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.export.Cut;
import org.waylight.render.export.Pictures;
import org.waylight.render.scene.Frame;
import org.waylight.render.scene.MapGrid;
import org.waylight.render.trace.Replay;

/** The actions that write part of what is shown to a file. */
public final class ExportActions implements Exports {
    private final MapModel mapModel;
    private final QueryModel query;
    private final Playback playback;
    private final Camera camera;
    private final FrameSource frames;
    private final SaveQueue saves;
    private final Dialogs dialogs;

    public ExportActions(
            MapModel mapModel,
            QueryModel query,
            Playback playback,
            Camera camera,
            FrameSource frames,
            SaveQueue saves,
            Dialogs dialogs) {
        this.mapModel = mapModel;
        this.query = query;
        this.playback = playback;
        this.camera = camera;
        this.frames = frames;
        this.saves = saves;
        this.dialogs = dialogs;
    }

    public void picture() {
        Frame frame = requireNonNull(frames.frame()).withoutRasterTiles();
        Function<Frame, List<Frame>> maps = frames.maps();
        MapGrid grid = MapGrid.of(maps.apply(frame).size());
        Viewport view = grid.wholeOf(camera.goal());
        dialogs.ask(
                "Export a picture",
                "As PNG or SVG, with its legend and credit.",
                values -> {
                    Viewport sized = view.exportedAs(Text.number(values.get(0)), Text.number(values.get(1)));
                    Platform.runLater(() -> write(
                            Pictures.STILL_EXTENSIONS, maps, frame, Cut.at(frame.position()), grid.cellOf(sized)));
                },
                "Width",
                Long.toString(2 * Math.round(view.width())),
                "Height",
                Long.toString(2 * Math.round(view.height())));
    }

    @Override
    public void film() {
        Frame frame = requireNonNull(frames.frame()).withoutRasterTiles();
        Function<Frame, List<Frame>> maps = frames.maps();
        MapGrid grid = MapGrid.of(maps.apply(frame).size());
        Viewport view = grid.wholeOf(camera.goal());
        Parameter.Amount step = new Parameter.Amount("a step", "", "", "", 0, playback.size(), 0, 0.0);
        dialogs.ask(
                "Export an animation",
                "As GIF or MP4, at 30 frames a second, with its legend and credit.",
                values -> {
                    List<Integer> range = values.stream()
                            .limit(2)
                            .map(text -> step.parse(text).intValue())
                            .sorted()
                            .toList();
                    Viewport sized = view.exportedAs(
                            Text.number(values.get(2)), Text.number(values.get(2)) * view.height() / view.width());
                    Cut cut = new Cut(range.get(0), range.get(1), Text.number(values.get(3)));
                    Platform.runLater(() -> write(Pictures.FILM_EXTENSIONS, maps, frame, cut, grid.cellOf(sized)));
                },
                "First step",
                "0",
                "Last step",
                Integer.toString(playback.size()),
                "Width",
                Long.toString(Math.round(view.width())),
                "Length in seconds",
                Units.number(Cut.USUAL_SECONDS));
    }

    /** Writes a page or a worksheet, by its extension: of the lesson if one is given, and else of the run. */
    public void handout(String extension, Optional<Lesson> lesson) {
        Frame frame = requireNonNull(frames.frame()).withoutRasterTiles();
        Bounds area = camera.goal().framedArea();
        dialogs.save(
                "Export",
                lesson.map(Lesson::title).orElse(frame.backdrop().map().title()),
                List.of(extension),
                file -> saves.save(
                        file,
                        written -> lesson.ifPresentOrElse(
                                played -> Handout.write(played, written), () -> Handout.write(frame, area, 1, written)),
                        () -> {}));
    }

    public void trace() {
        Replay replay = requireNonNull(query.replay.get());
        export(
                "Export the trace",
                FileType.extensionsOf(FileTypes.forTraces()),
                file -> TraceWriter.write(replay.answer(), replay.trace(), file));
    }

    private void write(
            List<String> extensions, Function<Frame, List<Frame>> maps, Frame frame, Cut cut, Viewport view) {
        BiConsumer<Path, Progress> writer = (file, progress) -> {
            IntFunction<List<Frame>> framesAt = position -> {
                if (cut.last() > cut.first()) {
                    double share = (double) (position - cut.first()) / (cut.last() - cut.first());
                    progress.update("Saving " + file.getFileName(), share);
                }
                return maps.apply(frame.at(position));
            };
            OutputFile.write(file, bytes -> Pictures.write(file.toString(), framesAt, cut, view, bytes));
        };
        dialogs.save("Export", extensions, file -> saves.saveWithProgress(file, writer, () -> {}));
    }

    public void answer() {
        answer(FileType.extensionsOf(FileTypes.forAnswers()));
    }

    @Override
    public void answer(List<String> extensions) {
        Answer answer = requireNonNull(query.replay.get()).answer();
        export("Export the answer", extensions, file -> Export.answer(answer).write(file));
    }

    public void roads() {
        RoadMap map = requireNonNull(mapModel.shown.get());
        export("Export the roads", FileType.extensionsOf(FileTypes.forRoads()), file -> Export.roads(map)
                .write(file));
    }

    @Override
    public void extra(Extensions.Exporter exporter) {
        export(
                "Export " + exporter.title(),
                FileType.extensionsOf(exporter.types()),
                exporter.writer().get());
    }

    public void plainMap() {
        RoadMap map = requireNonNull(mapModel.opened.get()).map();
        export("Export the map", List.of(PlainMapWriter.EXTENSION), file -> PlainMapWriter.write(map, file));
    }

    private void export(String title, List<String> extensions, Consumer<Path> write) {
        dialogs.save(title, extensions, file -> saves.save(file, write, () -> {}));
    }
}
