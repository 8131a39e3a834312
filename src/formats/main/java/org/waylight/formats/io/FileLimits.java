package org.waylight.formats.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;

/** What a file may ask of the machine. Each limit lies well above what a large city needs. */
public final class FileLimits {
    /** Also for what it unpacks to. */
    public static final long MOST_BYTES = 2_000_000_000;

    public static final int MOST_NESTING = 100;
    static final int MOST_MEMBERS = 2000;
    /** Real data packs up to some fifty times, and a file that is made to fill the memory a thousand times. */
    private static final int MOST_PACKING = 250;

    private static final long ALWAYS_ALLOWED_BYTES = 32_000_000;

    private FileLimits() {}

    static void requireSize(long packed, long unpacked) {
        if (unpacked > MOST_BYTES) {
            throw new InputException(
                    "it holds more than the limit of " + Units.bytes(MOST_BYTES) + "; cut out the part that you need");
        }
        if (unpacked > ALWAYS_ALLOWED_BYTES && unpacked / MOST_PACKING > packed) {
            throw new InputException("it unpacks to over " + MOST_PACKING + " times its size, which no map does");
        }
    }

    /** A stream that ends with an error once it has unpacked too much. */
    static InputStream watching(InputStream unpacked, long packed) {
        return new FilterInputStream(unpacked) {
            private long count;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                Search.stopIfCancelled();
                int read = in.read(buffer, offset, length);
                count += Math.max(0, read);
                requireSize(packed, count);
                return read;
            }
        };
    }
}
