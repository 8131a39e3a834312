package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.TravelMode;
import org.waylight.engine.scoring.Scorer;
import org.waylight.render.safety.ShortestWaysHighlight;

@Tag("slow")
class WalkWindowTest extends WindowCase {
    @BeforeEach
    void openHelsinki() {
        clickOn("#maps").clickOn("Helsinki");
        finish();
    }

    @Test
    void theFirstSearchFloodsTheStreetsAndBeatsTheShortestWays() {
        assertThat(lookup("#caveat").queryText().getText()).contains("Modelled for a walk");
        assertThat(answer().results()).hasSize(3);
        assertThat(answer().settled()).isGreaterThan(300);
        assertThat(lookup("#results .gain").queryAllAs(Label.class))
                .anyMatch(gain -> gain.getText().matches("avoids .+ m"));
        assertThat(bench.frames.frame().highlights())
                .hasOnlyElementsOfType(ShortestWaysHighlight.class)
                .hasSize(1);
    }

    @Test
    void theMapFollowsTheFactorsAndUndoBringsItBack() {
        long[] before = Scorer.lengthsByLevelMm(map());
        adjust("safety");
        assertThat(text("#lighting-extent")).contains("unknown on");

        drag(lookup("#weight-of-traffic .thumb").<Node>query()).dropBy(-60, 0);
        idle();
        assertThat(text("#traffic-weight")).isEqualTo("off");
        long topByDay = Scorer.lengthsByLevelMm(map())[9];
        assertThat(topByDay).isGreaterThan(before[9]);
        clickOn("#after-dark");
        idle();
        assertThat(Scorer.lengthsByLevelMm(answer().map())[9]).isLessThan(topByDay);

        tool("undo");
        assertThat(Scorer.lengthsByLevelMm(map())).isEqualTo(before);
        assertThat(text("#traffic-weight")).isEqualTo("1 ×");
        assertThat(lookup("#after-dark").queryAs(CheckBox.class).isSelected()).isFalse();
    }

    @Test
    void hoveringOverStepsThatAreAvoidedSaysSo() {
        adjust("safety");
        clickOn("#avoid-steps");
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

    @Test
    void congestionOnFootSaysWhyItIsEmptyAndOffersTheCar() {
        adjust("congestion");
        assertThat(text("#layers-pop-over #mode-remark")).isEqualTo("Rush hours slow only cars.");
        clickOn("Go by car");
        finish();
        assertThat(answer().map().mode()).isEqualTo(TravelMode.CAR);
        assertThat(text("#layers-pop-over #mode-remark")).isEmpty();
    }
}
