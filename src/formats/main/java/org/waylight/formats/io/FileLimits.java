package org.waylight.formats.io;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Search;

/** Limits that keep a damaged or hostile file from exhausting the machine. A large city stays well below each. */
public final class FileLimits {
    /** The most bytes that a file may have, before or after unpacking. */
    public static final long MOST_BYTES = 2_000_000_000;

    /** The deepest that XML elements or geometry collections may be nested. */
    public static final int MOST_NESTING = 100;
    /** The most files that an archive may hold. */
    static final int MOST_MEMBERS = 2000;
    /** The highest ratio of unpacked to packed size. Real data reaches about 50, and a zip bomb about 1,000. */
    private static final int MOST_PACKING = 250;

    /** Up to this size the ratio is not checked, since small files can pack very well. */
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

    /** Wraps an unpacking stream so that it fails as soon as it has passed a limit. */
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
