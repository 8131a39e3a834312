package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.search.Solver;

class WalkWindowTest extends WindowCase {
    @BeforeEach
    void openHelsinki() {
        clickOn("#maps").clickOn("Helsinki");
        finish();
    }

    @Test
    void theFirstSearchFindsOtherPlacesThanTheNearest() {
        assertThat(text("#layer-safety")).contains("modelled");
        assertThat(answer().results()).hasSize(5);
        assertThat(SafestVersusNearest.of(new Solver(), answer()).shared()).hasSizeLessThan(3);
    }

    @Test
    void theMapFollowsTheFactorsAndUndoBringsItBack() {
        long[] before = Scorer.lengthsByLevelMm(map());
        clickOn("#tab-scoring");
        assertThat(text("#lighting-extent")).contains("unknown on");

        drag(lookup("#weight-of-traffic .thumb").<Node>query()).dropBy(-60, 0);
        idle();
        assertThat(text("#traffic-weight")).isEqualTo("off");
        long topByDay = Scorer.lengthsByLevelMm(map())[9];
        assertThat(topByDay).isGreaterThan(before[9]);
        clickOn("#after-dark");
        idle();
        assertThat(Scorer.lengthsByLevelMm(answer().map())[9]).isLessThan(topByDay);

        clickOn("#undo");
        assertThat(Scorer.lengthsByLevelMm(map())).isEqualTo(before);
        assertThat(text("#traffic-weight")).isEqualTo("1 ×");
        assertThat(lookup("#after-dark").queryAs(CheckBox.class).isSelected()).isFalse();
    }

    @Test
    void hoveringOverStepsThatAreAvoidedSaysSo() {
        clickOn("#tab-scoring").clickOn("#avoid-steps");
        finish();
        Network network = map().network();
        int steps = network.roads()
                .filter(road -> network.info(road).walkFacts().orElseThrow().steps())
                .boxed()
                .max(Comparator.comparingInt(network::lengthMm))
                .orElseThrow();
        Point middle = network.shapes().pointAt(steps, 0.5);
        interact(() -> bench.camera.jumpTo(Bounds.around(middle, 20)));
        await(window.canvas()::isSettled);
        moveTo(onScreen(middle));
        assertThat(lookup("#hover .label").queryAllAs(Labeled.class))
                .map(Labeled::getText)
                .anyMatch(text -> text.contains("Safety level 1 of 10 (modelled)"))
                .contains("Steps, which are to be avoided");
    }
}
