package org.waylight.bench;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.waylight.formats.io.OutputFile;
import org.waylight.render.export.Cut;
import org.waylight.render.export.GifReel;

/** Records the screen as a GIF, in real time, while a script drives the window. */
final class WindowFilm {
    private static final long NANOS_A_FRAME = TimeUnit.SECONDS.toNanos(1) / Cut.FRAMES_A_SECOND;

    /** A picture for every frame would take so long to copy that the window itself would slow down. */
    private static final int FRAMES_A_PICTURE = 3;

    private record Shot(BufferedImage picture, long frame) {}

    private WindowFilm() {}

    static void record(WindowDriver driver, Path file, Runnable script) {
        List<Shot> shots = new ArrayList<>();
        long began = System.nanoTime();
        CompletableFuture<Void> driving = CompletableFuture.runAsync(script);
        long next = 0;
        while (!driving.isDone()) {
            long frame = Math.max(next, (System.nanoTime() - began) / NANOS_A_FRAME);
            shots.add(new Shot(driver.screen(), frame));
            next = frame + FRAMES_A_PICTURE;
            LockSupport.parkNanos(began + next * NANOS_A_FRAME - System.nanoTime());
        }
        driving.join();
        long end = next;
        OutputFile.write(file, bytes -> {
            try (GifReel reel = new GifReel(bytes)) {
                for (int i = 0; i < shots.size(); i++) {
                    long until = i + 1 < shots.size() ? shots.get(i + 1).frame() : end;
                    reel.add(shots.get(i).picture(), (int) (until - shots.get(i).frame()));
                }
                reel.finish();
            }
        });
        System.out.println(file);
    }
}
