package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.javafx.scene.input.DragboardHelper;
import com.sun.javafx.tk.Toolkit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.testfx.util.WaitForAsyncUtils;
import org.waylight.app.safety.VoronoiModel;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Safety;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Answer;
import org.waylight.formats.io.Words;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.safety.VoronoiOverlay;

/**
 * What a newcomer comes to do, from the window as it opens: by mouse, and by keyboard alone. A click, a drag, a key
 * with its modifiers and a typed phrase each count as one action, and no task may take more than five.
 */
@Tag("slow")
class FirstTasksWindowTest extends ScreenCase {
    private static final int MOST_ACTIONS = 5;

    @TempDir
    Path folder;

    @BeforeEach
    void launch() {
        open(Launcher.optionsOf(List.of()).source().name());
    }

    /** Lets the window come to rest after each action, as a user would. */
    private void perform(Runnable... actions) {
        assertThat(actions).hasSizeLessThanOrEqualTo(MOST_ACTIONS);
        for (Runnable action : actions) {
            action.run();
            WaitForAsyncUtils.waitForFxEvents();
            finish();
        }
    }

    private Runnable click(String query) {
        return () -> clickOn(query);
    }

    private Runnable key(KeyCode... keys) {
        return () -> push(keys);
    }

    private Runnable phrase(String text) {
        return () -> write(text);
    }

    private Runnable dragPin(ObservableValue<Point> pin, double dx, double dy) {
        return () -> drag(onScreen(pin.getValue())).dropBy(dx, dy);
    }

    @Test
    void theSafestWayToAPharmacyByMouse() {
        perform(click("#what-to-find"), click("Pharmacy"));
        assertThreeSafestPharmacies();
    }

    @Test
    void theSafestWayToAPharmacyByKeyboard() {
        perform(key(KeyCode.K), phrase("pha"), key(KeyCode.ENTER));
        assertThreeSafestPharmacies();
    }

    private void assertThreeSafestPharmacies() {
        assertThat(answer().question()).isEqualTo(SafestNearby.QUESTION);
        assertThat(answer().results()).hasSize(3).allSatisfy(result -> {
            assertThat(map().pois().get(result.poi()).kind()).isEqualTo("pharmacy");
            assertInView(map().pois().point(result.poi()));
        });
    }

    @ParameterizedTest
    @EnumSource(names = {"WALK", "BIKE"})
    void aSaferRouteBetweenTwoPointsByMouse(TravelMode mode) {
        List<Point> before = new ArrayList<>();
        perform(
                click("#mode-" + Words.of(mode)),
                click("#question"),
                click("#ask-safest-route"),
                () -> {
                    before.addAll(List.of(bench.query.pin.get(), bench.query.endPin.get()));
                    dragPin(bench.query.pin, 25, 20).run();
                },
                dragPin(bench.query.endPin, -25, 20));
        assertThat(List.of(bench.query.pin.get(), bench.query.endPin.get())).doesNotContainAnyElementsOf(before);
        assertSaferRoute(mode);
    }

    @ParameterizedTest
    @EnumSource(names = {"WALK", "BIKE"})
    void aSaferRouteBetweenTwoPointsByKeyboard(TravelMode mode) {
        perform(
                key(KeyCode.CONTROL, KeyCode.F),
                phrase("Annankatu to Vilhonkatu"),
                key(KeyCode.ENTER),
                key(KeyCode.SHIFT, mode == TravelMode.BIKE ? KeyCode.B : KeyCode.W));
        assertThat(List.of(text("#end-a"), text("#end-b"))).containsExactly("Annankatu", "Vilhonkatu");
        assertSaferRoute(mode);
    }

    private void assertSaferRoute(TravelMode mode) {
        RouteOptions options = RouteOptions.of(answer()).orElseThrow();
        assertThat(answer().map().mode()).isEqualTo(mode);
        assertThat(Route.of(answer())).contains(options.safest());
        assertThat(options.avoidedShare(options.safest())).isPositive();
        answer().query().points(map()).forEach(this::assertInView);
    }

