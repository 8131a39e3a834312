package org.waylight.app.ui;

import java.util.stream.LongStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.waylight.render.canvas.Palette;

/** The legend of the bars that show a path's metres on each safety level. */
public final class LevelKey extends HBox {
    private static final double RAMP_WIDTH = 96;

    private final Label least = Ui.label("Bars: least safe", "muted", "small");
    private final Label most = Ui.label("safest", "muted", "small");
    private int shownLevels;
    private @Nullable Palette shownIn;

    public LevelKey() {
        super(6);
        setId("level-key");
        setAlignment(Pos.CENTER_LEFT);
        setFillHeight(false);
    }

    public void show(int levels, Palette palette) {
        if (levels != shownLevels || palette != shownIn) {
            shownLevels = levels;
            shownIn = palette;
            StackedBar ramp = new StackedBar(
                    LongStream.generate(() -> 1).limit(levels).toArray(),
                    levels,
                    level -> palette.level(level, levels));
            ramp.setPrefWidth(RAMP_WIDTH);
            getChildren().setAll(least, ramp, most);
        }
    }
}
