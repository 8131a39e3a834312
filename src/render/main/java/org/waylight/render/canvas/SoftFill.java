package org.waylight.render.canvas;

import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Consumer;
import org.waylight.engine.map.Point;

/** Tints the ground with the colour of the nearest road, fading with the distance from it. */
public final class SoftFill {
    /** Pixels of the picture in one of the coarse grid. A tile's side is a multiple of it, so tiles agree. */
    private static final int GRAIN = 4;

    private static final int MOST_GRAINS = 40;
    private static final double OPACITY = 0.2;
    // Chamfer distances: a diagonal step is about 1.4 straight ones.
    private static final int STRAIGHT = 5;
    private static final int DIAGONAL = 7;

    private SoftFill() {}

    /** The roads are to be drawn in their colours with the pen that is handed over, whose stroke is set. */
    public static void paint(Pen pen, double reachMetres, Consumer<Pen> drawRoads) {
        Viewport view = pen.view;
        double unitsPerGrain = GRAIN / view.density();
        int reach = (int) Math.max(2, Math.min(MOST_GRAINS, reachMetres * view.scale() / unitsPerGrain));
        int width = view.pixelWidth() / GRAIN + 2 * reach + 2;
        int height = view.pixelHeight() / GRAIN + 2 * reach + 2;
        Point centre =
                view.toMap((width / 2.0 - reach - 1) * unitsPerGrain, (height / 2.0 - reach - 1) * unitsPerGrain);
        BufferedImage grid = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
        Viewport coarseView = new Viewport(centre, view.scale() / unitsPerGrain, width, height, 1);
        try (Pen coarse = new Pen(grid, coarseView, pen.palette)) {
            coarse.graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
            drawRoads.accept(coarse);
        }
        spread(Pixels.of(grid), width, reach * STRAIGHT);
        Point corner = coarseView.toMap(0, 0);
        pen.graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        pen.graphics.drawImage(
                grid,
                new AffineTransform(unitsPerGrain, 0, 0, unitsPerGrain, pen.x(corner.x()), pen.y(corner.y())),
                null);
    }

    private static void spread(int[] colours, int width, int reach) {
        int[] distances =
                Arrays.stream(colours).map(colour -> colour == 0 ? reach : 0).toArray();
        int[] offsets = {1, width - 1, width, width + 1};
        for (int direction : new int[] {1, -1}) {
            for (int step = width + 1; step < colours.length; step++) {
                int at = direction > 0 ? step : colours.length - 1 - step;
                for (int i = 0; i < offsets.length; i++) {
                    int from = at - direction * offsets[i];
                    int distance = distances[from] + (i % 2 == 0 ? STRAIGHT : DIAGONAL);
                    // The step from the last column to the first is no step on the ground.
                    if (distance < distances[at] && Math.abs(from % width - at % width) <= 1) {
                        distances[at] = distance;
                        colours[at] = colours[from];
                    }
                }
            }
        }
        for (int at = 0; at < colours.length; at++) {
            double near = Math.min(1, 2 - 2.0 * distances[at] / reach);
            colours[at] = (int) (255 * OPACITY * near) << 24 | (colours[at] & 0xFFFFFF);
        }
    }
}
