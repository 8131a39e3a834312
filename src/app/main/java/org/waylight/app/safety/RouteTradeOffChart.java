package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextAlignment;
import org.waylight.app.ui.Chart;
import org.waylight.engine.map.Units;
import org.waylight.engine.route.Route;
import org.waylight.engine.safety.Measure;
import org.waylight.engine.safety.RouteOptions;
import org.waylight.render.canvas.Palette;

/** The trade-offs between A and B, with length across and risk up. A click or an arrow key chooses one. */
final class RouteTradeOffChart extends Chart {
    /** The share of the plot that is kept clear on each side of the points. */
    private static final double MARGIN = 0.04;

    private final RouteChoiceModel model;
    private List<Route> routes = List.of();
    private double[] risks = {};
    private double mostRisk;

    RouteTradeOffChart(RouteChoiceModel model, ObservableObjectValue<Palette> theme) {
        super(theme, "Route trade-offs", 122, 50);
        this.model = model;
        setFocusTraversable(true);
        setCursor(Cursor.HAND);
        model.tradeOffs.subscribe(this::layOut);
        model.chosen.subscribe(route -> repaint());
        focusVisibleProperty().subscribe(visible -> repaint());
        setOnMousePressed(this::chooseNearest);
        setOnMouseDragged(this::chooseNearest);
        setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.LEFT || event.getCode() == KeyCode.RIGHT) {
                model.chooseNext(event.getCode() == KeyCode.LEFT ? -1 : 1);
                event.consume();
            }
        });
    }

    private void layOut(List<Route> found) {
        RouteOptions options = model.options.get();
        routes = options == null ? List.of() : found;
        risks = routes.stream()
                .mapToDouble(route -> requireNonNull(options).risk().of(route))
                .toArray();
        mostRisk = Arrays.stream(risks).max().orElse(0);
        repaint();
    }

    @Override
    protected void paint(Palette palette) {
        RouteOptions options = model.options.get();
        if (options == null || routes.size() < 2) {
            return;
        }
        java.awt.Color axis = isFocusVisible() ? palette.accent() : palette.majorRoad();
        line(axis, 1, x(0), y(0), x(1), y(0));
        line(axis, 1, x(0), y(0), x(0), y(1));
        label(
                "↑ " + (options.risk().measure() == Measure.PRODUCT ? "" : "length ")
                        + options.risk().phrase(),
                left - 3,
                TOP / 2 - 1,
                TextAlignment.LEFT);
        label(options.risk().format(mostRisk), left - 5, y(1 - MARGIN), TextAlignment.RIGHT);
        label("0", left - 5, y(MARGIN), TextAlignment.RIGHT);
        label(Units.distance(routes.get(0).metres()), x(0), y(0) + BOTTOM / 2, TextAlignment.LEFT);
        label(Units.distance(options.safest().metres()) + " long", x(1), y(0) + BOTTOM / 2, TextAlignment.RIGHT);
        for (int i = 0; i < routes.size(); i++) {
            dot(palette.otherRoute(), xOf(i), yOf(i), options.routes().contains(routes.get(i)) ? 4.5 : 2.2);
        }
        int chosen = model.chosenIndex();
        if (chosen >= 0) {
            dot(palette.card(), xOf(chosen), yOf(chosen), 7);
            dot(palette.route(), xOf(chosen), yOf(chosen), 5.5);
        }
    }

    private void chooseNearest(MouseEvent event) {
        requestFocus();
        IntStream.range(0, routes.size())
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.hypot(xOf(i) - event.getX(), yOf(i) - event.getY())))
                .map(routes::get)
                .ifPresent(model::choose);
    }

    private double xOf(int index) {
        double least = routes.get(0).metres();
        double share = (routes.get(index).metres() - least)
                / (routes.get(routes.size() - 1).metres() - least);
        return x(MARGIN + (1 - 2 * MARGIN) * share);
    }

    private double yOf(int index) {
        return y(MARGIN + (1 - 2 * MARGIN) * (mostRisk == 0 ? 0 : risks[index] / mostRisk));
    }
}
