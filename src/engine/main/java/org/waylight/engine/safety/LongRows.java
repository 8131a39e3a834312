package org.waylight.engine.safety;

import java.util.Arrays;

/** A growing table of longs in one array. A cell may also hold a pair of ints. */
final class LongRows {
    private final int width;
    private long[] cells;
    private int size;

    LongRows(int width) {
        this.width = width;
        cells = new long[256 * width];
    }

    int size() {
        return size;
    }

    /** Adds a row and returns its number. */
    int add() {
        if (size * width == cells.length) {
            cells = Arrays.copyOf(cells, 2 * cells.length);
        }
        return size++;
    }

    long get(int row, int column) {
        return cells[row * width + column];
    }

    void set(int row, int column, long value) {
        cells[row * width + column] = value;
    }

    int first(int row, int column) {
        return (int) (get(row, column) >> Integer.SIZE);
    }

    int second(int row, int column) {
        return (int) get(row, column);
    }

    void setPair(int row, int column, int first, int second) {
        set(row, column, (long) first << Integer.SIZE | Integer.toUnsignedLong(second));
    }
}
