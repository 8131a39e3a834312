package org.waylight.app.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.waylight.app.debug.Debugger;
import org.waylight.app.explore.Ends;
import org.waylight.app.explore.PlaceSearch;
import org.waylight.app.extension.Extensions;
import org.waylight.app.extension.Models;
import org.waylight.app.extension.QuestionUi;
import org.waylight.app.files.FileOpener;
import org.waylight.app.files.ImportModel;
import org.waylight.app.files.Online;
import org.waylight.app.files.Projects;
import org.waylight.app.files.Snapshots;
import org.waylight.app.files.TableActions;
import org.waylight.app.learn.Learning;
import org.waylight.app.learn.Lessons;
import org.waylight.app.map.FrameSource;
import org.waylight.app.model.Appearance;
import org.waylight.app.model.Camera;
import org.waylight.app.model.Editing;
import org.waylight.app.model.ExampleModel;
import org.waylight.app.model.Framing;
import org.waylight.app.model.Home;
import org.waylight.app.model.MapModel;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Tool;
import org.waylight.app.model.TravelChoice;
import org.waylight.app.panel.Panel;
import org.waylight.app.panel.PanelModel;
import org.waylight.app.panel.Panels;
import org.waylight.app.panel.Workspace;
import org.waylight.app.tools.CloseTool;
import org.waylight.app.tools.DrawTool;
import org.waylight.app.tools.GraphEditor;
import org.waylight.app.tools.GraphTool;
import org.waylight.app.tools.MouseTool;
import org.waylight.app.tools.PaintTool;
import org.waylight.app.tools.PlaceTool;
import org.waylight.app.tools.RemoveTool;
import org.waylight.app.tools.StartTool;
import org.waylight.app.ui.Icon;
import org.waylight.app.work.Background;
import org.waylight.app.work.Notice;
import org.waylight.app.work.SaveQueue;
import org.waylight.app.work.SolverThread;
import org.waylight.formats.io.OutputFile;
import org.waylight.formats.io.TempPageFile;
import org.waylight.formats.lessons.Lesson;
import org.waylight.formats.traces.ForeignTrace;

/**
 * Makes the models of one window and hands each the others that it needs. Nothing outside the shell knows this class,
 * so no view or panel can reach a model that it was not given.
 */
public final class Workbench implements AutoCloseable {
    public final ObjectProperty<@Nullable Notice> notice = new SimpleObjectProperty<>();
    public final Camera camera = new Camera();
    public final Editing editing = new Editing();
    public final Home home;
    public final Appearance appearance;
    public final Playback playback;
    public final MapModel map;
    public final QueryModel query;
    public final TravelChoice travel;
    public final ExampleModel examples;
    public final Ends ends;
    public final Framing framing;
    public final Panels panels;
    public final FrameSource frames;
    public final SaveQueue saves;
    public final Projects projects;
    public final ImportModel imports;
    public final Online online;
    public final Learning learning;
    public final Lessons lessons;
    public final GraphEditor graphEditor;
    public final Debugger debugger;
    public final FileOpener opener;
    public final TableActions tables;

    final PlaceSearch places;
    final PlaceTool placeTool;

    final Models models;
    final Extensions extensions;

    private final Background background;
    private final MapArrivals arrivals;

    public Workbench(Path homeFolder) {
        this(homeFolder, Platform::runLater);
    }

