package org.waylight.render.access;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Shapes;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;

/**
 * Which point of which road each pixel of a view shows. It is worked out once for a view, after which new colours take
 * at most one look-up for each pixel that a road covers. Java2D would take several times as long to stroke a city's
 * roads, and would have to do it again for every new colouring. Not for two threads at once.
 */
final class StreetRaster {
    /** A point that is nearer than so many pixels to the one before it is skipped. */
    private static final float LEAST_STEP = 1.5f;

    /** A pixel's depth inside its road is kept in these parts of a pixel. One whole pixel deep, it is covered. */
    private static final int FULL = 16;

    private final int width;
    private final int height;
    private final int[] roads;
    private final int[] offsetsMm;
    private final short[] depths;

    /** The pixels that some road covers, in the order in which they were first met, and so by road. */
    private final int[] covered;

    private final BufferedImage image;
    private int coveredCount;

    /** A run is a stretch of {@link #covered} that shows one road. It ends where the next starts. */
    private int[] runStarts = new int[256];

    /** The RGB colour that each run has now, or else the shade PLAIN or MIXED. A run that keeps it is skipped. */
    private int[] runColours = {};

    private int runCount;
    private @Nullable Network network;
    private @Nullable Viewport view;

    StreetRaster(int width, int height) {
        this.width = width;
        this.height = height;
        roads = new int[width * height];
        offsetsMm = new int[roads.length];
        depths = new short[roads.length];
        covered = new int[roads.length];
        image = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    boolean fits(Viewport other) {
        return width == other.pixelWidth() && height == other.pixelHeight();
    }

    /** Lays out the roads in a pen's view, and returns false if they were laid out for it already. */
    boolean layOut(Pen pen, Network next) {
        if (next == network && pen.view.equals(view)) {
            return false;
        }
        network = next;
        view = pen.view;
        int[] pixels = Pixels.of(image);
        for (; coveredCount > 0; coveredCount--) {
            depths[covered[coveredCount - 1]] = 0;
            pixels[covered[coveredCount - 1]] = 0;
        }
        double streetWidth = StreetPainter.streetWidth(next, pen.view);
        next.shapes().forEachRoadIn(pen.area(streetWidth), road -> {
            double share = StreetPainter.shareOfWidth(next.info(road));
            if (share > 0) {
                addRoad(pen, next, road, (float) (share * streetWidth * pen.view.density() / 2));
            }
        });
        findRuns();
        return true;
    }

    private void findRuns() {
        runCount = 0;
        for (int i = 0; i < coveredCount; i++) {
            if (i == 0 || roads[covered[i]] != roads[covered[i - 1]]) {
                if (runCount + 1 == runStarts.length) {
                    runStarts = Arrays.copyOf(runStarts, 2 * runStarts.length);
                }
                runStarts[runCount++] = i;
            }
        }
        runStarts[runCount] = coveredCount;
        runColours = new int[runCount];
        Arrays.fill(runColours, StreetColours.PLAIN);
    }

    void colour(StreetColours colours, Palette palette) {
        int[] shades = colours.shades(palette).stream()
                .mapToInt(colour -> colour.getRGB() & 0xFFFFFF)
                .toArray();
        int[] pixels = Pixels.of(image);
        for (int run = 0; run < runCount; run++) {
            int road = roads[covered[runStarts[run]]];
            int whole = colours.shadeOf(road);
            int rgb = whole < 0 ? whole : shades[whole];
            if (rgb == StreetColours.MIXED || rgb != runColours[run]) {
                runColours[run] = rgb;
                for (int i = runStarts[run]; i < runStarts[run + 1]; i++) {
                    int pixel = covered[i];
                    int shade = whole == StreetColours.MIXED ? colours.shadeAt(road, offsetsMm[pixel]) : whole;
                    int alpha = Math.min(255, depths[pixel] * 255 / FULL);
                    pixels[pixel] = shade == StreetColours.PLAIN ? 0 : alpha << 24 | shades[shade];
                }
            }
        }
    }

    BufferedImage image() {
        return image;
    }

    private void addRoad(Pen pen, Network all, int road, float halfWidth) {
        Shapes shapes = all.shapes();
        double density = pen.view.density();
        double mmPerUnit = all.lengthMm(road) / Math.max(Double.MIN_NORMAL, shapes.drawnLength(road));
        Segment segment = new Segment(road, halfWidth);
        int first = shapes.begin(road);
        segment.moveTo(pen.x(shapes.x(first)) * density, pen.y(shapes.y(first)) * density, 0);
        double walked = 0;
        for (int point = first + 1; point < shapes.end(road); point++) {
            double dx = shapes.x(point) - shapes.x(point - 1);
            double dy = shapes.y(point) - shapes.y(point - 1);
            walked += Math.sqrt(dx * dx + dy * dy);
            double x = pen.x(shapes.x(point)) * density;
            double y = pen.y(shapes.y(point)) * density;
            if (point == shapes.end(road) - 1 || Math.abs(x - segment.x) + Math.abs(y - segment.y) >= LEAST_STEP) {
                segment.lineTo(x, y, Math.min(all.lengthMm(road), walked * mmPerUnit));
            }
        }
    }

    /** Draws one road from point to point, as lines with round ends. A pixel goes to the road that it is deepest in. */
    private final class Segment {
        private final int road;
        private final double reach;
        private double x;
        private double y;
        private double offsetMm;

        Segment(int road, float halfWidth) {
            this.road = road;
            reach = halfWidth + 0.5;
        }

        void moveTo(double toX, double toY, double toMm) {
            x = toX;
            y = toY;
            offsetMm = toMm;
        }

        void lineTo(double toX, double toY, double toMm) {
            double dx = toX - x;
            double dy = toY - y;
            double squared = dx * dx + dy * dy;
            double inverse = squared == 0 ? 0 : 1 / squared;
            // In each row, only the pixels this near to where the line crosses it can be within reach.
            double slope = Math.abs(dy) > 1 ? dx / dy : 0;
            double spread = Math.abs(dy) > 1 ? reach * Math.sqrt(squared) / Math.abs(dy) : Double.MAX_VALUE;
            double left = Math.max(0, Math.min(x, toX) - reach + 0.5);
            double right = Math.min(width - 0.5, Math.max(x, toX) + reach - 0.5);
            double bottom = Math.min(height - 0.5, Math.max(y, toY) + reach - 0.5);
            for (int row = (int) Math.max(0, Math.min(y, toY) - reach + 0.5); row <= bottom; row++) {
                double down = row + 0.5 - y;
                double crossing = x + down * slope - 0.5;
                double last = Math.min(right, crossing + spread);
                for (int column = (int) Math.max(left, crossing - spread); column <= last; column++) {
                    double across = column + 0.5 - x;
                    double along = (across * dx + down * dy) * inverse;
                    along = along < 0 ? 0 : along > 1 ? 1 : along;
                    double offX = across - along * dx;
                    double offY = down - along * dy;
                    int depth = (int) (FULL * (reach - Math.sqrt(offX * offX + offY * offY)));
                    cover(row * width + column, depth, (int) (offsetMm + along * (toMm - offsetMm)));
                }
            }
            moveTo(toX, toY, toMm);
        }

        private void cover(int pixel, int depth, int atMm) {
            if (depth > depths[pixel]) {
                if (depths[pixel] == 0) {
                    covered[coveredCount++] = pixel;
                }
                depths[pixel] = (short) depth;
                roads[pixel] = road;
                offsetsMm[pixel] = atMm;
            }
        }
    }
}
