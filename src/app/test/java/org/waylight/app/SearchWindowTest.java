package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Point;
import org.waylight.engine.safety.SafestNearby;
import org.waylight.engine.search.Result;
import org.waylight.engine.trace.Trace;
import org.waylight.render.basemap.IncidentsLayer;
import org.waylight.render.basemap.PlacesLayer;
import org.waylight.render.canvas.MapColour;
import org.waylight.render.canvas.Palette;

class SearchWindowTest extends WindowCase {
    /** The number of cards that the replay has not come to. */
    private long cardsAhead() {
        return lookup("#results .list-cell").queryAllAs(ListCell.class).stream()
                .filter(card -> card.isVisible()
                        && card.getItem() != null
                        && card.getPseudoClassStates().contains(PseudoClass.getPseudoClass("ahead")))
                .map(ListCell::getIndex)
                .distinct()
                .count();
    }

    @Test
    void aClickSetsTheStartAndPlaysASearch() {
        Point target = middleOfRoad(0);
        interact(() -> bench.playback.speed.set(0.01));
        clickOn(onScreen(target));
        idle();
        assertThat(map().network().pointAt(answer().query().from()).distanceTo(target))
                .isLessThan(6);
        assertThat(bench.playback.playing.get()).isTrue();
        assertThat(cardsAhead()).isEqualTo(5);
    }

    @Test
    void theAnswerFollowsADraggedStartBeforeItIsLetGo() {
        Point target = middleOfRoad(1);
        drag(onScreen(bench.query.pin.get())).moveTo(onScreen(target));
        idle();
        assertThat(map().network().pointAt(answer().query().from()).distanceTo(target))
                .isLessThan(6);
        assertThat(bench.playback.position.get()).isEqualTo(bench.playback.size());
        drop();
    }

    @Test
    void typedValuesApplyAndOnesOutOfRangeAreRefused() {
        typeInto("#k", "2");
        typeInto("#dc", "1.5 km");
        idle();
        assertThat(answer().results()).hasSize(2);
        assertThat(answer().query().amount(SafestNearby.DC)).isEqualTo(1500);
        typeInto("#k", "0");
        assertThat(text("#k-error")).contains("from 1 to 1,000,000");
        assertThat(answer().results()).hasSize(2);
    }

    @Test
    void aSliderChangesTheAnswerAndAnEmptyOneSaysWhy() {
        drag(lookup("#dc-slider .thumb").<Node>query()).dropBy(-200, 0);
        idle();
        assertThat(answer().results()).isEmpty();
        assertThat(text("#remark")).contains("raise the longest trip, d_c");
    }

    @Test
    void theTimelineStepsScrubsAndJumps() {
        Trace trace = bench.query.replay.get().trace();
        clickOn("#step-back").clickOn("#step-back").clickOn("#step-forward");
        assertThat(bench.playback.position.get()).isEqualTo(trace.size() - 1);
        clickOn("#scrubber");
        assertThat(bench.playback.position.get()).isCloseTo(trace.size() / 2, withinPercentage(5));
        type(KeyCode.HOME).clickOn("#next-result");
        assertThat(bench.playback.position.get()).isEqualTo(trace.positionOfResult(0));
        assertThat(text("#sentence")).startsWith("Found place 1: School");
        assertThat(cardsAhead()).isEqualTo(4);
    }

    @Test
    void selectingAResultHighlightsItsPath() {
        Point2D list = point("#results").atPosition(Pos.TOP_CENTER).query();
        clickOn(list.add(0, 100));
        assertThat(bench.frames.frame().selected()).isEqualTo(1);
    }

    @Test
    void theQuestionAndTheRulesCanBeSwitched() {
        debug("work");
        clickOn("#more-options").clickOn("#rule1");
        finish();
        assertThat(text("#rule1-count")).isEqualTo("0");
        ask("nearest");
        assertThat(answer().results()).extracting(Result::lengthMm).hasSize(5).isSorted();
        assertThat(lookup("#dc").tryQuery()).isEmpty();
    }

