package org.waylight.app.map;

import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.waylight.app.ui.Ui;
import org.waylight.app.work.SolverWork;
import org.waylight.app.work.Worker;
import org.waylight.render.trace.Replay;

/** Says that the user has cancelled some work, since what is shown then no longer fits the settings. */
final class StoppedCard extends HBox {
    StoppedCard(SolverWork work, ObservableValue<@Nullable Replay> replay) {
        Label words = Ui.wrapped("", "remark");
        words.setId("stopped");
        replay.subscribe(shown ->
                words.setText(shown == null ? "Cancelled." : "Cancelled, so what you see may be out of date."));
        Button resume = Ui.styled(Ui.button("Try again", work::resume), "compact");
        resume.setId("resume");
        getChildren().addAll(words, resume);
        getStyleClass().addAll("floating", "progress");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        work.state().subscribe(state -> Ui.show(this, state == Worker.State.STOPPED));
    }
}
