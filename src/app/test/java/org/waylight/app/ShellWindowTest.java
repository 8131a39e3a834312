package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.waylight.app.model.Home;
import org.waylight.app.model.Tool;
import org.waylight.app.panel.LayerPanel;
import org.waylight.app.panel.Workspace;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.safety.SafestRoute;
import org.waylight.formats.project.Project;
import org.waylight.formats.request.Snapshot;
import org.waylight.render.safety.VoronoiOverlay;

/** The workspaces, the menu on the map, the gestures and the settings. */
@Tag("slow")
class ShellWindowTest extends WindowCase {
    @TempDir
    Path folder;

    @AfterEach
    void backToMetres() {
        interact(() -> bench.appearance.imperial.set(false));
    }

    private Point2D placeOf(String query) {
        return lookup(query).query().localToScene(0, 0);
    }

    @Test
    void theMapTakesThreeQuartersOfTheWidth() {
        assertThat(window.canvas().getWidth()).isGreaterThanOrEqualTo(0.75 * width());
    }

    @Test
    void theLeftColumnHasItsOwnWidthAgainAfterDebug() {
        Region column = lookup(".left-side").query();
        double inExplore = column.getWidth();
        debug("tree");
        drag("#split-left").dropBy(100, 0);
        await(() -> column.getWidth() > inExplore + 50);

        clickOn("#workspace-explore");

        await(() -> column.getWidth() < inExplore + 50);
        assertThat(column.getWidth()).isEqualTo(inExplore);
    }

    @Test
    void controlsKeepTheirPlacesWhenAWorkspaceATabOrAQuestionIsChosen() {
        List<String> controls = List.of("#workspace-debug", "#question", "#mode-bike");
        List<Point2D> before = controls.stream().map(this::placeOf).toList();
        debug("tree");
        Point2D tab = placeOf("#tab-versus");
        clickOn("#tab-work");
        assertThat(placeOf("#tab-versus")).isEqualTo(tab);
        ask("route");
        assertThat(controls.stream().map(this::placeOf)).isEqualTo(before);
    }

    @Test
    void theMenuOnTheMapSetsBothEndsAndSaysWhy() {
        Point from = middleOfRoad(0);
        Point to = middleOfRoad(5);
        rightClickOn(onScreen(from)).clickOn("#from-here");
        finish();
        rightClickOn(onScreen(to)).clickOn("#to-here");
        finish();
        assertThat(answer().question()).isEqualTo(SafestRoute.QUESTION);
        assertThat(bench.query.pin.get().distanceTo(from)).isLessThan(6);
        assertThat(bench.query.endPin.get().distanceTo(to)).isLessThan(6);

        rightClickOn(onScreen(to)).clickOn("#why-here");
        idle();
        String verdict = text("#why-verdict");
        assertThat(bench.panels.workspace().get()).isEqualTo(Workspace.EXPLORE);
        clickOn("Show its history in Debug");
        assertThat(text("#verdict")).isNotEmpty().isEqualTo(verdict);
    }

    @Test
    void anEndIsSetByItsName() {
        ask("route");
        type(KeyCode.B);
        await(() -> lookup("#hits-search").tryQuery().isPresent());
        write("school 3");
        idle();
        type(KeyCode.ENTER);
        finish();
        assertThat(bench.query.endPin.get()).isEqualTo(map().pois().point(2));
        assertThat(bench.query.pin.get()).isEqualTo(ModelCase.START);
    }

    @Test
    void twoFingersPanAndAPinchZooms() {
        Point target = middleOfRoad(0);
        Point2D before = onScreen(target);
        double scale = bench.camera.goal().scale();
        interact(() -> window.canvas()
                .fireEvent(new ScrollEvent(
                        ScrollEvent.SCROLL,
                        0,
                        0,
                        0,
                        0,
                        false,
                        false,
                        false,
                        false,
                        false,
                        false,
                        12,
                        30,
                        12,
                        30,
                        ScrollEvent.HorizontalTextScrollUnits.NONE,
                        0,
                        ScrollEvent.VerticalTextScrollUnits.NONE,
                        0,
                        0,
                        null)));
        assertThat(onScreen(target).distance(before.add(12, 30))).isLessThan(2);
        assertThat(bench.camera.goal().scale()).isEqualTo(scale);

        interact(() -> window.canvas()
                .fireEvent(new ZoomEvent(
                        ZoomEvent.ZOOM, 400, 400, 400, 400, false, false, false, false, false, false, 1.5, 1.5, null)));
        assertThat(bench.camera.goal().scale()).isCloseTo(1.5 * scale, within(1e-9));
    }

