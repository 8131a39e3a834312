package org.waylight.app.map;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableObjectValue;
import javafx.beans.value.ObservableValue;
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

/**
 * The whole search as a track, with a dot for each result and a knob to drag. For debugging, the track is a chart of
 * the queue's size.
 */
final class Scrubber extends Pane {
    private static final double HEIGHT = 32;
    private static final double DOT_RADIUS = 3;
    private static final double KNOB_RADIUS = 7;

    private final QueryModel query;
    private final Playback playback;
    private final ObservableObjectValue<Palette> theme;
    private final ObservableValue<Boolean> showsQueue;
    private final Region played = Ui.styled(new Region(), "played");
    private final Canvas chart = new Canvas();
    private final Region playhead = Ui.styled(new Region(), "playhead");

    Scrubber(
            QueryModel query,
            Playback playback,
            ObservableObjectValue<Palette> theme,
            ObservableValue<Boolean> showsQueue) {
        this.showsQueue = showsQueue;
        this.query = query;
        this.playback = playback;
        this.theme = theme;
        setId("scrubber");
        setAccessibleText("Timeline. The arrow keys step.");
        setFocusTraversable(true);
        setCursor(Cursor.HAND);
        setMinSize(40, HEIGHT);
        setPrefSize(0, HEIGHT);
        Tooltip.install(this, new Tooltip("Drag to go through the search. Each dot is a result or a milestone."));
        Stream.of(played, chart, playhead).forEach(part -> part.setManaged(false));
        playhead.resize(2 * KNOB_RADIUS, 2 * KNOB_RADIUS);
        getChildren().addAll(chart, played, playhead);
        Ui.follow(
                this::paint,
                widthProperty(),
                query.replay,
                theme,
                showsQueue,
                playback.mostOvertime,
                playback.violations);
        Ui.follow(this::movePlayhead, playback.position, playback.overtime);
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
        int position = (int) Math.round((x - KNOB_RADIUS) / span() * steps());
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
        if (replay != null && showsQueue.getValue()) {
            paintQueue(graphics, replay.queueSizes(), xOf(replay.trace().size()) - KNOB_RADIUS);
        }
        graphics.setFill(Ui.colour(palette.cardEdge()));
        graphics.fillRoundRect(KNOB_RADIUS, track() - 2, span(), 4, 4, 4);
        graphics.setFill(Ui.colour(palette.mutedText()));
        resultPositions()
                .map(position -> (int) xOf(position))
                .distinct()
                .forEach(x -> graphics.fillOval(x - DOT_RADIUS, track() - DOT_RADIUS, 2 * DOT_RADIUS, 2 * DOT_RADIUS));
        graphics.setFill(Ui.colour(palette.incident()));
        playback.violations.get().forEach(position -> graphics.fillRect(Math.rint(xOf(position)) - 1, 2, 2, track()));
        movePlayhead();
    }

    private void paintQueue(GraphicsContext graphics, int[] sizes, double width) {
        int most = Math.max(1, Arrays.stream(sizes).max().orElse(0));
        graphics.beginPath();
        graphics.moveTo(KNOB_RADIUS, track());
        for (int i = 0; i < sizes.length; i++) {
            graphics.lineTo(KNOB_RADIUS + width * i / (sizes.length - 1), track() * (1 - (double) sizes[i] / most));
        }
        graphics.lineTo(KNOB_RADIUS + width, track());
        graphics.setFill(Ui.colour(theme.get().accent()).deriveColor(0, 1, 1, 0.32));
        graphics.fill();
    }

    private void movePlayhead() {
        double x = Math.rint(xOf(playback.clock()));
        playhead.relocate(x - KNOB_RADIUS, track() - KNOB_RADIUS);
        played.resizeRelocate(KNOB_RADIUS, track() - 2, Math.max(0, x - KNOB_RADIUS), 4);
    }

    /** The height of the track's middle, which makes room above it for the chart. */
    private double track() {
        return showsQueue.getValue() ? HEIGHT - KNOB_RADIUS : HEIGHT / 2;
    }

    private IntStream resultPositions() {
        Replay replay = query.replay.get();
        return replay == null
                ? IntStream.empty()
                : replay.trace().milestones().stream().mapToInt(position -> position);
    }

    private double xOf(int position) {
        return KNOB_RADIUS + span() * position / steps();
    }

    private double span() {
        return getWidth() - 2 * KNOB_RADIUS;
    }

    private int steps() {
        Replay replay = query.replay.get();
        return replay == null ? 1 : Math.max(1, replay.trace().size() + playback.mostOvertime.get());
    }
}
