package org.waylight.formats.plugins;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;

/**
 * Runs a plug-in's code on a thread of its own, and turns whatever goes wrong there into a message for the user. Java
 * cannot stop a thread, so one that ignores its interruption is left running.
 *
 * @param name begins each message, as in "the plug-in breadth-first"
 * @param patience how long one call may take
 */
record Watchdog(String name, Duration patience) {
    /** How long a thread that was interrupted is given to end. */
    private static final long LAST_CHANCE_MILLIS = 200;

    Watchdog of(String id) {
        return new Watchdog(name + " " + id, patience);
    }

    <T> T call(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "waylight-plug-in");
        thread.setDaemon(true);
        thread.start();
        try {
            try {
                return task.get(patience.toMillis(), TimeUnit.MILLISECONDS);
            } finally {
                task.cancel(true);
                thread.join(LAST_CHANCE_MILLIS);
            }
        } catch (ExecutionException failure) {
            Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
            throw new InputException(
                    name + " failed with " + cause
                            + Stream.of(cause.getStackTrace())
                                    .filter(frame -> !frame.getClassName()
                                            .matches("(java|jdk|org\\.waylight\\.(engine|formats))\\..*"))
                                    .findFirst()
                                    .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                                    .orElse(""),
                    failure);
        } catch (TimeoutException looping) {
            throw new InputException(
                    name + " did not end within " + Units.duration(patience.toMillis() / 1000.0) + ", and was given up",
                    looping);
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
