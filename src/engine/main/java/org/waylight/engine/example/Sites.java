package org.waylight.engine.example;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Point;

/**
 * Points to try, on a sunflower spiral round the middle of what a map holds. The spiral covers its ellipse evenly for
 * any number of points, and begins at the centre, so a trial that is cut short has seen the most central ones.
 */
final class Sites {
    /** A reach within which every road of any map lies. */
    static final double ANY_DISTANCE = 1e9;

    private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
    private static final int MOST_SAMPLES = 500;

    /** On a large map the sites keep within so many metres of the middle, which is usually the town's centre. */
    private static final double USUAL_REACH = 2000;

    private final Point centre;
    private final double reachX;
    private final double reachY;

    /** Round the median of some points, of which there is at least one. */
    Sites(int count, IntFunction<Point> pointOf, Bounds extent) {
        int samples = Math.min(count, MOST_SAMPLES);
        List<Point> sample = IntStream.range(0, samples)
                .mapToObj(i -> pointOf.apply((int) ((long) i * count / samples)))
                .toList();
        Point median = new Point(median(sample, Point::x), median(sample, Point::y));
        // The median of a scattered few may lie where there is nothing.
        centre = Collections.min(sample, Comparator.comparingDouble(median::distanceTo));
        double reach = Math.max(USUAL_REACH, median(sample, centre::distanceTo) / 4);
        reachX = Math.min(reach, 0.36 * extent.width());
        reachY = Math.min(reach, 0.36 * extent.height());
    }

    Point site(int index, int count) {
        double radius = Math.sqrt((double) index / count);
        return new Point(
                centre.x() + reachX * radius * StrictMath.cos(index * GOLDEN_ANGLE),
                centre.y() + reachY * radius * StrictMath.sin(index * GOLDEN_ANGLE));
    }

    private static double median(List<Point> points, ToDoubleFunction<Point> measure) {
        double[] values = new double[points.size()];
        Arrays.setAll(values, i -> measure.applyAsDouble(points.get(i)));
        Arrays.sort(values);
        return values[values.length / 2];
    }
}
