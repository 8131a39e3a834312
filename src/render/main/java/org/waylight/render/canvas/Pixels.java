package org.waylight.render.canvas;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** Direct access to a picture's memory. */
public final class Pixels {
    private Pixels() {}

    /** The array behind a picture of one int for each pixel, row by row. Writing to it changes the picture. */
    public static int[] of(BufferedImage picture) {
        return ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    }
}
