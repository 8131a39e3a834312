package org.waylight.app.zones;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.Cursor;
import javafx.scene.input.MouseEvent;
import javafx.scene.text.TextAlignment;
import org.waylight.app.model.QueryModel;
import org.waylight.app.ui.Chart;
import org.waylight.engine.map.Units;
import org.waylight.engine.zones.AlphaCurve;
import org.waylight.engine.zones.Zones;
import org.waylight.render.canvas.Palette;

/** The least cost as alpha grows, with a tick wherever the route changes. Its scale holds while the curve is found. */
final class AlphaChart extends Chart {
    private final DetourModel model;
    private final QueryModel query;

    AlphaChart(DetourModel model, QueryModel query, ObservableObjectValue<Palette> theme) {
        super(theme, "Alpha chart", 140, 52);
        this.query = query;
        this.model = model;
        model.curve.subscribe(curve -> repaint());
        model.rivals.subscribe(rivals -> repaint());
        query.values.addListener((InvalidationListener) changed -> repaint());
        setCursor(Cursor.H_RESIZE);
        setOnMousePressed(this::setAlpha);
        setOnMouseDragged(this::setAlpha);
    }

    @Override
    protected void paint(Palette palette) {
        AlphaCurve curve = model.curve.get();
        line(palette.majorRoad(), 1, x(0), y(0), x(1), y(0));
        Stream.of(0.0, 0.25, 0.5, 0.75, 1.0)
                .forEach(alpha -> label(Units.number(alpha), x(alpha), y(0) + BOTTOM / 2 + 1, TextAlignment.CENTER));
        if (curve == null) {
            label(
                    model.rivals.get() == null ? "No route to chart" : "Trying every α…",
                    x(0.5),
                    y(0.5),
                    TextAlignment.CENTER);
            return;
        }
        double most = Math.max(1, curve.ceiling());
        label(Units.distance(most), left - 5, y(1), TextAlignment.RIGHT);
        label("0", left - 5, y(0), TextAlignment.RIGHT);
        curve.changes().forEach(alpha -> line(palette.exposed(), 1.5, x(alpha), y(0), x(alpha), y(0) - 9));
        curve.costs().forEach((alpha, cost) -> Optional.ofNullable(curve.costs().higherEntry(alpha))
                .ifPresent(next -> line(
                        palette.text(), 1.8, x(alpha), y(cost / most), x(next.getKey()), y(next.getValue() / most))));
        double alpha = query.amountOf(Zones.ALPHA);
        line(palette.accent(), 2, x(alpha), y(0), x(alpha), y(1));
    }

    private void setAlpha(MouseEvent event) {
        query.values.put(
                Zones.ALPHA.id(),
                Math.rint(100 * Math.max(0, Math.min(Zones.ALPHA.usualMax(), shareAt(event.getX())))) / 100);
    }
}
