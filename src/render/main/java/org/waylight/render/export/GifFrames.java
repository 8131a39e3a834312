package org.waylight.render.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.waylight.render.canvas.Pixels;

/**
 * Turns pictures into a GIF's frames. Each holds only the pixels that changed, so the file is small and the still map
 * does not flicker from one palette to the next.
 */
final class GifFrames {
    /** The index of a pixel that stays as it was. */
    static final int UNCHANGED = 255;

    /** Colours that agree in the top five bits of red, green and blue share a bin. */
    private static final int BINS = 1 << 15;

    private int[] previous = {};

    BufferedImage next(BufferedImage picture) {
        int[] pixels = Pixels.of(picture);
        int[] changed = IntStream.range(0, pixels.length)
                .filter(i -> previous.length == 0 || previous[i] != pixels[i])
                .toArray();
        previous = pixels.clone();
        int[] palette = commonestColours(pixels, changed);
        BufferedImage frame = new BufferedImage(
                picture.getWidth(),
                picture.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(
                        8,
                        UNCHANGED + 1,
                        Arrays.copyOf(palette, UNCHANGED + 1),
                        0,
                        false,
                        UNCHANGED,
                        DataBuffer.TYPE_BYTE));
        byte[] indexes = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
        Arrays.fill(indexes, (byte) UNCHANGED);
        int[] indexOfBin = new int[BINS];
        Arrays.fill(indexOfBin, UNCHANGED);
        for (int i : changed) {
            int bin = binOf(pixels[i]);
            if (indexOfBin[bin] == UNCHANGED) {
                indexOfBin[bin] = nearest(palette, pixels[i]);
            }
            indexes[i] = (byte) indexOfBin[bin];
        }
        return frame;
    }

    /** A bin stands for the colour that most of it has, by Boyer and Moore's vote, so flat areas stay exact. */
    private static int[] commonestColours(int[] pixels, int[] chosen) {
        int[] counts = new int[BINS];
        int[] leaders = new int[BINS];
        int[] leads = new int[BINS];
        for (int i : chosen) {
            int bin = binOf(pixels[i]);
            counts[bin]++;
            leaders[bin] = leads[bin] == 0 ? pixels[i] : leaders[bin];
            leads[bin] += leaders[bin] == pixels[i] ? 1 : -1;
        }
        return IntStream.range(0, BINS)
                .filter(bin -> counts[bin] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(bin -> -counts[bin]))
                .limit(UNCHANGED)
                .mapToInt(bin -> leaders[bin])
                .toArray();
    }

    private static int nearest(int[] palette, int rgb) {
        return IntStream.range(0, palette.length)
                .boxed()
                .min(Comparator.comparingInt(
                        index -> binOf(palette[index]) == binOf(rgb) ? 0 : squaredDistance(palette[index], rgb)))
                .orElseThrow();
    }

    private static int squaredDistance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int gap = ((one >> shift) & 0xFF) - ((other >> shift) & 0xFF);
            sum += gap * gap;
        }
        return sum;
    }

    private static int binOf(int rgb) {
        return ((rgb >> 9) & 0x7C00) | ((rgb >> 6) & 0x3E0) | ((rgb >> 3) & 0x1F);
    }
}
