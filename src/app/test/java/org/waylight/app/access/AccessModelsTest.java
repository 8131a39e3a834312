package org.waylight.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.waylight.app.ModelCase;
import org.waylight.app.model.Editing;
import org.waylight.engine.access.AccessMap;
import org.waylight.engine.access.Detours;
import org.waylight.engine.access.Suggestions;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.MapEdits;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Solver;
import org.waylight.render.access.BandColours;
import org.waylight.render.access.MovedPlace;
import org.waylight.render.access.WayHighlight;
import org.waylight.render.trace.Replay;

class AccessModelsTest extends ModelCase {
    private final Editing editing = new Editing();
    private final LiveAccess live = new LiveAccess(query, playback, searchThread, notices::add);

    @BeforeEach
    void askForSafeAccess() {
        ask("access");
        set("minLevel", 2.0);
    }

    private Location inTheCutOffDistrict() {
        return Detours.of(new Solver(), live.shown.get())
                .cutOff()
                .get(0)
                .middle(map.shown.get().network());
    }

    @Test
    void aPreviewShowsWhatTheEditWouldAndLeavesTheMapAlone() {
        WhatIfModel model = open(new WhatIfModel(live, map, editing, panelThread, notices::add));
        RoadMap before = map.shown.get();
        Location spot = inTheCutOffDistrict();

        assertThat(model.previewMove(0, spot)).isTrue();
        settle();

        double previewed = model.change.get().gainConnected();
        assertThat(previewed).isPositive();
        assertThat(map.shown.get()).isSameAs(before);
        assertThat(model.highlights()).hasExactlyElementsOfTypes(BandColours.class, MovedPlace.class);

        map.history.edit("moving a place", edited -> MapEdits.movePoi(edited, 0, spot));
        settle();

        assertThat(model.change.get().gainConnected()).isEqualTo(previewed);
        assertThat(model.highlights()).isEmpty();
    }

    @Test
    void editsAddUpUntilTheyAreTakenBackOrKept() {
        WhatIfModel model = open(new WhatIfModel(live, map, editing, panelThread, notices::add));
        double unedited = live.shown.get().weightWithin();
        map.addPlace(inTheCutOffDistrict());
        map.history.edit("closing a road", edited -> MapEdits.removeRoad(edited, 0));
        settle();
        model.view.set(WhatIfModel.View.BOTH);

        assertThat(map.shown.get().pois().kinds()).containsExactly(Map.entry("school", 9));
        assertThat(model.change.get().before().weightWithin()).isEqualTo(unedited);
        assertThat(model.change.get().closedRoads()).containsExactly(0);
        assertThat(model.mapCount.get()).isEqualTo(2);

        model.takeBack();
        settle();
        assertThat(model.change.get()).isNull();
        assertThat(model.mapCount.get()).isEqualTo(1);
        assertThat(live.shown.get().weightWithin()).isEqualTo(unedited);

        map.history.undo();
        settle();
        assertThat(model.change.get().gainWithin()).isPositive();

        model.keep();
        assertThat(model.change.get()).isNull();
        assertThat(map.shown.get().pois().count()).isEqualTo(9);
    }

    @Test
    void aSuggestionThatIsMadeGainsWhatItPromisedAndTheNextMovesUp() {
        SuggestModel model = open(new SuggestModel(live, map, camera, panelThread, notices::add));
        for (SuggestModel.Kind kind : SuggestModel.Kind.values()) {
            model.kind.set(kind);
            settle();
            List<Suggestions.Suggestion> picks =
                    model.advice.get().suggestions().picks();
            double before = live.shown.get().weightWithin();

            model.apply();
            settle();

            assertThat(live.shown.get().weightWithin() - before)
                    .isEqualTo(picks.get(0).gainWithin());
            assertThat(model.advice.get().suggestions().picks().get(0)).isEqualTo(picks.get(1));
        }
    }

    @Test
    void aDistrictIsFramedWithItsWayAndDetoursNeedALevel() {
        DetoursModel model = open(new DetoursModel(live, camera, panelThread, notices::add));

        model.select(0);
        settle();

        assertThat(model.rows().get(0).isCutOff()).isTrue();
        assertThat(camera.goal()
                        .bounds()
                        .contains(model.rows().get(0).district().bounds()))
                .isTrue();
        assertThat(model.highlights()).hasAtLeastOneElementOfType(WayHighlight.class);
        assertThat(model.hover(Optional.empty(), Optional.of(model.rows().get(0).spot())))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("Cut off: no safe way to a school"),
                        line -> assertThat(line).startsWith("By any road: "));

        set("minLevel", 1.0);
        assertThat(model.rows()).isEmpty();
        assertThat(model.highlights()).isEmpty();
    }

    @Test
    void anotherLimitCountsTheSameSearchAnewButAnotherKSearchesAgain() {
        Replay before = query.replay.get();

        set("within", 300.0);

        AccessMap afresh = AccessMap.of(new Solver(), map.shown.get(), answer().query());
        assertThat(query.replay.get().trace()).isSameAs(before.trace());
        assertThat(live.shown.get().limit()).isEqualTo(300_000);
        assertThat(live.shown.get().weightWithin())
                .isEqualTo(afresh.weightWithin())
                .isLessThan(AccessMap.of(before.answer()).orElseThrow().weightWithin());

        set("k", 2.0);
        assertThat(query.replay.get().trace()).isNotSameAs(before.trace());
    }
}
