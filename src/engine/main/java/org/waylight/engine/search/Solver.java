package org.waylight.engine.search;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.Junctions;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.trace.Tracer;

/**
 * Runs queries, and keeps scratch space and indexes between them. Not for two threads at once.
 *
 * <p>Interrupting the thread ends a search with a {@link CancellationException} and leaves the solver usable.
 */
public final class Solver {
    /** Enough for all the algorithms of one question; those unused for longest go first. */
    private static final int INDEXES_KEPT = 7;

    private final Limits limits;
    private final Supplier<PageFile> pageFiles;
    private final Map<Class<?>, Object> scratch = new HashMap<>();
    private final Map<Object, MapIndex> indexes = new LinkedHashMap<>();
    private @Nullable Junctions indexed;
    private DoubleConsumer progress = share -> {};

    private record Key(Class<?> type, Object variant) {}

    public Solver() {
        this(Limits.DEFAULT);
    }

    public Solver(Limits limits) {
        this(limits, PageFile::inMemory);
    }

    public Solver(Limits limits, Supplier<PageFile> pageFiles) {
        this.limits = limits;
        this.pageFiles = pageFiles;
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
        if (!map.network().contains(query.from()) || !map.network().contains(query.to())) {
            throw new InputException("the start is not on the map");
        }
        Search search = new Search(this, map, query, tracer, limits);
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
        if (indexed != map.network().junctions()) {
            indexes.clear();
            indexed = map.network().junctions();
        }
        Object key = new Key(type, variant);
        // Taken out first, so that a repair that fails cannot leave half an index behind.
        MapIndex index = indexes.remove(key);
        if (index == null || !index.catchUp(map)) {
            // Let go of first, so that the old and the new need not fit in memory together.
            index = null;
            index = build.get();
        }
        indexes.put(key, index);
        if (indexes.size() > INDEXES_KEPT) {
            indexes.remove(indexes.keySet().iterator().next());
        }
        return type.cast(index);
    }

    <T> T scratch(Class<T> type, Supplier<T> create) {
        return type.cast(scratch.computeIfAbsent(type, unused -> create.get()));
    }
}
