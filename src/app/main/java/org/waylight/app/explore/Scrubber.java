package org.waylight.app.explore;

import java.util.Arrays;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import org.waylight.app.model.Playback;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Ui;
import org.waylight.render.canvas.Palette;
import org.waylight.render.trace.Replay;

/** The whole search as a strip: the queue's size over time, a dot for each result, and a playhead to drag. */
final class Scrubber extends Pane {
    private static final double HEIGHT = 38;
    private static final double DOT_RADIUS = 4;

    private final QueryModel query;
    private final Playback playback;
    private final ObservableObjectValue<Palette> theme;
    private final Canvas chart = new Canvas();
    private final Region playhead = Ui.styled(new Region(), "playhead");

    Scrubber(QueryModel query, Playback playback, ObservableObjectValue<Palette> theme) {
        this.query = query;
        this.playback = playback;
        this.theme = theme;
        setId("scrubber");
        setAccessibleText("Timeline. The arrow keys step.");
        setFocusTraversable(true);
        setCursor(Cursor.HAND);
        setMinSize(0, HEIGHT);
        setPrefSize(0, HEIGHT);
        Tooltip.install(
                this, new Tooltip("The size of the queue through the search. Each dot is a result or a milestone."));
        chart.setManaged(false);
        playhead.setManaged(false);
        playhead.resize(2, HEIGHT);
        getChildren().addAll(chart, playhead);
        widthProperty().subscribe(width -> paint());
        query.replay.subscribe(replay -> paint());
        theme.subscribe(palette -> paint());
        playback.position.subscribe(position -> movePlayhead());
        setOnMousePressed(event -> seek(event.getX(), true));
        setOnMouseDragged(event -> seek(event.getX(), false));
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                playback.step(event.getCode() == KeyCode.LEFT ? -1 : 1);
                event.consume();
            }
        });
    }

    /** A press near a result's dot lands on that very step. */
    private void seek(double x, boolean snapToResults) {
        requestFocus();
        int position = (int) Math.round((x - DOT_RADIUS) / span() * steps());
        playback.seek(resultPositions()
                .filter(result -> snapToResults && Math.abs(xOf(result) - x) <= DOT_RADIUS + 1)
                .findFirst()
                .orElse(position));
    }

    private void paint() {
        chart.setWidth(getWidth());
        chart.setHeight(HEIGHT);
        GraphicsContext graphics = chart.getGraphicsContext2D();
        graphics.clearRect(0, 0, getWidth(), HEIGHT);
        Palette palette = theme.get();
        Replay replay = query.replay.get();
        int[] sizes = replay == null ? new int[2] : replay.trace().queueSizes(Math.max(2, (int) span() / 3));
        int most = Math.max(1, Arrays.stream(sizes).max().orElse(0));
        double floor = HEIGHT - DOT_RADIUS;
        graphics.beginPath();
        graphics.moveTo(DOT_RADIUS, floor);
        for (int i = 0; i < sizes.length; i++) {
            graphics.lineTo(DOT_RADIUS + span() * i / (sizes.length - 1), floor - 2 - (floor - 6) * sizes[i] / most);
        }
        graphics.lineTo(DOT_RADIUS + span(), floor);
        graphics.setFill(Ui.colour(palette.accent()).deriveColor(0, 1, 1, 0.32));
        graphics.fill();
        graphics.setFill(Ui.colour(palette.text()));
        resultPositions()
                .map(position -> (int) xOf(position))
                .distinct()
                .forEach(x -> graphics.fillOval(x - DOT_RADIUS, floor - DOT_RADIUS, 2 * DOT_RADIUS, 2 * DOT_RADIUS));
        movePlayhead();
    }

    private void movePlayhead() {
        playhead.setTranslateX(Math.round(xOf(playback.position.get())) - 1.0);
    }

    private IntStream resultPositions() {
        Replay replay = query.replay.get();
        return replay == null
                ? IntStream.empty()
                : replay.trace().milestones().stream().mapToInt(position -> position);
    }

    private double xOf(int position) {
        return DOT_RADIUS + span() * position / steps();
    }

    private double span() {
        return getWidth() - 2 * DOT_RADIUS;
    }

    private int steps() {
        Replay replay = query.replay.get();
        return replay == null ? 1 : Math.max(1, replay.trace().size());
    }
}