    @Test
    void theCellsOfTheCafesByMouse() {
        perform(click("#what-to-find"), click("Café"), click("#layers"), click("Voronoi cells"));
        assertCellsOfCafes();
    }

    @Test
    void theCellsOfTheCafesByKeyboard() {
        perform(
                key(KeyCode.K),
                phrase("cafe"),
                key(KeyCode.ENTER),
                key(KeyCode.CONTROL, KeyCode.L),
                key(KeyCode.SPACE));
        assertCellsOfCafes();
    }

    private void assertCellsOfCafes() {
        assertThat(bench.frames.frame().backdrop().overlay()).isInstanceOf(VoronoiOverlay.class);
        assertThat(panel(VoronoiModel.class).cells.get().map().pois().kinds()).containsOnlyKeys("cafe");
    }

    @Test
    void aSafeRegionIsLeftByMouse() {
        List<Answer> first = new ArrayList<>();
        perform(click("#question"), click("#ask-safe-exits"), () -> {
            first.add(answer());
            assertThat(lookup("#region-facts .value").queryAllAs(Label.class))
                    .extracting(Label::getText)
                    .endsWith("0", "1");
            drag(onScreen(bench.query.pin.get())).dropTo(window.canvas().localToScreen(40, 400));
        });
        assertHasLeft(first.get(0));
    }

    /** A key that is held down repeats, and counts as one action. */
    @Test
    void aSafeRegionIsLeftByKeyboard() {
        List<Answer> first = new ArrayList<>();
        perform(key(KeyCode.CONTROL, KeyCode.DIGIT6), () -> {
            first.add(answer());
            press(KeyCode.CONTROL).type(KeyCode.LEFT, 13).release(KeyCode.CONTROL);
        });
        assertHasLeft(first.get(0));
    }

    private void assertHasLeft(Answer first) {
        SafeRegion region = first.finding(SafeRegion.class).orElseThrow();
        assertThat(region.holds(map().network(), first.query().from())).isTrue();
        assertThat(region.holds(map().network(), answer().query().from())).isFalse();
    }

    @Test
    void crimesAreDroppedOnLondon() throws IOException {
        List<Path> files = SmallLondon.writeTo(folder);
        perform(() -> dragOntoTheMap(files), click("Import"), click("Import"));
        assertScoredByCrime();
    }

    @Test
    void crimesArePastedOnLondon() throws IOException {
        List<Path> files = SmallLondon.writeTo(folder);
        interact(() -> Clipboard.getSystemClipboard().setContent(contentOf(files)));
        perform(key(KeyCode.CONTROL, KeyCode.V), key(KeyCode.ENTER), key(KeyCode.ENTER));
        assertScoredByCrime();
    }

    private void assertScoredByCrime() {
        assertThat(map().title()).containsIgnoringCase("london");
        assertThat(answer().map().safety().source()).isEqualTo(Safety.Source.INCIDENTS);
        assertThat(answer().results()).hasSize(3);
        assertThat(bench.frames.frame().backdrop().layers()).contains(new IncidentsLayer());
        Node notice = lookup("#notice").query();
        assertThat(notice.isVisible()).isTrue();
        assertThat(notice.localToScreen(notice.getLayoutBounds()).getMaxX())
                .isLessThanOrEqualTo(window.canvas().localToScreen(0, 0).getX());
    }

    /** The headless screen has no file manager to drag from, so this sends the event that one would. */
    private void dragOntoTheMap(List<Path> files) {
        interact(() -> {
            Dragboard board =
                    DragboardHelper.createDragboard(Toolkit.getToolkit().createLocalClipboard());
            board.setContent(contentOf(files));
            window.canvas()
                    .fireEvent(new DragEvent(
                            DragEvent.DRAG_DROPPED, board, 400, 400, 400, 400, TransferMode.COPY, null, null, null));
        });
    }

    private static ClipboardContent contentOf(List<Path> files) {
        ClipboardContent content = new ClipboardContent();
        content.putFiles(files.stream().map(Path::toFile).toList());
        return content;
    }

    private void assertInView(Point point) {
        assertThat(bench.camera.goal().bounds().contains(point.x(), point.y())).isTrue();
    }
}
