package org.waylight.engine.map;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads what a {@link Packer} laid out, with one bulk copy for each array. It trusts the bytes to be undamaged. */
public final class Unpacker {
    private static final RoadClass[] CLASSES = RoadClass.values();
    private static final Structure[] STRUCTURES = Structure.values();

    private final ByteBuffer bytes;

    /** The buffer must be backed by an array. */
    public Unpacker(ByteBuffer packed) {
        bytes = packed.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    public int number() {
        return bytes.getInt();
    }

    public boolean flag() {
        return number() == 1;
    }

    public <E> E constant(E[] all) {
        return all[number()];
    }

    public int[] ints() {
        int[] values = new int[number()];
        next(values.length * Integer.BYTES).asIntBuffer().get(values);
        return values;
    }

    public double[] doubles() {
        double[] values = new double[number()];
        next(values.length * Double.BYTES).asDoubleBuffer().get(values);
        return values;
    }

    public byte[] bytes() {
        byte[] values = new byte[number()];
        bytes.get(values);
        return values;
    }

    public String[] texts() {
        int[] lengths = ints();
        String joined = flag()
                ? new String(bytes(), StandardCharsets.ISO_8859_1)
                : next(number() * Character.BYTES).asCharBuffer().toString();
        String[] values = new String[lengths.length];
        int start = 0;
        for (int i = 0; i < values.length; i++) {
            values[i] = joined.substring(start, start + lengths[i]);
            start += lengths[i];
        }
        return values;
    }

    public String text() {
        return texts()[0];
    }

    public List<Point> points() {
        double[] xy = doubles();
        Point[] points = new Point[xy.length / 2];
        for (int i = 0; i < points.length; i++) {
            points[i] = new Point(xy[2 * i], xy[2 * i + 1]);
        }
        return List.of(points);
    }

    public RoadInfo info() {
        return new RoadInfo(text(), constant(CLASSES), number(), constant(STRUCTURES));
    }

    public <T> List<T> list(Supplier<T> unpackItem) {
        List<T> items = new ArrayList<>();
        for (int left = number(); left > 0; left--) {
            items.add(unpackItem.get());
        }
        return Collections.unmodifiableList(items);
    }

    public <T> Optional<T> optional(Supplier<T> unpackItem) {
        return flag() ? Optional.of(unpackItem.get()) : Optional.empty();
    }

    /** Skips a part, and returns what makes an unpacker for it. That holds a copy, and none of the other bytes. */
    public Supplier<Unpacker> part() {
        byte[] part = bytes();
        return () -> new Unpacker(ByteBuffer.wrap(part));
    }

    private ByteBuffer next(int count) {
        int start = bytes.position();
        bytes.position(start + count);
        return bytes.slice(start, count).order(ByteOrder.LITTLE_ENDIAN);
    }
}
