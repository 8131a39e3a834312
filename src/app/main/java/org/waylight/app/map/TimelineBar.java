package org.waylight.app.map;

import javafx.beans.value.ObservableObjectValue;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.model.Steps;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.render.canvas.Palette;
import org.waylight.render.trace.Replay;

/** Play, pause, step, scrub and speed, in a slim bar that floats over the map. */
final class TimelineBar extends HBox {
    private static final double WIDTH_FOR_ALL = 470;

    /** @param showsQueue whether the track is a chart of the queue's size */
    TimelineBar(
            QueryModel query,
            Playback playback,
            ObservableObjectValue<Palette> theme,
            ObservableValue<Boolean> showsQueue) {
        Button play = Ui.styled(Ui.iconButton(Icon.PLAY, "Play or pause", playback::toggle), "play");
        play.getTooltip().setText("Play or pause (Space)");
        playback.playing.subscribe(playing -> play.setGraphic(Ui.icon(playing ? Icon.PAUSE : Icon.PLAY)));

        Label step = Ui.label("", "muted", "cell-text", "step");
        step.setId("step");
        Steps.follow(
                query, playback, () -> step.setText(describe(query.replay.get(), playback, showsQueue.getValue())));
        showsQueue.subscribe(counts -> step.setText(describe(query.replay.get(), playback, counts)));

        ComboBox<Double> speed = Ui.picker(
                "Speed",
                Playback.SPEEDS,
                playback.speed.get(),
                factor -> Units.number(factor) + "×",
                playback.speed::set);
        speed.valueProperty().bindBidirectional(playback.speed);
        speed.setTooltip(new Tooltip("The speed of the replay (F and S)"));
        speed.setMinWidth(USE_PREF_SIZE);

        Scrubber scrubber = new Scrubber(query, playback, theme, showsQueue);
        HBox.setHgrow(scrubber, Priority.ALWAYS);
        HBox.setMargin(scrubber, new Insets(0, 4, 0, 6));
        getChildren()
                .addAll(
                        Ui.iconButton(Icon.PREVIOUS, "Previous result", playback::previousResult),
                        Ui.iconButton(Icon.LEFT, "Step back", () -> playback.step(-1)),
                        play,
                        Ui.iconButton(Icon.RIGHT, "Step forward", () -> playback.step(1)),
                        Ui.iconButton(Icon.NEXT, "Next result", playback::nextResult),
                        scrubber,
                        step,
                        speed);
        // On a narrow map there is room only for the buttons and the track.
        parentProperty().flatMap(Parent::layoutBoundsProperty).subscribe(room -> {
            Ui.show(step, room == null || room.getWidth() >= WIDTH_FOR_ALL);
            Ui.show(speed, step.isVisible());
        });
        setMinWidth(0);
        setFillHeight(false);
        getStyleClass().addAll("floating", "timeline");
    }

    private static String describe(@Nullable Replay replay, Playback playback, boolean alwaysCounts) {
        if (replay == null) {
            return "";
        }
        int position = playback.position.get();
        if (position == replay.trace().size() && !alwaysCounts) {
            return "Replay the search";
        }
        return Units.number(position) + " of " + Units.number(replay.trace().size());
    }
}
