package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.waylight.app.panel.Workspace;
import org.waylight.app.work.Notice;
import org.waylight.engine.Catalog;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Question;

/**
 * At 1280 × 720, less a title bar, no control's words are cut, nothing overlaps, and the main controls do not scroll.
 */
@Tag("slow")
class SmallScreenWindowTest extends ScreenCase {
    /** The empty space that the list of results has under its last card. */
    private static final double CARD_GAP = 8;

    /** The radius of a junction's disc in the narrowest window, rounded up. */
    private static final double JUNCTION_RADIUS = 18;

    @Override
    double width() {
        return 1280;
    }

    @Override
    double height() {
        return 690;
    }

    /** The second size is that of a screen of 1920 × 1080 at 200%. */
    @ParameterizedTest
    @CsvSource({"1280, 690", "960, 520"})
    void everyQuestionFitsInEveryWorkspace(double width, double height) {
        Window stage = window.canvas().getScene().getWindow();
        interact(() -> {
            stage.setWidth(width);
            stage.setHeight(height);
        });
        open("helsinki");
        for (Question question : Catalog.questions()) {
            interact(() -> bench.examples.ask(question));
            finish();
            assertFits(question.id());
            for (Workspace where : List.of(Workspace.DEBUG, Workspace.LEARN, Workspace.EXPLORE)) {
                interact(() -> bench.panels.switchTo(where));
                finish();
                assertFits(question.id() + " in " + where);
            }
            interact(bench.appearance::switchTheme);
        }
    }

    @Test
    void theCodeTheVariablesTheQueueAndTheMapCanAllBeReadAtOnce() {
        open("helsinki");
        clickOn("#workspace-debug");
        for (Question question : Catalog.questions()) {
            ask(question.id());
            for (Algorithm algorithm : question.algorithms()) {
                interact(() -> bench.query.choose(algorithm));
                idle();
                interact(() -> bench.playback.seek(bench.playback.size() / 2));
                await(() -> shown(".code-line:current").stream().anyMatch(line -> isInside(line, "#pane-code")));
                String name = question.id() + ":" + algorithm.id();
                assertThat(shown(".code-line"))
                        .as(name)
                        .allMatch(line -> boxOf(line).getHeight() < 24, "takes one line");
                assertThat(shown(".variable").stream().limit(6))
                        .as(name)
                        .isNotEmpty()
                        .allMatch(row -> isInside(row, "#pane-variables"));
            }
        }
        assertThat(boxOf(lookup("#queue").query()).getHeight()).isGreaterThan(5 * 20);
        assertThat(window.canvas().getWidth()).isGreaterThan(600);
        assertThat(window.canvas().getHeight()).isGreaterThan(400);
    }

    private boolean isInside(Node node, String pane) {
        Bounds box = boxOf(node);
        return box.getMinY() >= boxOf(lookup(pane).query()).getMinY()
                && box.getMaxY() <= boxOf(lookup(pane).query()).getMaxY();
    }

    @Test
    void aDiagramKeepsClearOfTheButtonsInTheNarrowestWindow() {
        interact(() -> window.canvas().getScene().getWindow().setWidth(960));
        interact(() -> bench.lessons.open("breadth-first"));
        idle();
        await(window.canvas()::isSettled);

        Node buttons = lookup("#zoom-in").query().getParent();
        double buttonsLeft = buttons.localToScreen(buttons.getLayoutBounds()).getMinX();
        assertThat(junction("t").getX()).isLessThan(buttonsLeft - JUNCTION_RADIUS);
    }

    @Test
    void threeCardsOfResultsAreInViewWithNoScrolling() {
        open("helsinki");
        assertThat(boxOf(lookup("#results").<Node>query()).getMaxY()).isLessThan(height());
        ask("safest-route");
        assertThat(boxOf(lookup("#route-safest").<Node>query()).getMaxY()).isLessThan(height());
    }

    @Test
    void theNotesOfAnImportLeaveThreeCardsInView() {
        open("helsinki");
        interact(() -> bench.notice.set(
                Notice.info("Loaded, with notes", "A long note on the import. ".repeat(10), bench.map.reportAction())));
        // The notice takes its height from its text, which is laid out first.
        await(() -> boxOf(lookup(".notice-card .scroll-pane").<Node>query()).getHeight() > 40);
        assertThat(boxOf(lookup("#results").<Node>query()).getMaxY() - CARD_GAP)
                .isLessThanOrEqualTo(boxOf(lookup("#notice").<Node>query()).getMinY());
        clickOn("Show the import report");
        assertThat(bench.map.showsReport.get()).isTrue();
    }

    private void assertFits(String scene) {
        interact(() -> {
            Stream.of(".top-bar", ".column-head", ".tabs", ".timeline")
                    .flatMap(part -> shown(part + " .text").stream())
                    .filter(text -> text.getParent() instanceof Labeled owner
                            && !owner.getStyleClass().contains("end"))
                    .forEach(text -> assertThat(((Text) text).getText())
                            .as(scene)
                            .isEqualTo(((Labeled) text.getParent()).getText().replace("_", "")));
            assertApart(
                    scene,
                    Stream.of(".menu-bar", ".top-bar .segmented-button", "#find", "#maps", ".export")
                            .flatMap(part -> shown(part).stream())
                            .toList());
            assertApart(
                    scene,
                    Stream.of(".map-buttons", ".timeline", ".banner", ".left-side", ".right-side")
                            .flatMap(part -> shown(part).stream())
                            .toList());
            assertApart(scene, shown(".left-side > *"));
        });
    }

    private void assertApart(String scene, List<Node> parts) {
        for (Node part : parts) {
            Bounds box = boxOf(part);
            assertThat(box.getMaxX())
                    .as(scene + ": " + part)
                    .isLessThanOrEqualTo(part.getScene().getWidth());
            assertThat(box.getMaxY())
                    .as(scene + ": " + part)
                    .isLessThanOrEqualTo(part.getScene().getHeight());
            assertThat(parts)
                    .as(scene + ": " + part)
                    .noneMatch(other -> other != part
                            && boxOf(other)
                                    .intersects(
                                            box.getMinX() + 1,
                                            box.getMinY() + 1,
                                            box.getWidth() - 2,
                                            box.getHeight() - 2));
        }
    }

    private List<Node> shown(String query) {
        return window.canvas().getScene().getRoot().lookupAll(query).stream()
                .filter(ScreenCase::isShown)
                .toList();
    }

    private static Bounds boxOf(Node node) {
        return node.localToScene(node.getLayoutBounds());
    }
}
