package org.waylight.app.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.map.Location;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.Breakpoint;
import org.waylight.render.narration.PlaceNames;

class DebugModelsTest extends ModelCase {
    @Test
    void aKeptRunHoldsItsSettingsWhileTheOtherChanges() {
        VersusModel model = open(new VersusModel(query, playback, panelThread, notices::add));
        model.keepThisRun();
        settle();
        assertThat(model.match.get().difference().firstPosition()).isEmpty();

        set("k", 2.0);

        assertThat(model.match.get().first().answer().results()).hasSize(2);
        assertThat(model.match.get().second().answer().results()).hasSize(5);
    }

    @Test
    void versusOpensWithAnAlgorithmOtherThanTheChosenOne() {
        VersusModel model = new VersusModel(query, playback, panelThread, notices::add);
        query.choose(model.algorithm.get());
        settle();

        open(model);

        assertThat(model.match.get().second().answer().query().algorithm())
                .isNotEqualTo(answer().query().algorithm());
    }

    @Test
    void whyExplainsAPlaceThatMissedTheAnswerAndForgetsItForTheNextRun() {
        ask("nearest");
        int sixth = new Solver()
                .answer(answer().map(), answer().query().with("k", 6))
                .results()
                .get(5)
                .poi();
        WhyModel model = open(new WhyModel(query, panelThread, notices::add));

        model.pick(Optional.of(sixth), Optional.empty());
        settle();
        assertThat(model.why.get().verdict())
                .startsWith("Its shortest path takes")
                .contains("the last place in the answer");

        set("k", 6.0);
        assertThat(model.why.get()).isNull();
    }

    @Test
    void aSecondClickTakesABreakpointAway() {
        BreakpointsModel model = open(new BreakpointsModel(map, playback));
        Optional<Location> junction = Optional.of(Location.atVertex(3));

        model.pick(Optional.empty(), junction);
        assertThat(playback.breakpoints)
                .extracting(Breakpoint::title)
                .containsExactly("at " + PlaceNames.asJunction(answer().map().network(), 3));

        model.pick(Optional.empty(), junction);
        assertThat(playback.breakpoints).isEmpty();
    }

    @Test
    void placesOfOneNameGetBreakpointsOfTheirOwn() {
        map.open("helsinki");
        settle();
        BreakpointsModel model = open(new BreakpointsModel(map, playback));

        for (int road = 0; road < 60; road++) {
            model.pick(Optional.empty(), Optional.of(Location.onRoad(road, 1)));
        }
        assertThat(playback.breakpoints)
                .extracting(Breakpoint::title)
                .hasSize(60)
                .doesNotHaveDuplicates()
                .anyMatch(title -> title.endsWith(" (2)"));

        model.pick(Optional.empty(), Optional.of(Location.onRoad(7, 2)));
        assertThat(playback.breakpoints).hasSize(59);
    }
}