    @Test
    void theWheelZoomsAboutTheCursorAndADragPans() {
        Point target = middleOfRoad(0);
        Point2D cursor = onScreen(target);
        double scale = bench.camera.shown().scale();
        moveTo(cursor).scroll(2, VerticalDirection.UP);
        await(window.canvas()::isSettled);
        assertThat(bench.camera.shown().scale()).isNotEqualTo(scale);
        assertThat(onScreen(target).distance(cursor)).isLessThan(4);
        drag(cursor).dropBy(60, 0);
        assertThat(onScreen(target).distance(cursor.add(60, 0))).isLessThan(5);
    }

    @Test
    void hoveringDescribesARoad() {
        moveTo(onScreen(middleOfRoad(0)));
        assertThat(text("#hover .muted")).contains("Safety level");
    }

    @Test
    void aPlaceThatIsNotDrawnDoesNotHideTheRoadUnderIt() {
        interact(() -> bench.playback.seek(0));
        int poi = answer().results().get(answer().results().size() - 1).poi();
        Point2D place = onScreen(map().pois().point(poi));
        moveTo(place);
        assertThat(text("#hover .strong")).isEqualTo(map().pois().get(poi).title());

        interact(() -> bench.appearance.layers.remove(PlacesLayer.LAYER));
        moveTo(place.add(1, 0));
        assertThat(text("#hover .muted")).contains("Safety level");

        finish();
        moveTo(place);
        assertThat(text("#hover .strong")).isEqualTo(map().pois().get(poi).title());
    }

    @Test
    void aPlaceIsFoundByName() {
        Point school = map().pois().point(2);
        clickOn("#find").write("school 3").type(KeyCode.ENTER);
        await(() -> school.equals(bench.query.pin.get()));
        idle();
        assertThat(bench.camera.goal().bounds().contains(school.x(), school.y()))
                .isTrue();
        assertThat(bench.playback.speed.get())
                .as("typing does not set off shortcuts")
                .isEqualTo(1);
    }

    @Test
    void aDialogTakesTheLightTheme() {
        clickOn("View").clickOn("Switch between dark and light").clickOn("Help").clickOn("Shortcuts");

        Region dialog = lookup(".dialog-pane").query();
        assertThat(dialog.getBackground().getFills().get(0).getFill()).isEqualTo(Color.WHITE);
        clickOn(lookup(".dialog-pane .button").queryButton());
    }

    @Test
    void theListOfShortcutsIsNotCutOff() {
        clickOn("Help").clickOn("Shortcuts");

        assertThat(lookup(".dialog-body .label").queryAllAs(Label.class))
                .isNotEmpty()
                .allSatisfy(label ->
                        assertThat(((Text) label.lookup(".text")).getText()).isEqualTo(label.getText()));
        assertThat(lookup(".dialog-pane").queryAs(Region.class).getWidth()).isLessThan(1280);
        clickOn(lookup(".dialog-pane .button").queryButton());
    }

    @Test
    void themeAndLayersReachThePicture() {
        clickOn("#layers").clickOn("#layer-incidents .thumb").clickOn("#close-the-layers");
        clickOn("View").clickOn("Switch between dark and light");
        await(window.canvas()::isSettled);
        assertThat(bench.frames.frame().backdrop().layers()).doesNotContain(new IncidentsLayer());
        interact(() -> assertThat(
                        window.canvas().snapshot(null, null).getPixelReader().getArgb(2, 2))
                .isEqualTo(MapColour.BARE_LAND.in(Palette.LIGHT).getRGB()));
    }

    @Test
    void anAnswerWithTooFewPlacesOffersALimitThatFindsThemAll() {
        assertThat(lookup("#allow-longer-trip").<Node>query().isVisible()).isFalse();
        typeInto("#dc", "50");
        idle();
        assertThat(answer().results()).hasSizeLessThan(5);
        clickOn("#allow-longer-trip");
        idle();
        assertThat(answer().results()).hasSize(5);
        assertThat(lookup("#allow-longer-trip").<Node>query().isVisible()).isFalse();
    }
}
