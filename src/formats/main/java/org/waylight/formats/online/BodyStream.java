package org.waylight.formats.online;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;

/**
 * The body of a reply, as it arrives. The stream that Java 17's client offers waits for ever on a silent server, and
 * cannot be interrupted; this one gives up after the request's patience, and stops when its thread is interrupted.
 */
final class BodyStream extends UncheckedStream implements Flow.Subscriber<List<ByteBuffer>> {
    private final Request request;
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();

    /** What the client's threads have reported, as steps for the reading thread to take. */
    private final BlockingQueue<Runnable> events = new LinkedBlockingQueue<>();

    private final Deque<ByteBuffer> unread = new ArrayDeque<>();
    private boolean isComplete;

    BodyStream(Request request) {
        this.request = request;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription.complete(given);
        given.request(1);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        events.add(() -> {
            buffers.stream().filter(ByteBuffer::hasRemaining).forEach(unread::add);
            subscription.join().request(1);
        });
    }

    @Override
    public void onError(Throwable failure) {
        events.add(() -> {
            throw new InputException("the connection to " + request.host() + " broke before the reply ended", failure);
        });
    }

    @Override
    public void onComplete() {
        events.add(() -> isComplete = true);
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        while (unread.isEmpty() && !isComplete) {
            nextEvent().run();
        }
        if (unread.isEmpty()) {
            return -1;
        }
        ByteBuffer first = unread.element();
        int count = Math.min(length, first.remaining());
        first.get(target, offset, count);
        if (!first.hasRemaining()) {
            unread.remove();
        }
        return count;
    }

    /** Drops the connection, unless the body has ended and it can serve another request. */
    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // cancelling cannot fail
    public void close() {
        if (!isComplete) {
            subscription.thenAccept(Flow.Subscription::cancel);
        }
    }

    private Runnable nextEvent() {
        long millis = request.patience().toMillis();
        try {
            Runnable event = events.poll(millis, TimeUnit.MILLISECONDS);
            if (event == null) {
                throw new InputException(
                        request.host() + " fell silent for " + Units.duration(millis / 1000.0) + " in mid-reply");
            }
            return event;
        } catch (InterruptedException cancelled) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
