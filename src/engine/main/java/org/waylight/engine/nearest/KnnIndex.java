package org.waylight.engine.nearest;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.waylight.engine.map.InputException;
import org.waylight.engine.map.MapDiff;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.search.Limits;
import org.waylight.engine.search.MapIndex;
import org.waylight.engine.search.Solver;

/**
 * The KNN-Index (definition 4.1): for every vertex, its nearest POIs in order of distance, with ties broken by the
 * POIs' indices. A query reads a list in O(k). The lists lie in one array of {@link KnnLists entries}, and take 8 n k
 * bytes.
 *
 * <p>A list is short only if fewer POIs can be reached. The index belongs to a solver, which repairs it with a {@link
 * KnnIndexUpdater} when POIs change, and builds it again when roads change or a larger k is asked for.
 */
public final class KnnIndex implements MapIndex {
    /** The paper's default k. A smaller k is answered from the same lists. */
    static final int DEFAULT_CAPACITY = 20;

    /** Past one change for this many POIs, filling the lists again is faster than repairing them. */
    private static final int POIS_PER_REPAIR = 20;

    private final int capacity;
    private final long[] lists;
    private final KnnIndexUpdater updater;
    private RoadMap map;
    private int[] lastChanged = {};

    /** Set when a query needs longer lists. {@link #catchUp} then fails, which makes the solver build a new index. */
    private boolean outgrown;

    KnnIndex(RoadMap map, int capacity, long[] lists) {
        this.map = map;
        this.capacity = capacity;
        this.lists = lists;
        updater = new KnnIndexUpdater(lists, capacity);
    }

    /** The solver's index, grown to hold at least k for each vertex. */
    public static KnnIndex of(Solver solver, RoadMap map, int k) {
        return of(
                solver,
                map,
                k,
                KnnIndexSearch.CONSTRUCTION.preset(),
                builder -> builder.bidirectional(BnGraph.of(solver, map), BuildObserver.SILENT));
    }

    static KnnIndex of(Solver solver, RoadMap map, int k, String construction, Function<KnnIndexBuilder, long[]> fill) {
        int needed = Math.min(k, map.pois().count());
        Supplier<KnnIndex> build = () -> {
            // Rounded up to a multiple of ten, so that raising k step by step does not rebuild the index each time.
            int roomy = Math.max(DEFAULT_CAPACITY, Math.min(map.pois().count(), (needed + 9) / 10 * 10));
            int capacity = fits(solver.limits(), map, roomy) ? roomy : Math.max(1, needed);
            if (!fits(solver.limits(), map, capacity)) {
                throw new InputException(tooLarge(solver, map, capacity));
            }
            return new KnnIndex(map, capacity, fill.apply(new KnnIndexBuilder(map, capacity)));
        };
        KnnIndex index = solver.index(map, KnnIndex.class, construction, build);
        index.outgrown = index.capacity < needed;
        return index.outgrown ? solver.index(map, KnnIndex.class, construction, build) : index;
    }

    /** Whether an index of the k nearest stays within the limit on memory. */
    public static boolean fits(Limits limits, RoadMap map, int k) {
        return bytesFor(map, k) <= Math.min(limits.indexBytes(), (Integer.MAX_VALUE - 8L) * Long.BYTES)
                && map.pois().slots() <= KnnLists.MOST_POIS;
    }

    static String tooLarge(Solver solver, RoadMap map, int k) {
        return "a KNN-Index for k = " + Units.number(k) + " would take " + Units.bytes(bytesFor(map, k))
                + ", and an index may take " + Units.bytes(solver.limits().indexBytes());
    }

    @Override
    public boolean catchUp(RoadMap next) {
        if (outgrown || next == map) {
            return !outgrown;
        }
        MapDiff diff = new MapDiff(map, next);
        int[] moved = diff.pois();
        if (diff.changesNetwork()
                || moved.length > 4 + next.pois().count() / POIS_PER_REPAIR
                || next.pois().slots() > KnnLists.MOST_POIS) {
            return false;
        }
        IntStream.Builder changed = IntStream.builder();
        BitSet deleted = new BitSet();
        Arrays.stream(moved).filter(map.pois()::exists).forEach(poi -> {
            deleted.set(poi);
            updater.delete(map, poi, deleted, changed);
        });
        Arrays.stream(moved).filter(next.pois()::exists).forEach(poi -> updater.insert(next, poi, changed));
        lastChanged = changed.build().toArray();
        map = next;
        return true;
    }

    /** Fills two arrays of one length with a vertex's nearest POIs and their distances; returns how many there are. */
    public int nearest(int vertex, int[] pois, long[] lengthsMm) {
        if (Math.min(pois.length, map.pois().count()) > capacity) {
            throw new IllegalArgumentException("the index holds " + capacity + " for each vertex");
        }
        int count = 0;
        for (int most = Math.min(capacity, pois.length);
                count < most && entry(vertex, count) != KnnLists.NONE;
                count++) {
            pois[count] = KnnLists.poi(entry(vertex, count));
            lengthsMm[count] = KnnLists.lengthMm(entry(vertex, count));
        }
        return count;
    }

    /** The greatest k that the lists can answer. */
    public int capacity() {
        return capacity;
    }

    public long bytes() {
        return bytesFor(map, capacity);
    }

    /** The vertices whose lists the last repair changed, in the order in which it came to them. */
    public int[] lastChanged() {
        return lastChanged.clone();
    }

    /** A copy of the beginning of a vertex's list, which later repairs leave alone. */
    long[] list(int vertex, int count) {
        return Arrays.copyOfRange(lists, vertex * capacity, vertex * capacity + count);
    }

    long entry(int vertex, int rank) {
        return lists[vertex * capacity + rank];
    }

    /** The POI's distance if it is in the vertex's list, and else {@link BnGraph#FAR}. */
    long distanceMm(int vertex, int poi) {
        int position = KnnLists.find(lists, vertex * capacity, capacity, poi);
        return position < 0 ? BnGraph.FAR : KnnLists.lengthMm(lists[position]);
    }

    private static long bytesFor(RoadMap map, int k) {
        return (long) Long.BYTES * k * map.network().vertexCount();
    }
}
