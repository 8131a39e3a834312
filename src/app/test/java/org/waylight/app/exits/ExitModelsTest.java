package org.waylight.app.exits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.engine.exits.SafeRegion;

class ExitModelsTest extends ModelCase {
    @BeforeEach
    void askForExits() {
        query.values.put("r", 700.0);
        ask("safe-exits");
    }

    @Test
    void eachExitSaysWhatChangesThere() {
        SafeRegionModel model = open(new SafeRegionModel(query, panelThread, notices::add));
        SafeRegion.Exit exit =
                answer().finding(SafeRegion.class).orElseThrow().exits().get(0);

        List<String> lines = model.hoverNear(answer().map().network().pointAt(exit.place()), 0.1);

        assertThat(lines.get(0)).isEqualTo(exit.inclusive() ? "Inclusive exit" : "Exclusive exit");
        assertThat(lines.get(1)).containsPattern("(enters|leaves) the answer");
    }

    @Test
    void openingThePanelIsNoMove() {
        SafeRegionModel model = open(new SafeRegionModel(query, panelThread, notices::add));
        assertThat(model.moves.get()).isZero();

        query.moveStart(query.endPin.get(), false);
        settle();

        assertThat(model.moves.get()).isEqualTo(1);
        assertThat(model.calls.get()).isEqualTo(2);
    }

    @Test
    void aTripsMomentFollowsTheTimeline() {
        TripModel model = open(new TripModel(map, query, playback, camera, panelThread, notices::add));

        model.pickAt(query.endPin.get());
        settle();
        playback.seek(10);

        assertThat(query.isDemonstrating()).isTrue();
        assertThat(model.moment().orElseThrow().polling().messages()).isEqualTo(10);
    }
}