    /** It may be made on any thread, as long as {@code uiThread} runs nothing until it has been handed over. */
    public Workbench(Path homeFolder, Executor uiThread) {
        background = new Background(uiThread);
        saves = new SaveQueue(uiThread, notice::set);
        home = new Home(homeFolder);
        appearance = new Appearance(home);
        playback = new Playback(appearance.reducedMotion::get);
        map = new MapModel(background, notice::set, this::arrive);
        SolverThread searchThread = new SolverThread(background, "search", TempPageFile.newSolver());
        query = new QueryModel(map.shown, playback, searchThread, notice::set);
        travel = new TravelChoice(map, query.question, (question, shown) -> QuestionUi.of(question)
                .preferredMode(shown));
        examples = new ExampleModel(map.shown, query, travel, camera, searchThread, notice::set);
        ends = new Ends(query, examples, camera);
        places = new PlaceSearch(map.shown, background, notice::set);
        appearance.imperial.subscribe((before, after) -> query.refresh());
        framing = new Framing(camera, map, query);
        models = new Models(
                map,
                query,
                travel,
                playback,
                camera,
                appearance,
                editing,
                background,
                searchThread,
                searchThread.sibling("panels"),
                notice::set);

        panels = new Panels(
                query,
                appearance.layers,
                Panel.of("Results", Workspace.EXPLORE, question -> true, new PanelModel(), model -> new Region())
                        .ranked(Panel.Rank.FALLBACK));

        placeTool = new PlaceTool(map, panels, notice::set);
        frames = new FrameSource(map, query, playback, appearance, editing, panels);
        Snapshots snapshots = new Snapshots(map, query, playback, camera, appearance, panels, notice::set);
        arrivals = new MapArrivals(map, query, examples, camera, appearance, panels, snapshots);
        projects = new Projects(map, snapshots, home, saves, background, notice::set);
        imports = new ImportModel(map, appearance, appearance.palette, home, background, notice::set);
        online = new Online(map, camera, appearance, imports, home, background, notice::set);
        learning = new Learning(models, examples, panels, snapshots, home, saves);
        lessons = learning.lessons;
        graphEditor = new GraphEditor(map, query, editing, appearance.layers);
        debugger = new Debugger(models, panels, examples, home, notice);

        extensions = new Extensions(panels);
        opener = new FileOpener(map, projects, imports, extensions.fileHandlers);

        tables = new TableActions(map, query, saves, searchThread.solver(), notice::set);
        addSharedTools();
        addSharedFileHandlers();
        extensions.installAll(models);
    }

    /** Whether anything is being loaded, worked out or saved. */
    public boolean isBusy() {
        return background.isBusy() || saves.busy().get();
    }

    /** Closes the window by the given action, once all saves are written and the user has decided about any edits. */
    void requestClose(Runnable close) {
        if (saves.busy().get()) {
            notice.set(Notice.info("Closing", "The window will close when its files are written."));
        }
        saves.onceAllSaved(() -> learning.draft.afterAskingAboutChanges(
                () -> map.afterAskingAboutEdits(() -> saves.onceAllSaved(close))));
    }

    @Override
    public void close() {
        panels.close();
        online.close();
        saves.close();
        projects.close();
        background.close();
    }

    private void arrive(MapModel.Arrival arrival) {
        arrivals.accept(arrival);
    }

    private void addSharedTools() {
        addTool(Tool.START, Icon.POINTER, new StartTool(query, playback, panels, placeTool));
        addTool(Tool.PLACE, Icon.ADD_PLACE, placeTool);
        addTool(Tool.REMOVE, Icon.REMOVE_PLACE, new RemoveTool(map.history, extensions::objectAt));
        addTool(Tool.PAINT, Icon.PAINT, new PaintTool(map, editing));
        addTool(Tool.CLOSE, Icon.NO_ENTRY, new CloseTool(map.history));
        // On a small graph, its own tool draws the roads.
        extensions.tools.add(new Extensions.ToolButton(
                Tool.DRAW,
                Icon.LINE,
                new DrawTool(map, editing),
                question -> !graphEditor.isAvailable()
                        && !QuestionUi.of(question).unusedTools().contains(Tool.DRAW)));
        extensions.tools.add(new Extensions.ToolButton(
                Tool.GRAPH, Icon.DRAW, new GraphTool(graphEditor), question -> graphEditor.isAvailable()));
    }

    private void addTool(Tool tool, Icon icon, MouseTool handler) {
        extensions.tools.add(new Extensions.ToolButton(tool, icon, handler, question -> !QuestionUi.of(question)
                .unusedTools()
                .contains(tool)));
    }

    private void addSharedFileHandlers() {
        extensions.fileHandlers.addAll(List.of(
                new Extensions.FileHandler(file -> OutputFile.hasExtension(file, ".jar"), debugger.own::offerPlugin),
                new Extensions.FileHandler(ForeignTrace::isTrace, debugger.own::openTrace),
                new Extensions.FileHandler(
                        file -> OutputFile.hasExtension(file, Lesson.EXTENSION),
                        file -> lessons.open(file.toString()))));
    }
}
