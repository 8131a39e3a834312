package org.waylight.app.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import javafx.scene.layout.Background;
import javafx.scene.layout.BackgroundFill;
import javafx.scene.layout.CornerRadii;
import javafx.scene.layout.Region;

/** A length as a bar, cut into coloured parts, such as a path's metres on each level. */
public final class StackedBar extends Region {
    private static final double HEIGHT = 6;

    private final List<Double> shares = new ArrayList<>();

    /**
     * @param fullMm the length that fills the bar
     * @param colourOfPart takes the number of a part, from 1
     */
    public StackedBar(long[] partsMm, long fullMm, IntFunction<java.awt.Color> colourOfPart) {
        for (int number = 1; number <= partsMm.length; number++) {
            if (partsMm[number - 1] > 0) {
                Region part = new Region();
                part.setBackground(new Background(
                        new BackgroundFill(Ui.colour(colourOfPart.apply(number)), new CornerRadii(2), null)));
                getChildren().add(part);
                shares.add((double) partsMm[number - 1] / fullMm);
            }
        }
        setMinSize(0, HEIGHT);
        setPrefSize(0, HEIGHT);
    }

    @Override
    protected void layoutChildren() {
        // Even a metre on a bad road decides the ranking, so no part may vanish.
        double least = 3;
        double room = getWidth() - least * shares.size();
        double x = 0;
        for (int i = 0; i < shares.size(); i++) {
            double end = x + least + shares.get(i) * room;
            getChildren().get(i).resizeRelocate(Math.rint(x), 0, Math.rint(end) - Math.rint(x) - 1, HEIGHT);
            x = end;
        }
    }
}
