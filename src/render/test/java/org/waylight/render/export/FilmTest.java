package org.waylight.render.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import org.jcodec.api.FrameGrab;
import org.jcodec.api.JCodecException;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.DemuxerTrackMeta;
import org.jcodec.common.io.ByteBufferSeekableByteChannel;
import org.jcodec.common.model.Picture;
import org.jcodec.containers.mp4.demuxer.MP4Demuxer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.waylight.engine.map.InputException;

class FilmTest {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "3, 9, 6", "0, 100000, 6", "0, 2000000, 300", "5, 500, 2.5"})
    void aFilmLastsAsLongAsWasAskedAndRunsFromTheFirstStepToTheLast(int first, int last, double seconds) {
        List<Cut.Shot> shots = new Cut(first, last, seconds).shots();

        assertThat(shots.stream().mapToInt(Cut.Shot::frames).sum()).isEqualTo((int) (30 * seconds));
        assertThat(shots)
                .map(Cut.Shot::position)
                .startsWith(first)
                .endsWith(last)
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void everyFrameOfALongRunIsNewUntilTheEndIsHeld() {
        List<Cut.Shot> shots = new Cut(0, 100_000, 20).shots();

        assertThat(shots).hasSize(18 * 30 + 1).last().isEqualTo(new Cut.Shot(100_000, 2 * 30));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 301, Double.NaN})
    void anImpossibleLengthIsRefused(double seconds) {
        assertThatThrownBy(() -> new Cut(0, 1, seconds))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1 to 300");
    }

    @Test
    void theDelaysOfAGifAddUpToThirtyFramesASecond() throws IOException {
        try (Reel reel = new GifReel(bytes)) {
            for (int i = 0; i < 30; i++) {
                reel.add(striped(i), 1);
            }
            reel.finish();
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(ImageIO.createImageInputStream(new ByteArrayInputStream(bytes.toByteArray())));
        List<Integer> delays = new ArrayList<>();
        for (int i = 0; i < reader.getNumImages(true); i++) {
            IIOMetadataNode root =
                    (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
            IIOMetadataNode control = (IIOMetadataNode)
                    root.getElementsByTagName("GraphicControlExtension").item(0);
            delays.add(Integer.valueOf(control.getAttribute("delayTime")));
        }

        assertThat(bytes.toString(StandardCharsets.ISO_8859_1))
                .as("the extension that makes it loop")
                .contains("NETSCAPE2.0");
        assertThat(delays).hasSize(30).containsOnly(3, 4);
        assertThat(delays.stream().mapToInt(delay -> delay).sum()).isEqualTo(100);
    }

    /** The expected values are those of the colour bars of ITU-R BT.709, in 8 bits. */
    @ParameterizedTest
    @CsvSource({"#000000, 16, 128, 128", "#ffffff, 235, 128, 128", "#ff0000, 63, 102, 240", "#0000ff, 32, 240, 118"})
    void coloursAreInTheLimitedRangeOfBt709(String colour, int luma, int blue, int red) {
        Picture picture = VideoColours.of(filled(Color.decode(colour)));

        assertThat(List.of(0, 1, 2))
                .map(plane -> picture.getPlaneData(plane)[0] + 128)
                .containsExactly(luma, blue, red);
    }

    @Test
    void anMp4SaysItsColoursAndRateAndDoesNotDrift() throws IOException, JCodecException {
        try (Reel reel = new Mp4Reel(bytes)) {
            for (int i = 0; i < 15; i++) {
                reel.add(striped(i), 3);
            }
            reel.finish();
        }
        DemuxerTrackMeta track =
                MP4Demuxer.createMP4Demuxer(written()).getVideoTrack().getMeta();
        VUIParameters colours =
                H264Utils.readSPS(H264Utils.getRawSPS(track.getCodecPrivate()).get(0)).vuiParams;
        Picture last = FrameGrab.getFrameFromChannel(written(), 44).cropped();

        assertThat(track.getTotalFrames()).isEqualTo(45);
        assertThat(track.getTotalDuration()).isCloseTo(1.5, within(1e-9));
        assertThat(colours.videoFullRangeFlag).isFalse();
        assertThat(colours.matrixCoefficients).isEqualTo(1);
        byte[] expected = VideoColours.of(striped(14)).getPlaneData(0);
        for (int i = 0; i < expected.length; i++) {
            assertThat((int) last.getPlaneData(0)[i]).isCloseTo(expected[i], within(5));
        }
    }

    private ByteBufferSeekableByteChannel written() {
        return ByteBufferSeekableByteChannel.readFromByteBuffer(ByteBuffer.wrap(bytes.toByteArray()));
    }

    /** Faint lines on a dark ground, which show a drift most, and a bright one that moves. The size is odd. */
    private static BufferedImage striped(int shift) {
        BufferedImage picture = filled(new Color(0x14181f));
        Graphics2D graphics = picture.createGraphics();
        graphics.setColor(new Color(0x1d232c));
        for (int x = -40; x < 70; x += 7) {
            graphics.drawLine(x, 0, x + 40, 40);
        }
        graphics.setColor(Color.ORANGE);
        graphics.fillRect(2 * shift, 10, 3, 20);
        return picture;
    }

    private static BufferedImage filled(Color colour) {
        BufferedImage picture = new BufferedImage(71, 41, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = picture.createGraphics();
        graphics.setColor(colour);
        graphics.fillRect(0, 0, 71, 41);
        return picture;
    }
}
