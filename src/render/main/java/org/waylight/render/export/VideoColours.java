package org.waylight.render.export;

import java.awt.image.BufferedImage;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;
import org.waylight.render.canvas.Pixels;

/**
 * Turns a picture into the luma and chroma of ITU-R BT.709, in the limited range from 16 to 235. That is what players
 * assume of high-definition video, so even one that ignores the stream's tags shows the right colours.
 */
final class VideoColours {
    private static final float RED_SHARE = 0.2126f;
    private static final float BLUE_SHARE = 0.0722f;
    private static final float GREEN_SHARE = 1 - RED_SHARE - BLUE_SHARE;
    private static final int BLACK = 16;
    private static final float LUMA_SCALE = 219f / 255;
    private static final float CHROMA_SCALE = 224f / 255;

    /** JCodec keeps each sample as a signed byte, less this much. */
    private static final int MIDDLE = 128;

    private VideoColours() {}

    /** Four pixels share their chroma, so the last row or column of an odd size is left out. */
    static Picture of(BufferedImage rgb) {
        int width = rgb.getWidth() & ~1;
        int height = rgb.getHeight() & ~1;
        int[] pixels = Pixels.of(rgb);
        // The encoder takes only this name for the layout, and pays no heed to the range that it stands for.
        Picture picture = Picture.create(width, height, ColorSpace.YUV420J);
        byte[] lumas = picture.getPlaneData(0);
        byte[] blues = picture.getPlaneData(1);
        byte[] reds = picture.getPlaneData(2);
        for (int y = 0, square = 0; y < height; y += 2) {
            for (int x = 0; x < width; x += 2, square++) {
                float blueExcess = 0;
                float redExcess = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int row = y + (corner >> 1);
                    int column = x + (corner & 1);
                    int pixel = pixels[row * rgb.getWidth() + column];
                    int red = (pixel >> 16) & 0xFF;
                    int blue = pixel & 0xFF;
                    float luma = RED_SHARE * red + GREEN_SHARE * ((pixel >> 8) & 0xFF) + BLUE_SHARE * blue;
                    lumas[row * width + column] = (byte) (Math.round(BLACK + LUMA_SCALE * luma) - MIDDLE);
                    blueExcess += (blue - luma) / 4;
                    redExcess += (red - luma) / 4;
                }
                blues[square] = (byte) Math.round(CHROMA_SCALE * blueExcess / (2 * (1 - BLUE_SHARE)));
                reds[square] = (byte) Math.round(CHROMA_SCALE * redExcess / (2 * (1 - RED_SHARE)));
            }
        }
        return picture;
    }
}
