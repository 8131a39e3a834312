package org.waylight.formats.online;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Keeps requests a least interval apart. The time of the last one is kept in a file, under a lock, so that the limit
 * also holds for a script that starts Waylight many times. If the file cannot be used, it holds for this process alone.
 */
final class RateLimit {
    private final Duration interval;
    private final Path file;
    private final InstantSource clock;
    private final Consumer<Duration> sleep;
    private long lastMillis;

    RateLimit(Duration interval, Path file, InstantSource clock, Consumer<Duration> sleep) {
        this.interval = interval;
        this.file = file;
        this.clock = clock;
        this.sleep = sleep;
    }

    /** Sleeps in earnest, and ends with a {@link CancellationException} if the thread is interrupted. */
    static void sleep(Duration time) {
        try {
            Thread.sleep(time.toMillis());
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Returns when the next request may be sent. */
    synchronized void awaitTurn() {
        try {
            Files.createDirectories(requireNonNull(file.getParent()));
            try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
                // Closing the channel releases the lock.
                channel.lock();
                ByteBuffer time = ByteBuffer.allocate(Long.BYTES);
                channel.read(time, 0);
                awaitIntervalAfter(Math.max(lastMillis, time.getLong(0)));
                channel.write(time.clear().putLong(0, lastMillis), 0);
            }
        } catch (IOException unusable) {
            awaitIntervalAfter(lastMillis);
        }
    }

    /** It never waits longer than the interval, even if the clock has been set back. */
    private void awaitIntervalAfter(long millis) {
        long passed = Math.max(0, clock.millis() - millis);
        if (passed < interval.toMillis()) {
            sleep.accept(interval.minusMillis(passed));
        }
        lastMillis = clock.millis();
    }
}
