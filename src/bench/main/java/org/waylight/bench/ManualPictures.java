package org.waylight.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.waylight.app.Launcher;
import org.waylight.app.panel.LayerPanel;
import org.waylight.app.panel.Panel;
import org.waylight.app.shell.MainWindow;
import org.waylight.app.shell.Workbench;
import org.waylight.app.ui.Ui;
import org.waylight.engine.Catalog;
import org.waylight.engine.access.Access;
import org.waylight.engine.access.Suggestions;
import org.waylight.engine.route.AStar;
import org.waylight.engine.search.Question;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Trace;
import org.waylight.formats.io.HomeFolder;
import org.waylight.formats.io.Words;
import org.waylight.formats.lessons.Course;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.canvas.Palette;

/**
 * Drives the window through every question and workspace, and writes a picture of each. {@code docs/images/make} runs
 * it on a screen of its own. The arguments are the folder, the theme, "all" for more pictures than the manual has,
 * and the folder of the examples.
 */
public final class ManualPictures {
    private final Workbench bench;
    private final WindowDriver driver;
    private final Album album;

    private ManualPictures(Workbench bench, MainWindow window, Path folder, boolean takesAll) {
        this.bench = bench;
        driver = new WindowDriver(bench, window);
        album = new Album(bench, driver, folder, takesAll);
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Launcher.launch(List.of(), HomeFolder.path(), (bench, window) -> {
            bench.appearance.palette.set(Words.parse("theme", arguments[1], Palette.class));
            fillScreen((Stage) window.canvas().getScene().getWindow());
            WindowDriver.runAndExit(() ->
                    new ManualPictures(bench, window, folder, arguments[2].equals("all")).tour(Path.of(arguments[3])));
        });
    }

    /** There is no window manager to maximise it. */
    private static void fillScreen(Stage stage) {
        stage.setMaximized(false);
        stage.setX(0);
        stage.setY(0);
        stage.setWidth(Screen.getPrimary().getBounds().getWidth());
        stage.setHeight(Screen.getPrimary().getBounds().getHeight());
    }

    private void tour(Path examples) {
        questions();
        layers();
        debug();
        learn();
        film();
        schoolsOfMesa();
        new TutorialPictures(album, examples).take();
    }

    /** The README's film: a search in Explore, a route in Debug, and a lesson in Learn. */
    private void film() {
        driver.click("#workspace-explore");
        ask("safest-nearby");
        driver.seek(0).set(() -> bench.playback.changeSpeed(1));
        WindowFilm.record(driver, album.folder().resolve("window.gif"), () -> {
            driver.set(bench.playback::toggle).playOut().linger();
            driver.click("#workspace-debug")
                    .click("#question")
                    .click("#ask-route")
                    .playOut()
                    .linger();
            driver.click("#workspace-learn").click("#all-lessons");
            driver.click("#lesson-dijkstra").click("#lesson-step-8").playOut().linger();
        });
        driver.set(() -> bench.playback.changeSpeed(-1));
    }

    /** The case that the page on access works through. */
    private void schoolsOfMesa() {
        driver.click("#workspace-explore").set(() -> bench.map.open("mesa"));
        ask("access");
        driver.set(() -> bench.query.values.put(Access.WITHIN.id(), 800.0))
                .set(() -> bench.appearance.layers.add(new IncidentsLayer()));
        album.manual("mesa-1-crimes");
        driver.set(() -> bench.appearance.layers.remove(new IncidentsLayer()))
                .set(() -> bench.query.values.put(Access.MIN_LEVEL.id(), 3.0));
        album.manual("mesa-2-safe");
        driver.click("#tab-detours").click("#district-1").set(bench.framing::fitMap);
        album.manual("mesa-3-detours");
        driver.click("#tab-suggest");
        album.extra("mesa-sites");
        driver.click("#suggest-repairs");
        album.manual("mesa-4-repairs");
        for (int repair = 0; repair < Suggestions.USUAL_COUNT; repair++) {
            driver.click("#apply-suggestion");
        }
        driver.click("#tab-what-if").click("#show-both");
        album.manual("mesa-5-what-if");
    }

    private void questions() {
        driver.settle().seek(1).click("#question");
        album.extra("questions");
        driver.press(KeyCode.ESCAPE).click("#what-to-find");
        album.manual("what-to-find");
        driver.press(KeyCode.ESCAPE);
        for (Question question : Catalog.questions()) {
            ask(question.id());
            album.manual(question.id());
            otherTabs(question.id());
        }
        ask("safest-route");
        driver.click("#more-options");
        album.extra("more-options");
        driver.click("#more-options").click("#end-b").press(KeyCode.K).press(KeyCode.A);
        album.extra("destination");
        driver.press(KeyCode.ESCAPE)
                .clickMap(requireNonNull(WindowDriver.ask(bench.query.pin::get)), MouseButton.SECONDARY);
        album.extra("right-click");
        driver.click("#why-here");
        album.extra("why");
        driver.press(KeyCode.ESCAPE);
    }

