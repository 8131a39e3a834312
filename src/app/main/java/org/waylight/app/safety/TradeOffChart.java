package org.waylight.app.safety;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Chart;
import org.waylight.app.ui.LevelColours;
import org.waylight.app.ui.Ui;
import org.waylight.engine.map.Units;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.ParetoFront;
import org.waylight.engine.search.Result;
import org.waylight.render.canvas.Palette;

/**
 * Length across and safety up. Exposure has no one number, so each worst level gets a band, in which a path stands
 * higher the less of that level it has.
 */
final class TradeOffChart extends Chart {
    private static final double GRIP = 7;

    private final TradeOffModel model;
    private double[] metres = {};
    private double[] heights = {};
    private List<Integer> bands = List.of();
    private double least;
    private double span = 1;
    private boolean draggingLimit;

    TradeOffChart(TradeOffModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(theme, "Trade-off chart", 170, 42);
        this.model = model;
        setFocusTraversable(true);
        model.tradeOffs.subscribe(this::layOut);
        model.shown.subscribe(index -> repaint());
        query.values.addListener((InvalidationListener) changed -> repaint());
        setOnMouseMoved(event -> setCursor(isOnLimit(event) ? Cursor.H_RESIZE : Cursor.HAND));
        setOnMousePressed(event -> {
            requestFocus();
            draggingLimit = isOnLimit(event);
            if (!draggingLimit) {
                pickNearest(event);
            }
        });
        setOnMouseDragged(event -> {
            if (draggingLimit) {
                double limit = least + span * Math.max(0, Math.min(1, shareAt(event.getX())));
                model.setLimit(span > 50 ? Math.rint(limit) : Math.rint(limit * 100) / 100);
            } else {
                pickNearest(event);
            }
        });
        setOnKeyPressed(event -> {
            if (metres.length > 0 && (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT)) {
                model.shown.set(Math.max(
                        0,
                        Math.min(metres.length - 1, model.shown.get() + (event.getCode() == KeyCode.LEFT ? -1 : 1))));
                event.consume();
            }
        });
    }

    private void layOut(@Nullable ParetoFront found) {
        List<Result> paths = found == null ? List.of() : found.paths();
        metres = paths.stream()
                .mapToDouble(path -> Units.metres(path.lengthMm()))
                .toArray();
        if (found != null && !paths.isEmpty()) {
            double margin = Math.max(0.06 * (metres[metres.length - 1] - metres[0]), 0.01 * metres[0] + 0.01);
            least = metres[0] - margin;
            span = metres[metres.length - 1] + margin - least;
            bands = found.measure() == Measure.PRODUCT
                    ? List.of()
                    : paths.stream()
                            .map(path -> ParetoFront.worstLevel(found.map(), path.path()))
                            .distinct()
                            .toList();
            heights = bands.isEmpty()
                    ? spread(paths.stream()
                            .mapToDouble(path -> ParetoFront.logOfProduct(found.map(), path.path()))
                            .toArray())
                    : inBands(found);
        }
        repaint();
    }

    private double[] inBands(ParetoFront found) {
        return IntStream.range(0, bands.size())
                .boxed()
                .flatMapToDouble(band -> {
                    double[] exposed = found.paths().stream()
                            .filter(path -> ParetoFront.worstLevel(found.map(), path.path()) == bands.get(band))
                            .mapToDouble(path -> -found.map().safety().exposureMm(path.path())[bands.get(band) - 1])
                            .toArray();
                    double[] byMetres = spread(exposed);
                    // Paths that differ only on higher levels must still rise.
                    double[] byOrder = spread(
                            IntStream.range(0, exposed.length).asDoubleStream().toArray());
                    return IntStream.range(0, exposed.length)
                            .mapToDouble(i -> (band + 0.6 * byMetres[i] + 0.4 * byOrder[i]) / bands.size());
                })
                .toArray();
    }

    /** Rising values, put between the bottom and the top with a margin. */
    private static double[] spread(double[] values) {
        double range = values[values.length - 1] - values[0];
        return Arrays.stream(values)
                .map(value -> range <= 0 ? 0.5 : 0.15 + 0.7 * (value - values[0]) / range)
                .toArray();
    }

    @Override
    protected void paint(Palette palette) {
        ParetoFront found = model.tradeOffs.get();
        if (found == null || metres.length == 0) {
            return;
        }
        label(bands.isEmpty() ? "↑ higher product" : "↑ safer: worst level", 0, TOP / 2 - 1, TextAlignment.LEFT);
        for (int band = 0; band < bands.size(); band++) {
            double top = y((band + 1.0) / bands.size());
            double height = y((double) band / bands.size()) - top - 1;
            graphics.setFill(Ui.colour(LevelColours.of(found.map().safety(), palette, bands.get(band))));
            graphics.fillRect(left - 6, top, 4, height);
            graphics.setFill(Ui.colour(palette.minorRoad()).deriveColor(0, 1, 1, 0.4));
            graphics.fillRect(left, top, x(1) - left, height);
            label("L" + bands.get(band), left - 11, top + height / 2, TextAlignment.RIGHT);
        }
        label(Units.distance(metres[0]), left, y(0) + BOTTOM / 2, TextAlignment.LEFT);
        label(Units.distance(metres[metres.length - 1]) + " long", x(1), y(0) + BOTTOM / 2, TextAlignment.RIGHT);
        for (int i = 0; i < metres.length; i++) {
            double nextX = i + 1 < metres.length ? xOf(i + 1) : x(1);
            line(palette.majorRoad(), 1, xOf(i), y(heights[i]), nextX, y(heights[i]));
            line(palette.majorRoad(), 1, nextX, y(heights[i]), nextX, y(heights[Math.min(i + 1, metres.length - 1)]));
            dot(
                    metres[i] < model.limitMetres() ? palette.text() : palette.mutedText(),
                    xOf(i),
                    y(heights[i]),
                    metres.length > 60 ? 1.6 : 2.8);
        }
        line(palette.accent(), 2, limitX(), y(0), limitX(), y(1));
        dot(palette.accent(), limitX(), y(0), 4);
        label("d_c", limitX() + (limitX() > x(0.85) ? -16 : 16), y(0) - 8, TextAlignment.CENTER);
        int shown = model.shown.get();
        if (shown >= 0) {
            dot(palette.text(), xOf(shown), y(heights[shown]), 6.5);
            dot(palette.accent(), xOf(shown), y(heights[shown]), 5);
        }
    }

    private void pickNearest(MouseEvent event) {
        IntStream.range(0, metres.length)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.hypot(xOf(i) - event.getX(), y(heights[i]) - event.getY())))
                .ifPresent(model.shown::set);
    }

    private boolean isOnLimit(MouseEvent event) {
        return Math.abs(event.getX() - limitX()) <= GRIP;
    }

    private double limitX() {
        return x(Math.max(0, Math.min(1, (model.limitMetres() - least) / span)));
    }

    private double xOf(int index) {
        return x((metres[index] - least) / span);
    }
}
