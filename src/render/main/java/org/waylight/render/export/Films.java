package org.waylight.render.export;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jcodec.api.awt.AWTSequenceEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.Rational;
import org.waylight.engine.search.Search;
import org.waylight.render.canvas.Pixels;
import org.waylight.render.canvas.Viewport;
import org.waylight.render.live.LiveRenderer;
import org.waylight.render.scene.Frame;

/** A run of frames as an animated GIF or an MP4 video. */
public final class Films {
    private static final int MOST_FRAMES = 72;
    private static final int FRAMES_A_SECOND = 12;
    private static final int SECONDS_ON_THE_LAST = 2;

    private Films() {}

    /** The frames are spread evenly over the positions from one to another. */
    public static void writeGif(IntFunction<List<Frame>> framesAt, int from, int to, Viewport view, OutputStream bytes)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            GifFrames frames = new GifFrames();
            film(framesAt, from, to, view, (whole, isLast) -> {
                BufferedImage picture = frames.next(whole);
                IIOMetadata metadata =
                        writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(picture), null);
                metadata.setFromTree(
                        metadata.getNativeMetadataFormatName(),
                        timing(
                                metadata.getNativeMetadataFormatName(),
                                isLast ? 100 * SECONDS_ON_THE_LAST : 100 / FRAMES_A_SECOND));
                writer.writeToSequence(new IIOImage(picture, null, metadata), null);
            });
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    public static void writeMp4(IntFunction<List<Frame>> framesAt, int from, int to, Viewport view, OutputStream bytes)
            throws IOException {
        Path draft = Files.createTempFile("waylight-", ".mp4");
        try {
            try (SeekableByteChannel channel = NIOUtils.writableChannel(draft.toFile())) {
                AWTSequenceEncoder encoder = new AWTSequenceEncoder(channel, Rational.R(FRAMES_A_SECOND, 1));
                film(framesAt, from, to, view, (picture, isLast) -> {
                    for (int i = isLast ? FRAMES_A_SECOND : 1; i > 0; i--) {
                        // H.264 takes only even sizes.
                        encoder.encodeImage(
                                picture.getSubimage(0, 0, picture.getWidth() & ~1, picture.getHeight() & ~1));
                    }
                });
                encoder.finish();
            }
            Files.copy(draft, bytes);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private interface Reel {
        void add(BufferedImage picture, boolean isLast) throws IOException;
    }

    private static void film(IntFunction<List<Frame>> framesAt, int from, int to, Viewport view, Reel reel)
            throws IOException {
        Map<Integer, LiveRenderer> renderers = new HashMap<>();
        BufferedImage one = new BufferedImage(view.pixelWidth(), view.pixelHeight(), BufferedImage.TYPE_INT_RGB);
        int last = Math.min(MOST_FRAMES - 1, to - from);
        for (int i = 0; i <= last; i++) {
            Search.stopIfCancelled();
            Sheet sheet = new Sheet(framesAt.apply(from + (int) ((long) (to - from) * i / Math.max(1, last))), view);
            BufferedImage picture = sheet.blankPicture();
            Graphics2D graphics = picture.createGraphics();
            sheet.paint(graphics, (into, cell) -> {
                int[] pixels = renderers
                        .computeIfAbsent(cell, key -> new LiveRenderer(Runnable::run, () -> {}))
                        .draw(sheet.frames().get(cell), view, view);
                System.arraycopy(pixels, 0, Pixels.of(one), 0, pixels.length);
                into.drawImage(one, 0, 0, null);
            });
            graphics.dispose();
            reel.add(picture, i == last);
        }
    }

    /** With the extension that makes it loop. */
    private static IIOMetadataNode timing(String format, int hundredths) {
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        Map.of(
                        "disposalMethod",
                        "doNotDispose",
                        "userInputFlag",
                        "FALSE",
                        "transparentColorFlag",
                        "TRUE",
                        "transparentColorIndex",
                        Integer.toString(GifFrames.UNCHANGED),
                        "delayTime",
                        Integer.toString(hundredths))
                .forEach(control::setAttribute);
        IIOMetadataNode loop = new IIOMetadataNode("ApplicationExtension");
        Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0").forEach(loop::setAttribute);
        loop.setUserObject(new byte[] {1, 0, 0});
        IIOMetadataNode root = new IIOMetadataNode(format);
        root.appendChild(control);
        root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
        return root;
    }
}
