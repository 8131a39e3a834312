package org.waylight.formats.online;

import java.io.InputStream;
import org.waylight.engine.map.InputException;

/**
 * A stream that fails with an {@link InputException} and never with an {@code IOException}. Code that copies it to a
 * file can therefore tell a fault of the network from one of the disk.
 */
abstract class UncheckedStream extends InputStream {
    @Override
    public abstract int read(byte[] target, int offset, int length);

    @Override
    public final int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }
}
