package org.waylight.engine.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.locationtech.jts.shape.fractal.HilbertCode;

/** Sorts things along a curve that fills the plane, so that those near in the order are near on the ground. */
public final class HilbertOrder {
    private static final int LEVEL = 15;

    private HilbertOrder() {}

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
