package org.waylight.render.canvas;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;

/** The parts of a picture that something important covers, on a coarse grid. Labels keep off them. */
public final class Occupancy {
    /** The side of a cell, in screen units. */
    private static final double CELL = 4;

    /** A longer segment is halved before it is walked, so that its parts outside the picture cost nothing. */
    private static final double LONGEST_WALK = 256;

    private final int columns;
    private final int rows;
    private final BitSet cells = new BitSet();

    Occupancy(double width, double height) {
        columns = (int) (width / CELL) + 1;
        rows = (int) (height / CELL) + 1;
    }

    /** Whether all of a square round a point is free. */
    public boolean isFree(double x, double y, double reach) {
        return isFree(x - reach, y - reach, x + reach, y + reach);
    }

    public boolean isFree(Rectangle2D box) {
        return isFree(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    private boolean isFree(double left, double top, double right, double bottom) {
        int from = column(left);
        int to = column(right);
        for (int row = row(top); row <= row(bottom); row++) {
            for (int column = from; column <= to; column++) {
                if (cells.get(row * columns + column)) {
                    return false;
                }
            }
        }
        return true;
    }

    void addBox(double left, double top, double right, double bottom) {
        if (meets(left, top, right, bottom)) {
            for (int row = row(top); row <= row(bottom); row++) {
                cells.set(row * columns + column(left), row * columns + column(right) + 1);
            }
        }
    }

    void addSegment(double fromX, double fromY, double toX, double toY, double reach) {
        if (!meets(
                Math.min(fromX, toX) - reach,
                Math.min(fromY, toY) - reach,
                Math.max(fromX, toX) + reach,
                Math.max(fromY, toY) + reach)) {
            return;
        }
        double length = Math.abs(toX - fromX) + Math.abs(toY - fromY);
        if (length > LONGEST_WALK) {
            addSegment(fromX, fromY, (fromX + toX) / 2, (fromY + toY) / 2, reach);
            addSegment((fromX + toX) / 2, (fromY + toY) / 2, toX, toY, reach);
            return;
        }
        int steps = (int) (length / CELL) + 1;
        for (int step = 0; step <= steps; step++) {
            double x = fromX + (toX - fromX) * step / steps;
            double y = fromY + (toY - fromY) * step / steps;
            addBox(x - reach, y - reach, x + reach, y + reach);
        }
    }

    private boolean meets(double left, double top, double right, double bottom) {
        return right >= 0 && bottom >= 0 && left < columns * CELL && top < rows * CELL;
    }

    private int column(double x) {
        return (int) Math.max(0, Math.min(columns - 1, x / CELL));
    }

    private int row(double y) {
        return (int) Math.max(0, Math.min(rows - 1, y / CELL));
    }
}
