package org.waylight.render.export;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;

/** A film that is being written, in one format. Closing it frees what it holds, whether or not it was finished. */
interface Reel extends Closeable {
    /** Adds a picture that is shown for some frames. All pictures have the same size. */
    void add(BufferedImage picture, int frames) throws IOException;

    /** Writes whatever the film still lacks. */
    void finish() throws IOException;
}
