package org.waylight.render.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An animated GIF that loops. */
public final class GifReel implements Reel {
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final ImageWriteParam settings = writer.getDefaultWriteParam();
    private final GifFrames changes = new GifFrames();
    private final MemoryCacheImageOutputStream out;
    private long framesSoFar;

    public GifReel(OutputStream bytes) throws IOException {
        out = new MemoryCacheImageOutputStream(bytes);
        settings.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        writer.setOutput(out);
        writer.prepareWriteSequence(null);
    }

    @Override
    public void add(BufferedImage whole, int frames) throws IOException {
        BufferedImage picture = changes.next(whole);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), settings);
        String format = metadata.getNativeMetadataFormatName();
        // A GIF counts in hundredths of a second. Rounding the running time keeps the rate at 30 frames a second.
        IIOMetadataNode root = new IIOMetadataNode(format);
        root.appendChild(control(hundredthsOf(framesSoFar + frames) - hundredthsOf(framesSoFar)));
        if (framesSoFar == 0) {
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop());
        }
        metadata.mergeTree(format, root);
        writer.writeToSequence(new IIOImage(picture, null, metadata), settings);
        out.flush();
        framesSoFar += frames;
    }

    @Override
    public void finish() throws IOException {
        writer.endWriteSequence();
    }

    @Override
    public void close() throws IOException {
        writer.dispose();
        out.close();
    }

    private static long hundredthsOf(long frames) {
        return Math.round(frames * 100.0 / Cut.FRAMES_A_SECOND);
    }

    private static IIOMetadataNode control(long hundredths) {
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", Integer.toString(GifFrames.UNCHANGED));
        control.setAttribute("delayTime", Long.toString(hundredths));
        return control;
    }

    private static IIOMetadataNode loop() {
        IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
        loop.setAttribute("applicationID", "NETSCAPE");
        loop.setAttribute("authenticationCode", "2.0");
        loop.setUserObject(new byte[] {1, 0, 0});
        return loop;
    }
}
