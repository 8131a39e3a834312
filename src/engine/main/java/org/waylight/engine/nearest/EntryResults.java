package org.waylight.engine.nearest;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.waylight.engine.search.Result;

/**
 * Results with no paths, kept as {@link KnnLists entries} and unpacked as they are read. A loop that only reads their
 * fields then allocates no result, once it is compiled. Immutable.
 */
final class EntryResults extends AbstractList<Result> implements RandomAccess {
    private final long[] entries;
    private final int size;

    /** Takes over an array that holds one list, which nothing else may change. */
    EntryResults(long[] entries) {
        this.entries = entries;
        size = KnnLists.size(entries);
    }

    @Override
    public Result get(int rank) {
        long entry = entries[Objects.checkIndex(rank, size)];
        return new Result(KnnLists.poi(entry), KnnLists.lengthMm(entry), List.of());
    }

    @Override
    public int size() {
        return size;
    }
}