    private void layers() {
        ask("nearest");
        driver.click("#layers").click("#layer-cells");
        album.manual("layers");
        for (LayerPanel layer : bench.panels.layers.all()) {
            driver.click("#adjust-" + layer.id());
            album.extra("layer-" + layer.id());
            driver.click("#all-layers");
        }
        driver.click("#close-the-layers").set(() -> bench.panels.layers.overlay.set(null));
        driver.click("#edit-the-map").click("#repaint-a-road");
        album.extra("editing");
        driver.click("#edit-the-map");
    }

    private void debug() {
        ask("route");
        driver.click("#workspace-debug").seek(0.6).click("#line-4");
        driver.set(() -> bench.playback.seek(nextQueued()));
        album.manual("debug");
        driver.click("#against").click("#against-dijkstra");
        album.manual("versus");
        driver.click("#against").click("#against-nothing").click("#tab-tree");
        driver.set(() -> bench.query.values.put(AStar.WEIGHT.id(), 1.4));
        album.manual("checks");
        driver.set(() -> bench.query.values.remove(AStar.WEIGHT.id()))
                .set(bench.playback.breakpoints::clear)
                .seek(0.6);
        otherTabs("debug");
        driver.set(() -> bench.query.choose(Catalog.algorithm("route", "alt")))
                .click("#tab-estimates")
                .seek(1);
        album.manual("landmarks");
    }

    /** The next position at which a path has just been queued, where every variable has a value. */
    private int nextQueued() {
        Trace trace = requireNonNull(bench.query.replay.get()).trace();
        return 1
                + IntStream.range(bench.playback.position.get(), trace.size())
                        .filter(step -> trace.kind(step) == EventKind.QUEUE)
                        .findFirst()
                        .orElseThrow();
    }

    private void learn() {
        driver.click("#workspace-learn");
        album.manual("course");
        driver.click("#lesson-dijkstra").click("#lesson-step-5");
        album.manual("learn");
        driver.click("#edit-lesson").click("#lesson-step-6");
        album.manual("lesson-editor");
        driver.click("#close-the-editor")
                .set(() -> bench.lessons.open("dijkstra"))
                .click("#lesson-step-7");
        driver.set(() -> bench.appearance.presenting.set(true));
        album.manual("presentation");
        driver.set(() -> bench.appearance.presenting.set(false));
        everyStep();
        driver.click("#all-lessons")
                .set(() -> bench.map.open("helsinki"))
                .click("#learn-a-race")
                .seek(0.5);
        album.manual("race");
        // In a narrow window a race takes the room of the left column, which another tab brings back.
        driver.click("#tab-steps")
                .click("#all-lessons")
                .click("#learn-the-cttree")
                .seek(1);
        album.manual("ct-tree");
        driver.click("#all-lessons").click("#learn-the-knnindex").seek(1);
        album.extra("knn-index");
    }

    /** With "all", every step of the course gets a picture, so that a change of the diagrams can be looked over. */
    private void everyStep() {
        for (Course.Entry entry : album.takesAll() ? Course.lessons() : List.<Course.Entry>of()) {
            driver.set(() -> bench.lessons.open(entry.id()));
            for (int step = 0; step < entry.summary().steps(); step++) {
                int index = step;
                driver.set(() -> bench.lessons.goTo(index));
                driver.set(() -> bench.playback.seek(
                        bench.playback.playing.get() ? bench.playback.size() : bench.playback.position.get()));
                album.manual("lesson-" + entry.id() + "-" + (step + 1));
            }
        }
    }

    private void ask(String question) {
        driver.click("#question").click("#ask-" + question).seek(1);
    }

    private void otherTabs(String prefix) {
        List<Panel> tabs = album.takesAll() ? WindowDriver.ask(bench.panels::tabs) : List.of();
        for (Panel tab : tabs.stream().skip(1).toList()) {
            String name = Ui.idOf(tab.label().replace("?", ""));
            driver.click("#tab-" + name);
            album.extra(prefix + "-" + name);
        }
        tabs.stream().findFirst().ifPresent(first -> driver.set(() -> bench.panels.current.set(first)));
    }
}