    @Test
    void feetAndMilesAreShownTypedAndRemembered() {
        clickOn("View").clickOn("Feet and miles");
        finish();
        assertThat(lookup("#dc").queryTextInputControl().getText()).isEqualTo("3,937 ft");
        assertThat(lookup("#results .label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text.endsWith(" ft"))
                .noneMatch(text -> text.endsWith(" m"));
        typeInto("#dc", "1 mi");
        assertThat(bench.query.amountOf(SafestNearby.DC)).isCloseTo(1609.344, within(1e-6));
        assertThat(new Home(home).get("imperial", "")).isEqualTo("true");
    }

    @Test
    void theToolsAppearWhenAskedForAndTakeTheirToolWithThem() {
        assertThat(lookup("#close-a-road").match(ScreenCase::isShown).tryQuery())
                .isEmpty();
        type(KeyCode.DIGIT5);
        assertThat(lookup("#close-a-road").query().getParent().isVisible()).isTrue();
        clickOn("#edit-the-map");
        assertThat(bench.editing.tool.get()).isEqualTo(Tool.START);
    }

    @Test
    void theCarIsBorrowedAloudAndGivenBack() {
        open("helsinki");
        ask("fastest-nearby");
        assertThat(answer().map().mode()).isEqualTo(TravelMode.CAR);
        assertThat(text("#mode-remark")).contains("Rush hours slow only cars", "on foot");
        ask("nearest");
        assertThat(answer().map().mode()).isEqualTo(TravelMode.WALK);

        clickOn("#mode-bike");
        finish();
        ask("fastest-nearby");
        assertThat(answer().map().mode()).isEqualTo(TravelMode.BIKE);
        clickOn("#take-mode");
        finish();
        assertThat(answer().map().mode()).isEqualTo(TravelMode.CAR);
    }

    /** These are all the titles that a project or a lesson of the first release can name, with a question for each. */
    @Test
    void aProjectOfTheFirstReleaseOpensOnThePanelThatItNames() {
        Map<String, List<String>> titles = Map.of(
                "safest-nearby",
                        List.of(
                                "Steps",
                                "Compare",
                                "Trade-offs",
                                "Cells",
                                "Ct-tree",
                                "Scoring",
                                "Debug",
                                "Why?",
                                "Versus"),
                "nearest", List.of("Index"),
                "fastest-nearby", List.of("Day", "Reach", "Bounds", "Road"),
                "zone-route", List.of("Route", "Zones", "Graph"),
                "safe-exits", List.of("Region", "Trip"));
        RoadMap mesa = map();
        titles.forEach((question, panels) -> panels.forEach(title -> {
            Path file = folder.resolve("saved.waylight");
            Snapshot scene = new Snapshot(
                    question,
                    "",
                    Map.of(),
                    List.of(),
                    List.of(ModelCase.START, ModelCase.END),
                    List.of(),
                    Optional.of(List.of("pois")),
                    Optional.empty(),
                    title,
                    Snapshot.PLAY);
            Project.write(mesa, Optional.of(scene), file);
            interact(() -> bench.opener.open(List.of(file)));
            idle();
            assertThat(bench.panels.openTitle()).isEqualTo(title.equals("Debug") ? "Steps" : title);
            if (title.equals("Debug")) {
                assertThat(bench.panels.workspace().get()).isEqualTo(Workspace.DEBUG);
            }
            LayerPanel layer = bench.panels.layers.adjusted.get();
            await(() -> isOnScreen(
                    layer == null
                            ? bench.panels.viewOf(bench.panels.current.get())
                            : bench.panels.layers.viewOf(layer)));
        }));
    }

    private static boolean isOnScreen(Node view) {
        return view.getScene() != null && view.getScene().getWindow().isShowing() && isShown(view);
    }

    @Test
    void aProjectKeepsItsOverlay() {
        Path file = folder.resolve("cells.waylight");
        clickOn("#layers").clickOn("Voronoi cells").type(KeyCode.ESCAPE);
        interact(() -> bench.projects.saveTo(file, () -> bench.panels.layers.overlay.set(null)));
        idle();
        interact(() -> bench.opener.open(List.of(file)));
        finish();
        assertThat(bench.frames.frame().backdrop().overlay()).isInstanceOf(VoronoiOverlay.class);
    }

    @Test
    void theStyleSheetsGiveNoWarning() {
        List<String> warnings = new CopyOnWriteArrayList<>();
        Handler keeper = new java.util.logging.StreamHandler() {
            @Override
            public synchronized void publish(LogRecord line) {
                warnings.add(line.getMessage());
            }
        };
        Logger log = Logger.getLogger("javafx.css");
        log.setLevel(java.util.logging.Level.WARNING);
        log.addHandler(keeper);
        try {
            clickOn("#what-to-find").type(KeyCode.ESCAPE).clickOn("#layers").push(KeyCode.CONTROL, KeyCode.T);
            finish();
        } finally {
            log.removeHandler(keeper);
        }
        assertThat(warnings).isEmpty();
    }

    /** The headless screen has no window manager, so the test takes the window out of its state as one would. */
    @Test
    void aMaximisedWindowIsMaximisedAgainAfterADialog() {
        Stage stage = (Stage) window.canvas().getScene().getWindow();
        interact(() -> stage.setMaximized(true));
        type(KeyCode.F1);
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        interact(() -> stage.setMaximized(false));
        clickOn("Close");
        await(stage::isMaximized);
    }
}
