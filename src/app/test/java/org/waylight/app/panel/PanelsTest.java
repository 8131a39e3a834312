package org.waylight.app.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.waylight.app.ManualUiThread;
import org.waylight.app.ModelCase;
import org.waylight.app.ui.Icon;

class PanelsTest extends ModelCase {
    /** Counts its refreshes, and its jobs wait for the test. */
    private final class Slow extends SolvingPanelModel {
        final CountDownLatch mayEnd = new CountDownLatch(1);
        final List<String> outcomes = new ArrayList<>();

        Slow() {
            super(panelThread, notices::add);
            follow(
                    () -> {
                        if (isNewSubject(List.of("always the same"))) {
                            worker.submit(
                                    () -> {
                                        ManualUiThread.await(mayEnd);
                                        return "done";
                                    },
                                    outcomes::add);
                        }
                    },
                    query.replay);
        }
    }

    private void add(String title, Workspace where, String questionId, Panel.Rank rank, PanelModel model) {
        panels.add(Panel.of(title, where, question -> question.id().equals(questionId), model, same -> null)
                .ranked(rank));
    }

    private LayerPanel addOverlay(String id, PanelModel overlay, PanelModel controls) {
        LayerPanel layer = LayerPanel.overlay(
                id, id, "", Icon.CELLS, overlay, new LayerPanel.Controls(id + " page", controls, () -> null));
        panels.layers.add(layer);
        return layer;
    }

    @Test
    void aQuestionOffersItsOwnTabsAndOpensTheLeadingOne() {
        add("Usual", Workspace.EXPLORE, "nearest", Panel.Rank.USUAL, new PanelModel());
        add("Elsewhere", Workspace.EXPLORE, "safe-exits", Panel.Rank.USUAL, new PanelModel());
        add("Leading", Workspace.EXPLORE, "nearest", Panel.Rank.LEADING, new PanelModel());
        ask("nearest");
        assertThat(panels.tabs()).extracting(Panel::title).containsExactly("Leading", "Usual");

        panels.open("elsewhere");
        assertThat(panels.openTitle()).isEqualTo("Leading");
        ask("safe-exits");
        assertThat(panels.openTitle()).isEqualTo("Results");
    }

    @Test
    void aPanelOpensInItsWorkspaceAndEachWorkspaceKeepsItsPlace() {
        add("Usual", Workspace.EXPLORE, "nearest", Panel.Rank.USUAL, new PanelModel());
        add("Steps", Workspace.DEBUG, "nearest", Panel.Rank.FALLBACK, new PanelModel());
        add("Why?", Workspace.DEBUG, "nearest", Panel.Rank.USUAL, new PanelModel());
        ask("nearest");
        panels.open("Usual");
        panels.open("why?");
        assertThat(panels.workspace().get()).isEqualTo(Workspace.DEBUG);

        panels.switchTo(Workspace.EXPLORE);
        assertThat(panels.openTitle()).isEqualTo("Usual");
        panels.switchTo(Workspace.LEARN);
        assertThat(panels.openTitle()).isEqualTo("Steps");
        panels.switchTo(Workspace.DEBUG);
        assertThat(panels.openTitle()).isEqualTo("Why?");
    }

    @Test
    void anOverlayOutlastsItsControlsAndTheTabButNotAnotherOverlay() {
        PanelModel cells = new PanelModel();
        PanelModel controls = new PanelModel();
        addOverlay("cells", cells, controls);
        LayerPanel other = addOverlay("other", new PanelModel(), new PanelModel());
        panels.open("Cells page");
        assertThat(List.of(cells.open().get(), controls.open().get())).containsExactly(true, true);

        panels.layers.adjusted.set(null);
        open(new PanelModel());
        assertThat(List.of(cells.open().get(), controls.open().get())).containsExactly(true, false);
        panels.layers.show(other, true);
        assertThat(cells.open().get()).isFalse();
    }

    @Test
    void aClosedPanelGivesUpItsJobAndStartsItAgainWhenItOpens() {
        Slow slow = new Slow();
        add("Slow", Workspace.EXPLORE, query.question.getValue().id(), Panel.Rank.USUAL, slow);
        panels.open("Slow");
        assertThat(slow.busy().get()).isTrue();

        panels.openFirst(Workspace.EXPLORE);
        set("k", 2.0);
        assertThat(slow.outcomes).isEmpty();

        slow.mayEnd.countDown();
        panels.open("Slow");
        settle();
        set("k", 3.0);
        assertThat(slow.outcomes).containsExactly("done");
    }
}
