package org.waylight.engine.map;

import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Lays numbers, texts and arrays of them out as bytes, which an {@link Unpacker} reads back in the same order. */
public final class Packer {
    private final int mostBytes;
    private ByteBuffer bytes = ByteBuffer.allocate(1 << 12).order(ByteOrder.LITTLE_ENDIAN);

    /** Packing more than so many bytes throws a {@link BufferOverflowException}. */
    public Packer(int mostBytes) {
        this.mostBytes = mostBytes;
    }

    public Packer number(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public Packer flag(boolean value) {
        return number(value ? 1 : 0);
    }

    public Packer constant(Enum<?> value) {
        return number(numberOf(value));
    }

    /** The number by which a constant is packed. */
    @SuppressWarnings("EnumOrdinal") // Only the build that packed the bytes ever reads them.
    static int numberOf(Enum<?> constant) {
        return constant.ordinal();
    }

    public Packer ints(int[] values) {
        next(values.length, Integer.BYTES).asIntBuffer().put(values);
        return this;
    }

    public Packer doubles(double... values) {
        next(values.length, Double.BYTES).asDoubleBuffer().put(values);
        return this;
    }

    public Packer bytes(byte[] values) {
        next(values.length, 1).put(values);
        return this;
    }

    /** They take one byte for each character if all are of Latin-1, and else two. */
    public Packer texts(String... values) {
        int[] lengths = new int[values.length];
        Arrays.setAll(lengths, i -> values[i].length());
        String joined = String.join("", values);
        byte[] narrow = joined.getBytes(StandardCharsets.ISO_8859_1);
        boolean isNarrow = new String(narrow, StandardCharsets.ISO_8859_1).equals(joined);
        ints(lengths).flag(isNarrow);
        if (isNarrow) {
            return bytes(narrow);
        }
        next(joined.length(), Character.BYTES).asCharBuffer().put(joined.toCharArray());
        return this;
    }

    public Packer points(List<Point> points) {
        double[] xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = points.get(i).x();
            xy[2 * i + 1] = points.get(i).y();
        }
        return doubles(xy);
    }

    /** All but its facts for walkers. */
    public Packer info(RoadInfo info) {
        return texts(info.name())
                .constant(info.roadClass())
                .number(info.speedLimitKmh())
                .constant(info.structure());
    }

    public <T> Packer list(Collection<T> items, Consumer<T> packItem) {
        number(items.size());
        items.forEach(packItem);
        return this;
    }

    public <T> Packer optional(Optional<T> item, Consumer<T> packItem) {
        flag(item.isPresent());
        item.ifPresent(packItem);
        return this;
    }

    /** A part that can be skipped, and unpacked later or never. */
    public Packer part(Runnable packPart) {
        int start = number(0).bytes.position();
        packPart.run();
        bytes.putInt(start - Integer.BYTES, bytes.position() - start);
        return this;
    }

    /** What has been packed. */
    public ByteBuffer packed() {
        return bytes.slice(0, bytes.position());
    }

    /** Writes the length of an array, and returns the space for its items. */
    private ByteBuffer next(int count, int itemBytes) {
        int start = number(count).room((long) count * itemBytes).position();
        bytes.position(start + count * itemBytes);
        return bytes.slice(start, count * itemBytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer room(long more) {
        long needed = bytes.position() + more;
        if (needed > mostBytes) {
            throw new BufferOverflowException();
        }
        if (needed > bytes.capacity()) {
            bytes = ByteBuffer.allocate((int) Math.min(mostBytes, 2 * needed))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(bytes.flip());
        }
        return bytes;
    }
}
