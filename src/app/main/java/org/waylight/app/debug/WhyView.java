package org.waylight.app.debug;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.render.narration.Narrator;
import org.waylight.render.trace.Replay;

/** The verdict on what was clicked, and its history. */
final class WhyView extends VBox {
    private static final int MOST_STEPS = 12;

    WhyView(WhyModel model, QueryModel query, Playback playback) {
        super(6);
        model.why.subscribe(why -> {
            Replay replay = query.replay.get();
            if (why == null || replay == null) {
                getChildren()
                        .setAll(Ui.wrapped(
                                "Click a road, a junction or a place to learn what this run did there, and why.",
                                "muted"));
                return;
            }
            Label verdict = Ui.wrapped(why.verdict());
            verdict.setId("verdict");
            getChildren()
                    .setAll(
                            Ui.wrapped(Ui.capitalised(why.subject()), "strong"),
                            verdict,
                            Ui.styled(
                                    Ui.heading("History · "
                                            + Units.count(why.steps().size(), "step")),
                                    "inner"));
            why.steps().stream().limit(MOST_STEPS).forEach(step -> {
                Hyperlink link = Ui.link(Units.number(step + 1.0), () -> playback.seek(step + 1));
                link.setMinWidth(52);
                getChildren().add(new HBox(link, Ui.wrapped(Narrator.sentence(replay, step + 1), "cell-text")));
            });
        });
    }
}
