package org.waylight.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import javafx.scene.control.Label;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.waylight.app.exits.TripModel;
import org.waylight.engine.exits.SafeRegion;
import org.waylight.engine.exits.TripLog;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.search.Answer;

@Tag("slow")
class ExitsWindowTest extends WindowCase {
    @BeforeEach
    void ask() {
        ask("safe-exits");
    }

    @Test
    void theServerIsAskedOnlyPastAnExit() {
        Answer first = answer();
        SafeRegion region = first.finding(SafeRegion.class).orElseThrow();
        Leg longest = Collections.max(region.legs(), Comparator.comparingInt(Leg::lengthMm));
        Point inside =
                map().network().pointAt(Location.onRoad(longest.road(), (longest.fromMm() + longest.toMm()) / 2));

        interact(() -> bench.query.moveStart(inside, false));
        idle();
        assertThat(answer()).isSameAs(first);

        drag(onScreen(inside)).dropTo(onScreen(middleOfRoad(0)));
        finish();
        assertThat(answer()).isNotSameAs(first);

        moveTo(onScreen(map().network()
                .pointAt(answer().finding(SafeRegion.class)
                        .orElseThrow()
                        .exits()
                        .get(0)
                        .place())));
        assertThat(lookup("#hover .label").queryAllAs(Label.class))
                .anyMatch(label -> label.getText().contains("the answer"));
    }

    @Test
    void aClickedTripPlaysWithAMarkAtEachCall() {
        clickOn("#tab-trip").clickOn(onScreen(middleOfRoad(0)));
        await(() -> panel(TripModel.class).tripLog().isPresent());
        finish();

        TripLog.Moment end = panel(TripModel.class).moment().orElseThrow();
        assertThat(bench.query.replay.get().trace().milestones())
                .hasSize(end.exits().messages());
        assertThat(lookup("#tallies .label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .contains(Integer.toString(end.polling().messages()));
    }
}
