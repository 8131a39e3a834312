package org.waylight.engine.search;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Tracer;

/**
 * Runs queries, and keeps scratch space and indexes between them. Not for two threads at once.
 *
 * <p>Interrupting the thread ends a search with a {@link CancellationException} and leaves the solver usable.
 */
public final class Solver {

    private final Limits limits;
    private final Supplier<PageFile> pageFiles;
    private final Map<Class<?>, Object> scratch = new HashMap<>();
    private final IndexCache ownIndexes = new IndexCache();

    /** The immutable indexes, which its siblings use too. Its monitor guards it. */
    private final IndexCache sharedIndexes;

    /** The solver that was last lent to a plug-in, if that gave it back. */
    private @Nullable Solver spare;

    private DoubleConsumer progress = share -> {};

    private record Key(Class<?> type, Object variant) {}

    public Solver() {
        this(Limits.DEFAULT);
    }

    public Solver(Limits limits) {
        this(limits, PageFile::inMemory);
    }

    public Solver(Limits limits, Supplier<PageFile> pageFiles) {
        this(limits, pageFiles, new IndexCache());
    }

    private Solver(Limits limits, Supplier<PageFile> pageFiles, IndexCache sharedIndexes) {
        this.limits = limits;
        this.pageFiles = pageFiles;
        this.sharedIndexes = sharedIndexes;
    }

    /**
     * A solver for another thread. It has scratch space of its own, and shares every {@link ImmutableIndex} with this
     * one.
     */
    public Solver sibling() {
        return new Solver(limits, pageFiles, sharedIndexes);
    }

    /**
     * Lends a separate solver to code that may never stop, such as a plug-in's. If the borrower throws, its solver is
     * never used again, so a thread that is left running can spoil no later answer.
     */
    public <T> T lend(Function<Solver, T> borrower) {
        Solver lent = spare == null ? new Solver(limits, pageFiles) : spare;
        spare = null;
        T outcome = borrower.apply(lent);
        spare = lent;
        return outcome;
    }

    /** The listener hears, on the solver's thread, what share of a slow index has been built. */
    public void onProgress(DoubleConsumer listener) {
        progress = listener;
    }

    /** Also ends the building if it is cancelled. */
    public void progress(double share) {
        Search.stopIfCancelled();
        progress.accept(share);
    }

    public Limits limits() {
        return limits;
    }

    public PageFile newPageFile() {
        return pageFiles.get();
    }

    /** For work that is no query's own: it has the solver's scratch space, but no trace and no limit on time. */
    public Search aside(RoadMap map, Query query) {
        return new Search(
                this, map, query, Tracer.OFF, new Limits(limits.labels(), Duration.ofDays(1), limits.indexBytes()));
    }

    public Answer answer(RoadMap map, Query query) {
        return answer(map, query, Tracer.OFF);
    }

    public Answer answer(RoadMap map, Query query, Tracer tracer) {
        return run(new Search(this, map, query, tracer, limits));
    }

    /** Answers a query, and hands each result to a listener as soon as it is final. */
    public Answer answerProgressively(RoadMap map, Query query, Consumer<Result> onResult) {
        Search search = new Search(this, map, query, Tracer.OFF, limits);
        search.listen(onResult);
        return run(search);
    }

    private static Answer run(Search search) {
        Query query = search.query();
        Network network = search.map().network();
        if (!network.contains(query.from()) || !network.contains(query.to())) {
            throw new InputException("the start is not on the map");
        }
        try {
            query.algorithm().run(search);
        } catch (Search.LimitReached limit) {
            return new Answer(search, search.elapsedNanos(), false, limit.getMessage());
        }
        long nanos = search.elapsedNanos();
        Optional<String> shortfall = query.algorithm().explainShortfall(search);
        return new Answer(
                search,
                nanos,
                true,
                search.remark()
                        .map(own -> (own + " " + shortfall.orElse("")).strip())
                        .or(() -> shortfall)
                        .orElse(null));
    }

    /** The index with this key, built or repaired to fit the map. */
    public <T extends MapIndex> T index(RoadMap map, Class<T> type, Object variant, Supplier<T> build) {
        Object key = new Key(type, variant);
        if (ImmutableIndex.class.isAssignableFrom(type)) {
            ownIndexes.switchTo(map);
            return type.cast(sharedIndex(map, key, build));
        }
        // Taken out first, so that a repair that fails cannot leave half an index behind.
        MapIndex index = ownIndexes.take(map, key);
        if (index == null || !index.catchUp(map)) {
            // Let go of first, so that the old and the new need not fit in memory together.
            index = null;
            synchronized (sharedIndexes) {
                sharedIndexes.switchTo(map);
            }
            index = build.get();
        }
        ownIndexes.put(map, key, index);
        return type.cast(index);
    }

    /**
     * The solver's own index that was asked for last, if it has this key and was fitted to this very version of the
     * map; or else null. It serves queries so short that {@link #index} and its timing would show in their time.
     */
    public <T extends MapIndex> @Nullable T lastIndex(RoadMap map, Class<T> type, Object variant) {
        return type.cast(ownIndexes.newest(map, new Key(type, variant)));
    }

    /** Building happens outside the lock, so that no sibling waits for an index that it does not need. */
    private MapIndex sharedIndex(RoadMap map, Object key, Supplier<? extends MapIndex> build) {
        synchronized (sharedIndexes) {
            MapIndex known = sharedIndexes.take(map, key);
            if (known != null && known.catchUp(map)) {
                sharedIndexes.put(map, key, known);
                return known;
            }
        }
        MapIndex built = build.get();
        synchronized (sharedIndexes) {
            sharedIndexes.put(map, key, built);
        }
        return built;
    }

    <T> T scratch(Class<T> type, Supplier<T> create) {
        return type.cast(scratch.computeIfAbsent(type, unused -> create.get()));
    }
}
