package org.waylight.engine.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.map.Units;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Tracer;

/** One run of an algorithm: what it reads, where it reports, and what stops it. */
public final class Search {
    private static final int STEPS_BETWEEN_CHECKS = 4096;

    /** Shared by all searches that have pruned nothing, and never written to. */
    private static final long[] NONE_PRUNED = new long[PruningRule.MAX_NUMBER + 1];

    private final Solver solver;
    private final RoadMap map;
    private final Query query;
    private final Tracer tracer;
    private final Limits limits;
    private @Nullable Consumer<Result> listener;

    /** An immutable list until the first {@link #report}, so that a lookup in an index allocates no other. */
    private List<Result> results = List.of();

    private long[] pruned = NONE_PRUNED;
    private long startNanos = System.nanoTime();
    private long settled;
    private Map<String, Long> counters = Map.of();
    private @Nullable String remark;
    private List<Object> findings = List.of();

    /** Unwinds a search that has reached a limit. */
    public static final class LimitReached extends RuntimeException {
        private static final long serialVersionUID = 1;

        LimitReached(String limit) {
            super(
                    "The search stopped at its limit of " + limit
                            + ", so results may be missing. Ask for fewer places or a shorter "
                            + "distance, turn every pruning rule on, or choose another algorithm.",
                    null,
                    false,
                    false);
        }
    }

    Search(Solver solver, RoadMap map, Query query, Tracer tracer, Limits limits) {
        this.solver = solver;
        this.map = map;
        this.query = query;
        this.tracer = tracer;
        this.limits = limits;
    }

    /** Ends long work whose thread has been interrupted. */
    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    public RoadMap map() {
        return map;
    }

    public Query query() {
        return query;
    }

    public Tracer tracer() {
        return tracer;
    }

    /** How many results there can be at most: k, or all the POIs if they are fewer. */
    public int wanted() {
        return Math.min((int) query.amount(Question.K), map.pois().count());
    }

    /** The solver's one object of a class, for arrays that should outlive the query. */
    public <T> T scratch(Class<T> type, Supplier<T> create) {
        return solver.scratch(type, create);
    }

    /** See {@link Solver#index}. Its time does not count as the search's. */
    public <T extends MapIndex> T index(Class<T> type, Object variant, Supplier<T> build) {
        return untimed(() -> solver.index(map, type, variant, build));
    }

    /** Gets or builds an index, or part of one, whose time does not count as the search's. */
    public <T> T untimed(Supplier<T> building) {
        long before = System.nanoTime();
        T built = building.get();
        startNanos += System.nanoTime() - before;
        return built;
    }

    public Solver solver() {
        return solver;
    }

    /** Sets a counter of the algorithm's own. */
    public void count(String name, long value) {
        counters = new TreeMap<>(counters);
        counters.put(name, value);
    }

    /** Gives something that was found besides POIs, such as a route. It hides any earlier finding of its class. */
    public void conclude(Object found) {
        findings = Answer.prepended(found, findings);
    }

    public <T> Optional<T> finding(Class<T> type) {
        return Answer.firstOf(type, findings);
    }

    /** The newest first. */
    List<Object> findings() {
        return findings;
    }

    /** Tells the user something about how the answer was found. */
    public void remark(String sentence) {
        remark = sentence;
    }

    Map<String, Long> counters() {
        return counters;
    }

    Optional<String> remark() {
        return Optional.ofNullable(remark);
    }

    /** Counts a settled path, and now and then ends the search if it is cancelled or out of time. */
    public void countSettled() {
        if (++settled % STEPS_BETWEEN_CHECKS == 0) {
            stopIfCancelled();
            if (elapsedNanos() > limits.time().toNanos()) {
                throw new LimitReached(Units.number(limits.time().toMillis() / 1000.0) + " s");
            }
        }
    }

    /** Counts paths that were read from an index all at once. */
    public void countRead(int paths) {
        settled += paths;
    }

    public void countPruned(PruningRule rule) {
        if (pruned == NONE_PRUNED) {
            pruned = new long[NONE_PRUNED.length];
        }
        pruned[rule.number()]++;
    }

    /** Ends the search if it holds too many paths. */
    public void checkLabels(int held) {
        if (held > limits.labels()) {
            throw new LimitReached(Units.count(limits.labels(), "path"));
        }
    }

    public void report(int line, Result result) {
        if (!(results instanceof ArrayList)) {
            results = new ArrayList<>(results);
        }
        results.add(result);
        if (listener != null) {
            listener.accept(result);
        }
        if (tracer.isOn()) {
            tracer.report(line, map.pois().get(result.poi()).location(), Units.millimetres(result.amount()));
        }
    }

    /** Whether {@link #reportAll} may be used: nothing has been reported, and nobody watches the results come. */
    public boolean takesAllAtOnce() {
        return listener == null && !tracer.isOn() && results.isEmpty();
    }

    /** Reports every result at once. The answer keeps the list itself, which must therefore be immutable. */
    public void reportAll(List<Result> all) {
        results = all;
    }

    void listen(Consumer<Result> onResult) {
        listener = onResult;
    }

    /** Says in the trace that a new search begins. */
    public void startOver(int line, Supplier<String> text) {
        if (tracer.isOn()) {
            tracer.note(line, new Note(text.get(), true, new BitSet()));
        }
    }

    /** For work on the side: the same map and query, with no trace, and counters and a clock of its own. */
    public Search aside() {
        return solver.aside(map, query);
    }

    /**
     * Lets code that may never stop carry this search on, as a copy on a solver that is {@link Solver#lend lent} to it.
     * If it returns, this search takes over all that the copy has found. If it throws, this search stays as it was.
     */
    public <T> T inIsolation(Function<Search, T> work) {
        return solver.lend(lent -> {
            Search copy = new Search(lent, map, query, tracer, limits);
            copy.takeStateOf(this);
            T outcome = work.apply(copy);
            takeStateOf(copy);
            return outcome;
        });
    }

    private void takeStateOf(Search other) {
        results = new ArrayList<>(other.results);
        pruned = other.pruned.clone();
        listener = other.listener;
        startNanos = other.startNanos;
        settled = other.settled;
        counters = other.counters;
        remark = other.remark;
        findings = other.findings;
    }

    /** Whether every result names a POI and roads that the map has. */
    public boolean isSound() {
        return results.stream()
                .allMatch(result -> map.pois().exists(result.poi())
                        && result.path().stream().allMatch(leg -> IntStream.of(leg.fromMm(), leg.toMm())
                                .allMatch(offset -> map.network().contains(Location.onRoad(leg.road(), offset)))));
    }

    public int found() {
        return results.size();
    }

    List<Result> results() {
        return results instanceof ArrayList ? Collections.unmodifiableList(results) : results;
    }

    long settledCount() {
        return settled;
    }

    long[] prunedCounts() {
        return pruned;
    }

    long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }
}
