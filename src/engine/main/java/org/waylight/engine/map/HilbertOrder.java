package org.waylight.engine.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Sorts items along a Hilbert curve, so that those near each other in the order are near each other on the ground. */
public final class HilbertOrder {
    /** The curve runs through a grid of 2^15 squares a side. */
    private static final int LEVEL = 15;

    private HilbertOrder() {}

    /** Returns the items, which must not be negative, in a new array. */
    public static int[] of(int[] items, IntFunction<Point> pointOf) {
        List<Point> points = Arrays.stream(items).mapToObj(pointOf).toList();
        Bounds bounds = Bounds.of(points);
        double scale = HilbertCode.maxOrdinate(LEVEL) / Math.max(1, Math.max(bounds.width(), bounds.height()));
        long[] keyed = new long[items.length];
        for (int i = 0; i < items.length; i++) {
            int x = (int) ((points.get(i).x() - bounds.minX()) * scale);
            int y = (int) ((points.get(i).y() - bounds.minY()) * scale);
            keyed[i] = (long) HilbertCode.encode(LEVEL, x, y) << Integer.SIZE | items[i];
        }
        return Arrays.stream(keyed).sorted().mapToInt(key -> (int) key).toArray();
    }
}
