package org.waylight.engine.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.RoadMap;

/** What a search found, and the work that it took. */
public final class Answer {
    private final RoadMap map;
    private final Query query;
    private final List<Result> results;
    private final long settled;
    private final long[] pruned;
    private final Map<String, Long> counters;
    private final List<Object> findings;
    private final long nanos;
    private final boolean complete;
    private final @Nullable String remark;

    Answer(Search search, long nanos, boolean complete, @Nullable String remark) {
        map = search.map();
        query = search.query();
        results = search.results();
        settled = search.settledCount();
        pruned = search.prunedCounts();
        counters = search.counters();
        findings = search.findings();
        this.nanos = nanos;
        this.complete = complete;
        this.remark = remark;
    }

    private Answer(Answer original, Query query, List<Object> findings) {
        map = original.map;
        this.query = query;
        results = original.results;
        settled = original.settled;
        pruned = original.pruned;
        counters = original.counters;
        this.findings = findings;
        nanos = original.nanos;
        complete = original.complete;
        remark = original.remark;
    }

    /** The same with another finding in the place of the one of its class, as when the user picks an alternative. */
    public Answer with(Object finding) {
        return new Answer(this, query, prepended(finding, findings));
    }

    /**
     * The same run as the answer to another query, with one finding in the place of all; see {@link Question#restated}.
     */
    public Answer restated(Query other, Object finding) {
        return new Answer(this, other, List.of(finding));
    }

    /** The version of the map that was searched; the results' indices point into it. */
    public RoadMap map() {
        return map;
    }

    public Query query() {
        return query;
    }

    public Question question() {
        return query.question();
    }

    /** What the run minimised. */
    public Objective objective() {
        return question().objectiveOf(query);
    }

    /** The places that were found, best first. */
    public List<Result> results() {
        return results;
    }

    /** How many paths were taken from a queue and accepted. */
    public long settled() {
        return settled;
    }

    public long pruned(PruningRule rule) {
        return pruned[rule.number()];
    }

    /** What was found besides POIs, if it is of this class. */
    public <T> Optional<T> finding(Class<T> type) {
        return firstOf(type, findings);
    }

    /** The algorithm's own counters, by name. */
    public Map<String, Long> counters() {
        return Collections.unmodifiableMap(counters);
    }

    /** The time of the search, without that of building or repairing an index. */
    public long nanos() {
        return nanos;
    }

    /** False if the search stopped at a limit. The results that it has are still the first of the true answer. */
    public boolean isComplete() {
        return complete;
    }

    /** Why there are fewer results than were asked for, and what would help; or how they were found. */
    public Optional<String> remark() {
        return Optional.ofNullable(remark);
    }

    static <T> Optional<T> firstOf(Class<T> type, List<Object> findings) {
        for (Object finding : findings) {
            if (type.isInstance(finding)) {
                return Optional.of(type.cast(finding));
            }
        }
        return Optional.empty();
    }

    static List<Object> prepended(Object finding, List<Object> earlier) {
        List<Object> all = new ArrayList<>(earlier);
        all.add(0, finding);
        return all;
    }
}
