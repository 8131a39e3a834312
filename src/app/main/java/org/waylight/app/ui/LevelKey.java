package org.waylight.app.ui;

import java.util.List;
import java.util.stream.LongStream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.waylight.engine.map.Safety;
import org.waylight.render.canvas.Palette;

/** The legend of the bars that show a path's length on each safety level. */
public final class LevelKey extends HBox {
    private static final double RAMP_WIDTH = 110;

    private final Label least = Ui.label("Bars: least safe", "muted", "small");
    private final Label most = Ui.label("safest", "muted", "small");
    private List<Object> shownFor = List.of();

    public LevelKey() {
        super(6);
        setId("level-key");
        setAlignment(Pos.CENTER_LEFT);
        setFillHeight(false);
    }

    public void show(Safety safety, Palette palette) {
        if (!shownFor.equals(List.of(safety, palette))) {
            shownFor = List.of(safety, palette);
            long[] equalParts =
                    LongStream.generate(() -> 1).limit(safety.levels()).toArray();
            StackedBar ramp = LevelColours.bar(safety, palette, equalParts, safety.levels());
            ramp.setPrefWidth(RAMP_WIDTH);
            getChildren().setAll(least, ramp, most);
        }
    }
}
