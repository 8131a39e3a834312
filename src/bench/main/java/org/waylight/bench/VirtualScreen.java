package org.waylight.bench;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.List;
import org.waylight.formats.io.ScratchFolder;

/** An Xvfb screen of 1600×900 whose pixels can be read at almost no cost, since they lie in a mapped file. */
final class VirtualScreen implements AutoCloseable {
    static final int WIDTH = 1600;
    static final int HEIGHT = 900;

    private final ScratchFolder folder = ScratchFolder.create();
    private final Process server;
    private final String display;
    private final IntBuffer pixels;

    VirtualScreen() throws IOException {
        String size = WIDTH + "x" + HEIGHT + "x24";
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-noreset",
                        "-screen",
                        "0",
                        size,
                        "-fbdir",
                        folder.path().toString())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        display = ":" + server.inputReader().readLine();
        try (FileChannel file = FileChannel.open(folder.path().resolve("Xvfb_screen0"))) {
            // The pixels come last, after a header and a table of colours.
            long bytes = (long) Integer.BYTES * WIDTH * HEIGHT;
            pixels = file.map(FileChannel.MapMode.READ_ONLY, file.size() - bytes, bytes)
                    .order(ByteOrder.nativeOrder())
                    .asIntBuffer();
        }
    }

    /** A command that opens on this screen, as for a user who has never run Waylight. */
    ProcessBuilder asNewUser(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("DISPLAY", display);
        builder.environment()
                .put(
                        "WAYLIGHT_HOME",
                        Files.createTempDirectory(folder.path(), "home-").toString());
        return builder;
    }

    /** Whether a spot of three by three pixels has one of two RGB colours. It reads only one pixel of each nine. */
    boolean shows(int colour, int otherColour) {
        for (int y = 0; y < HEIGHT; y += 3) {
            for (int x = 0; x < WIDTH; x += 3) {
                int rgb = pixels.get(y * WIDTH + x) & 0xFFFFFF;
                if (rgb == colour || rgb == otherColour) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void close() throws IOException {
        server.destroy();
        server.onExit().join();
        folder.close();
    }
}
