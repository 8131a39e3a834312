package org.waylight.app.explore;

import javafx.beans.value.ObservableObjectValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Palette;
import org.waylight.render.trace.Replay;

/** Play, pause, step, scrub and speed. */
public final class TimelineBar extends VBox {
    public TimelineBar(QueryModel query, Playback playback, ObservableObjectValue<Palette> theme) {
        super(6);

        Button play = Ui.styled(Ui.iconButton("play", "Play or pause", playback::toggle), "accent");
        playback.playing.subscribe(playing -> play.setGraphic(Ui.icon(playing ? "pause" : "play")));
        Label step = Ui.label("", "muted");
        step.setId("step");
        Steps.follow(query, playback, () -> {
            Replay replay = query.replay.get();
            step.setText(
                    replay == null
                            ? ""
                            : "step " + Units.number(playback.position.get()) + " of "
                                    + Units.number(replay.trace().size())
                                    + (replay.trace().isTruncated() ? " (the trace is cut; the answer is whole)" : ""));
        });
        ComboBox<Double> speed = Ui.picker(
                "Speed",
                Playback.SPEEDS,
                playback.speed.get(),
                factor -> Units.number(factor) + "×",
                playback.speed::set);
        speed.valueProperty().bindBidirectional(playback.speed);
        HBox controls = new HBox(
                6,
                Ui.iconButton("previous", "Previous result", playback::previousResult),
                Ui.iconButton("back", "Step back", () -> playback.step(-1)),
                play,
                Ui.iconButton("forward", "Step forward", () -> playback.step(1)),
                Ui.iconButton("next", "Next result", playback::nextResult),
                Ui.spacer(),
                step,
                Ui.spacer(),
                speed);
        controls.setAlignment(Pos.CENTER);
        getChildren().addAll(new Scrubber(query, playback, theme), controls);
        getStyleClass().add("timeline");
    }
}
