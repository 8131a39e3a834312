package org.waylight.app.safety;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import javafx.beans.value.ObservableObjectValue;
import javafx.scene.text.TextAlignment;
import org.waylight.app.model.MapModel;
import org.waylight.app.ui.Chart;
import org.waylight.app.ui.LevelColours;
import org.waylight.app.ui.Ui;
import org.waylight.engine.scoring.Scorer;
import org.waylight.render.canvas.Palette;

/** How much road lies on each level. */
final class LevelHistogram extends Chart {
    private final MapModel mapModel;
    private long[] lengthsMm = {};

    LevelHistogram(MapModel mapModel, ObservableObjectValue<Palette> theme) {
        super(theme, "Length of road on each level", 96, 0);
        this.mapModel = mapModel;
        mapModel.shown.subscribe(map -> {
            lengthsMm = map == null ? new long[0] : Scorer.lengthsByLevelMm(map);
            repaint();
        });
    }

    @Override
    protected void paint(Palette palette) {
        double most = Math.max(1, Arrays.stream(lengthsMm).max().orElse(0));
        double total = Math.max(1, Arrays.stream(lengthsMm).sum());
        double width = x(1) / lengthsMm.length;
        for (int level = 1; level <= lengthsMm.length; level++) {
            double share = lengthsMm[level - 1] / most;
            double middle = (level - 0.5) * width;
            graphics.setFill(Ui.colour(
                    LevelColours.of(requireNonNull(mapModel.shown.get()).safety(), palette, level)));
            graphics.fillRect(middle - width / 2 + 1, y(share), width - 2, y(0) - y(share));
            graphics.setStroke(Ui.colour(palette.majorRoad()));
            graphics.setLineWidth(0.5);
            graphics.strokeRect(middle - width / 2 + 1, y(share), width - 2, y(0) - y(share));
            label(
                    Math.round(100 * lengthsMm[level - 1] / total) + (width > 24 ? "%" : ""),
                    middle,
                    y(share) - 7,
                    TextAlignment.CENTER);
            label(Integer.toString(level), middle, y(0) + BOTTOM / 2, TextAlignment.CENTER);
        }
    }
}
