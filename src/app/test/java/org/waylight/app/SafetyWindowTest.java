package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.app.safety.ComparisonModel;
import org.waylight.app.safety.CtTreeModel;
import org.waylight.app.safety.TradeOffModel;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.SafestVersusNearest;
import org.waylight.engine.scoring.Scorer;
import org.waylight.engine.search.Result;

@Tag("slow")
class SafetyWindowTest extends WindowCase {
    @Test
    void theComparisonShowsBothAnswers() {
        clickOn("#tab-compare");
        finish();
        SafestVersusNearest both = panel(ComparisonModel.class).comparison.get();
        assertThat(text("#comparison .value")).isEqualTo(both.shared().size() + " of 5");
        assertThat(bench.frames.frame().highlights()).hasSize(1);
    }

    @Test
    void aTradeOffIsPickedOnTheChartOrFollowsTheLimit() {
        clickOn("#tab-trade-offs");
        finish();
        List<Result> paths = panel(TradeOffModel.class).tradeOffs.get().paths();
        assertThat(paths).hasSizeGreaterThan(1);
        clickOn(point("#trade-off-chart").atPosition(Pos.BOTTOM_LEFT).atOffset(45, -20));
        assertThat(panel(TradeOffModel.class).shown.get()).isZero();
        assertThat(text("#trade-off"))
                .startsWith(Units.distance(Units.metres(paths.get(0).lengthMm())));
        typeInto("#dc", "90 km");
        assertThat(panel(TradeOffModel.class).shown.get()).isEqualTo(paths.size() - 1);
        drag(point("#trade-off-chart").atPosition(Pos.CENTER_RIGHT).atOffset(-9, 0))
                .dropBy(-270, 0);
        assertThat(panel(TradeOffModel.class).shown.get()).isEqualTo(-1);
    }

    @Test
    void cellsCanBeHoveredAndWatchedGrowing() {
        adjust("cells");
        finish();
        moveTo(onScreen(middleOfRoad(0)));
        assertThat(text("#hover .muted")).contains("In the cell of School", "neighbour");
        interact(() -> bench.playback.speed.set(0.01));
        clickOn("Watch them grow");
        idle();
        interact(() -> bench.playback.seek(1));
        assertThat(text("#sentence")).startsWith("All cells grow at once");
        assertThat(bench.frames.frame().backdrop().overlay()).isNull();
        finish();
        assertThat(bench.frames.frame().backdrop().overlay()).isNotNull();
        debug("work");
        assertThat(bench.query.isDemonstrating()).isTrue();
        clickOn("#workspace-explore");
        idle();
        assertThat(answer().results()).hasSize(5);
    }

    @Test
    void theTreeIsLinkedToTheMapAndToASearch() {
        learn("the-cttree");
        finish();
        drag(lookup("#lowest-level-kept .thumb").<Node>query()).dropBy(140, 0);
        assertThat(text("#component-count")).startsWith("level 5+");
        interact(() -> lookup("#components").<Parent>query().layout());
        assertThat(lookup("#components .tree-cell").queryAllAs(Labeled.class))
                .anyMatch(row -> String.valueOf(row.getText()).startsWith("Level 5+"));
        clickOn(point("#components").atPosition(Pos.TOP_CENTER).atOffset(0, 34));
        assertThat(panel(CtTreeModel.class).tier.get()).isEqualTo(1);
        assertThat(bench.camera
                        .goal()
                        .framedArea()
                        .centre()
                        .distanceTo(
                                panel(CtTreeModel.class).selected.get().bounds().centre()))
                .isLessThan(1 / bench.camera.goal().scale());
        interact(() -> bench.playback.speed.set(0.01));
        clickOn("Watch a search climb it");
        idle();
        clickOn("#step-forward");
        assertThat(panel(CtTreeModel.class).selected.get().pois()).isGreaterThanOrEqualTo(5);
        assertThat(bench.frames.frame().backdrop().overlay()).isNotNull();
    }

    @Test
    void scoringChangesTheLevelsAndCanBeUndone() {
        long[] before = Scorer.lengthsByLevelMm(map());
        adjust("safety");
        typeInto("#radius", "40");
        idle();
        assertThat(Scorer.lengthsByLevelMm(map())[4]).isGreaterThan(before[4]);
        adjust("incidents");
        typeInto("#weights .text-field", "0");
        idle();
        assertThat(Scorer.lengthsByLevelMm(map())[4]).isEqualTo(map().network().totalLengthMm());
        tool("undo");
        assertThat(Scorer.lengthsByLevelMm(map())).isEqualTo(before);
        adjust("safety");
        assertThat(lookup("#radius").queryTextInputControl().getText()).isEqualTo("100 m");
    }
}
