package org.waylight.render.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.DumbRateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.codecs.h264.io.model.VUIParameters;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.Brand;
import org.jcodec.containers.mp4.muxer.MP4Muxer;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.search.Search;

/** An MP4 video in H.264, at a constant rate. It is drafted in a file, since its header is written last. */
final class Mp4Reel implements Reel {
    private final OutputStream bytes;
    private final Path draft = Files.createTempFile("waylight-", ".mp4");
    private final SeekableByteChannel channel = NIOUtils.writableChannel(draft.toFile());
    private final MP4Muxer muxer = MP4Muxer.createMP4Muxer(channel, Brand.MP4);
    private final H264Encoder encoder = new TaggedEncoder();
    private @Nullable MuxerTrack track;
    private long framesSoFar;

    Mp4Reel(OutputStream bytes) throws IOException {
        this.bytes = bytes;
        // The view stands still, so a search for motion would find none.
        encoder.setMotionSearchRange(0);
        encoder.setKeyInterval(2 * Cut.FRAMES_A_SECOND);
    }

    @Override
    public void add(BufferedImage rgb, int frames) throws IOException {
        Picture picture = VideoColours.of(rgb);
        if (track == null) {
            track = muxer.addVideoTrack(
                    Codec.H264, VideoCodecMeta.createSimpleVideoCodecMeta(picture.getSize(), picture.getColor()));
        }
        ByteBuffer room = ByteBuffer.allocate(2 * encoder.estimateBufferSize(picture));
        for (int i = 0; i < frames; i++) {
            Search.stopIfCancelled();
            VideoEncoder.EncodedFrame frame = encoder.encodeFrame(picture, room);
            Packet.FrameType type = frame.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER;
            // The muxer keeps parts of what it is given, so it gets a copy.
            track.addFrame(Packet.createPacket(
                    NIOUtils.clone(frame.getData()), framesSoFar, Cut.FRAMES_A_SECOND, 1, framesSoFar, type, null));
            framesSoFar++;
        }
    }

    @Override
    public void finish() throws IOException {
        muxer.finish();
        Files.copy(draft, bytes);
    }

    @Override
    public void close() throws IOException {
        try {
            channel.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Says in the stream which colours {@link VideoColours} has written. The numbers are those of H.264's annex E. */
    private static final class TaggedEncoder extends H264Encoder {
        private static final int UNSPECIFIED_FORMAT = 5;
        private static final int BT_709 = 1;
        private static final int SRGB = 13;
        private static final int MOST_MACROBLOCKS_OF_LEVEL_4 = 8192;
        private static final int LEVEL_5_2 = 52;

        TaggedEncoder() {
            super(new FineQuantiser());
        }

        @Override
        public SeqParameterSet initSPS(Size size) {
            VUIParameters colours = new VUIParameters();
            colours.videoSignalTypePresentFlag = true;
            colours.videoFormat = UNSPECIFIED_FORMAT;
            colours.videoFullRangeFlag = false;
            colours.colourDescriptionPresentFlag = true;
            colours.colourPrimaries = BT_709;
            colours.transferCharacteristics = SRGB;
            colours.matrixCoefficients = BT_709;
            SeqParameterSet parameters = super.initSPS(size);
            parameters.vuiParams = colours;
            int macroblocks = (parameters.picWidthInMbsMinus1 + 1) * (parameters.picHeightInMapUnitsMinus1 + 1);
            if (macroblocks > MOST_MACROBLOCKS_OF_LEVEL_4) {
                parameters.levelIdc = LEVEL_5_2;
            }
            return parameters;
        }
    }

    /**
     * Players smooth the edges of blocks and JCodec's encoder does not, so their pictures drift apart from frame to
     * frame and turn blotchy. Below a quantiser of 16 that filter does nothing. A block that would overflow the frame's
     * buffer still gets a coarser one.
     */
    private static final class FineQuantiser extends DumbRateControl {
        private static final int QUANTISER = 15;

        @Override
        public int startPicture(Size size, int mostBytes, SliceType type) {
            super.startPicture(size, mostBytes, type);
            return QUANTISER;
        }
    }
}
