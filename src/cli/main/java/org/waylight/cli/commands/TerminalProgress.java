package org.waylight.cli.commands;

import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.waylight.formats.io.Progress;

/**
 * Shows the progress of the work on this thread in one line that is rewritten, if there is a terminal to see it. Until
 * it is closed, Ctrl-C interrupts the thread and gives it a moment to remove a half-written file.
 */
final class TerminalProgress implements Progress, AutoCloseable {
    private static final int TIDYING_SECONDS = 2;

    private final PrintWriter terminal;
    private final boolean isSeen = Terminal.isPresent();
    private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private int lineLength;

    TerminalProgress(PrintWriter terminal) {
        this.terminal = terminal;
        Thread worker = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!closed.isDone()) {
                worker.interrupt();
                closed.completeOnTimeout(false, TIDYING_SECONDS, TimeUnit.SECONDS)
                        .join();
            }
        }));
    }

    @Override
    public void update(String stage, double share) {
        if (isSeen) {
            terminal.print("\r" + " ".repeat(lineLength) + "\r" + stage);
            terminal.flush();
            lineLength = stage.length();
        }
    }

    @Override
    public void close() {
        update("", UNKNOWN);
        closed.complete(true);
    }
}
