package org.waylight.app.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.waylight.app.ManualUiThread;
import org.waylight.app.ModelCase;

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

    private void add(String title, String questionId, Panel.Rank rank, PanelModel model) {
        panels.add(Panel.of(title, question -> question.id().equals(questionId), model, same -> null)
                .ranked(rank));
    }

    @Test
    void aQuestionOffersItsOwnPanelsByRankAndOpensTheLeadingOne() {
        add("Last", "nearest", Panel.Rank.LAST, new PanelModel());
        add("Usual", "nearest", Panel.Rank.USUAL, new PanelModel());
        add("Elsewhere", "safe-exits", Panel.Rank.USUAL, new PanelModel());
        add("Leading", "nearest", Panel.Rank.LEADING, new PanelModel());

        ask("nearest");
        assertThat(panels.offered.get()).extracting(Panel::title).containsExactly("Steps", "Leading", "Usual", "Last");
        assertThat(panels.current.get().title()).isEqualTo("Leading");
        panels.open("elsewhere");
        assertThat(panels.current.get().title()).isEqualTo("Leading");

        ask("safe-exits");
        assertThat(panels.current.get().title()).isEqualTo("Steps");
    }

    @Test
    void aClosedPanelGivesUpItsJobAndStartsItAgainWhenItOpens() {
        Slow slow = new Slow();
        add("Slow", query.question.getValue().id(), Panel.Rank.USUAL, slow);
        panels.open("Slow");
        assertThat(slow.busy().get()).isTrue();

        panels.openFirst();
        set("k", 2.0);
        assertThat(slow.outcomes).isEmpty();

        slow.mayEnd.countDown();
        panels.open("Slow");
        settle();
        set("k", 3.0);
        assertThat(slow.outcomes).containsExactly("done");
    }
}
