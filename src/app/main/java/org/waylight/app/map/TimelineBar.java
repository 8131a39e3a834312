package org.waylight.app.map;

import java.util.List;
import java.util.function.IntConsumer;
import javafx.beans.value.ObservableObjectValue;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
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
import org.waylight.app.panel.Workspace;
import org.waylight.app.ui.Deferred;
import org.waylight.app.ui.Icon;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.formats.io.Words;
import org.waylight.render.canvas.Palette;
import org.waylight.render.trace.Replay;

/** Play, pause, step, scrub and speed, in a slim bar that floats over the map, or in Debug stands under it. */
final class TimelineBar extends HBox {
    private static final double WIDTH_FOR_ALL = 470;
    private static final double DIGIT_WIDTH = 6.8;

    TimelineBar(
            QueryModel query,
            Playback playback,
            ObservableObjectValue<Palette> theme,
            ObservableValue<Workspace> workspace) {
        ObservableValue<Boolean> showsQueue = workspace.map(where -> where != Workspace.EXPLORE);
        ComboBox<Playback.Stride> strides = Ui.styled(
                Ui.picker(
                        "Step by",
                        List.of(Playback.Stride.values()),
                        Playback.Stride.EVENT,
                        stride -> "Step by " + Words.of(stride),
                        stride -> {}),
                "strides");
        strides.setMinWidth(USE_PREF_SIZE);
        IntConsumer stepOn = direction ->
                playback.stride(strides.isVisible() ? strides.getValue() : Playback.Stride.EVENT, direction);
        workspace.subscribe(where -> {
            Ui.show(strides, where == Workspace.DEBUG);
            pseudoClassStateChanged(PseudoClass.getPseudoClass("docked"), where == Workspace.DEBUG);
        });
        Button play = Ui.styled(Ui.iconButton(Icon.PLAY, "Play or pause", playback::toggle), "play");
        play.getTooltip().setText("Play or pause (Space)");
        playback.playing.subscribe(playing -> play.setGraphic(Ui.icon(playing ? Icon.PAUSE : Icon.PLAY)));

        Label step = Ui.label("", "muted", "cell-text", "step");
        step.setId("step");
        Runnable count = () -> {
            step.setText(describe(query.replay.get(), playback, showsQueue.getValue()));
            // It has room for its longest text, so that the track beside it keeps its length.
            step.setPrefWidth(DIGIT_WIDTH * (2 * Units.number(playback.length()).length() + " of ".length()));
        };
        Steps.follow(query, playback, count);
        Ui.follow(count, showsQueue, playback.mostOvertime);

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
        Deferred.addAll(
                this,
                Ui.iconButton(Icon.PREVIOUS, "Previous result", playback::previousResult),
                Ui.iconButton(Icon.LEFT, "Step back", () -> stepOn.accept(-1)),
                play,
                Ui.iconButton(Icon.RIGHT, "Step forward", () -> stepOn.accept(1)),
                Ui.iconButton(Icon.NEXT, "Next result", playback::nextResult),
                strides,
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
        return Units.number(playback.clock()) + " of "
                + Units.number(replay.trace().size() + (double) playback.mostOvertime.get());
    }
}
