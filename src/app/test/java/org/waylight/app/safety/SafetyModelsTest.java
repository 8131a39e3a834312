package org.waylight.app.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.app.panel.Workspace;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.Poi;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.CtTreeComponents;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.ParetoFront;
import org.waylight.engine.search.Solver;
import org.waylight.engine.verify.SmallMaps;

class SafetyModelsTest extends ModelCase {
    @Test
    void theTradeOffThatIsShownFollowsTheLimitWithNoNewSearch() {
        TradeOffModel model = open(new TradeOffModel(query, playback, panelThread, notices::add));
        ParetoFront front = model.tradeOffs.get();
        double shortest = Units.metres(front.paths().get(0).lengthMm());
        assertThat(front.paths()).hasSizeGreaterThan(1);

        model.setLimit(shortest + 0.001);
        assertThat(model.shown.get()).isZero();
        model.setLimit(shortest);
        settle();

        assertThat(model.shown.get()).isEqualTo(-1);
        assertThat(model.highlights()).isEmpty();
        assertThat(model.tradeOffs.get()).isSameAs(front);
    }

    @Test
    void theTradeOffsOpenOnTheResultWithTheMostTellingChartAndStayThere() {
        TradeOffModel model = open(new TradeOffModel(query, playback, panelThread, notices::add));
        ParetoFront front = model.tradeOffs.get();
        assertThat(front.poi())
                .isEqualTo(ParetoFront.mostTelling(new Solver(), answer()).poi());
        set("k", 1.0);
        assertThat(model.tradeOffs.get()).isSameAs(front);
        query.selected.set(0);
        settle();
        assertThat(model.tradeOffs.get().poi())
                .isEqualTo(answer().results().get(0).poi());
    }

    @Test
    void theTradeOffsAreFoundAgainWhenTheLimitPassesTheirEnd() {
        RoadMap grid = IntStream.range(0, 99)
                .mapToObj(seed -> SmallMaps.random(SmallMaps.seeded(seed), 90))
                .filter(random ->
                        random.safety().levels() == 15 && random.network().isSymmetric())
                .findFirst()
                .orElseThrow();
        map.shown.set(grid.withPois(List.of(new Poi("p", "", "", Location.atVertex(75 * 91)))));
        query.pin.set(grid.network().junctions().point(15 * 91));
        set("dc", 1.0);
        TradeOffModel model = open(new TradeOffModel(query, playback, panelThread, notices::add));
        model.pick(Optional.of(0), Optional.empty());
        settle();
        ParetoFront first = model.tradeOffs.get();
        double endMetres = first.cutAtMetres().orElseThrow();

        set("dc", endMetres);
        assertThat(model.tradeOffs.get()).isSameAs(first);
        set("dc", endMetres + 30);
        assertThat(model.tradeOffs.get().isWholeUnder(endMetres + 30)).isTrue();
        assertThat(model.tradeOffs.get().paths()).containsAll(first.paths());
    }

    @Test
    void theCtTreeOpensOnATierThatIsNotOneIsland() {
        CtTreeModel model = open(new CtTreeModel(map, query, playback, camera, panelThread, notices::add));
        List<CtTreeComponents.Component> tier = model.components.get().tier(model.tier.get());
        assertThat(tier.get(1).lengthMm()).isGreaterThan(tier.get(0).lengthMm() / 2);
    }

    @Test
    void cellsGoByTheQuestionsMeasureAndCountWhatAnEditChanged() {
        VoronoiModel model = open(new VoronoiModel(map, query, playback, panelThread, notices::add));
        assertThat(model.cells.get().measure()).isEqualTo(Measure.EXPOSURE);

        map.history.edit("removing", edited -> MapEdits.removePoi(edited, 0));
        settle();
        assertThat(model.changed.get()).isPositive();

        ask("nearest");
        open(model);
        assertThat(model.cells.get().measure()).isEqualTo(Measure.DISTANCE);
    }

    @Test
    void theComparisonIsWithAsManyOfTheNearest() {
        ComparisonModel model = open(new ComparisonModel(query, playback, panelThread, notices::add));

        set("k", 3.0);

        assertThat(model.comparison.get().safest()).isSameAs(answer());
        assertThat(model.comparison.get().nearest()).hasSize(3);
        assertThat(model.comparison.get().extraLengthMm()).isNotNegative();
    }

    @Test
    void goingToAComponentShowsItsTier() {
        CtTreeModel model = open(new CtTreeModel(map, query, playback, camera, panelThread, notices::add));
        CtTreeComponents tree = model.components.get();
        CtTreeComponents.Component deepest = tree.tier(tree.height()).get(0);

        model.goTo(deepest);

        assertThat(model.tier.get()).isEqualTo(tree.height());
        assertThat(camera.goal().bounds().overlaps(deepest.bounds())).isTrue();
    }

    @Test
    void aChangeOfTheScoringOutlastsItsPanelAndCanBeUndone() {
        ScoringModel model = open(new ScoringModel(map, background, notices::add));
        int before = map.shown.get().safety().levels();

        model.change(scoring -> scoring.withLevels(3));
        panels.openFirst(Workspace.EXPLORE);
        settle();
        assertThat(answer().map().safety().levels()).isEqualTo(3);

        map.history.undo();
        assertThat(model.scoring.get().levels()).isEqualTo(before);
    }
}
