package org.waylight.app.ui;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javafx.scene.layout.Background;
import javafx.scene.layout.Region;
import org.waylight.engine.map.Units;

/** A path's length as a bar, cut up by level with the least safe first. */
public final class StackedBar extends Region {
    private static final double HEIGHT = 5;

    private final List<Double> shares = new ArrayList<>();

    /** A path of the full length fills the bar. */
    public StackedBar(long[] exposureMm, long fullMm, IntFunction<java.awt.Color> colourOfLevel) {
        for (int level = 1; level <= exposureMm.length; level++) {
            if (exposureMm[level - 1] > 0) {
                Region part = Ui.styled(new Region(), "exposure");
                part.setBackground(Background.fill(Ui.colour(colourOfLevel.apply(level))));
                getChildren().add(part);
                shares.add((double) exposureMm[level - 1] / fullMm);
            }
        }
        setMinSize(0, HEIGHT);
        setPrefSize(0, HEIGHT);
    }

    /** "12 m on level 1, 340 m on level 4". */
    public static String inWords(long[] exposureMm) {
        return IntStream.range(0, exposureMm.length)
                .filter(level -> exposureMm[level] > 0)
                .mapToObj(level -> Units.distance(Units.metres(exposureMm[level])) + " on level " + (level + 1))
                .collect(joining(", "));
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
