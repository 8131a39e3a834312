package org.waylight.formats.plugins;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Algorithm;
import org.waylight.engine.search.Parameter;
import org.waylight.engine.search.PruningRule;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Search;

/** A plug-in's algorithm. It is asked about itself once, and runs on a thread that is left behind if it never ends. */
record Guarded(
        Question question,
        String id,
        String title,
        List<String> pseudoCode,
        List<PruningRule> rules,
        List<Parameter> parameters,
        Consumer<Search> body,
        Duration patience)
        implements Algorithm {
    private static final long LAST_CHANCE_MILLIS = 200;

    static Guarded of(Algorithm own, Duration patience) {
        return new Guarded(
                own.question(),
                own.id(),
                own.title(),
                List.copyOf(own.pseudoCode()),
                List.copyOf(own.rules()),
                List.copyOf(own.parameters()),
                own::run,
                patience);
    }

    @Override
    public void run(Search search) {
        Optional<RuntimeException> limit = call("the plug-in " + id, patience, () -> {
            try {
                body.accept(search);
                return Optional.empty();
            } catch (Search.LimitReached reached) {
                return Optional.of(reached);
            }
        });
        if (limit.isPresent()) {
            throw limit.get();
        }
        if (!search.isSound()) {
            throw new InputException("the plug-in " + id + " reported a place or a path that is not on the map");
        }
    }

    static <T> T call(String name, Duration patience, Callable<T> work) {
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
