package org.waylight.engine.trace;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Something that holds at every step of a correct run. An algorithm says which of these apply to it. */
public enum Check {
    /** Within one search, no path is settled with a lower key than the one before. */
    KEYS_NEVER_FALL("keys", "Keys never fall"),
    /** A path is extended only after it has been settled. */
    PARENT_SETTLED_FIRST("parents", "A parent is settled first"),
    /** Within one search, no junction is settled a second time. */
    SETTLED_ONCE("once", "Nothing is settled twice"),
    /** The amount that is recorded for a path is what its roads add up to. */
    COST_MATCHES_PATH("costs", "A label's cost is its path's"),
    /** No estimate is greater than the cost that is really left. */
    BOUND_NEVER_OVERESTIMATES("bounds", "A bound never overestimates"),
    /** No path is refused for a dearer one, and each junction is settled by its cheapest. */
    NO_BETTER_PATH_MISSED("relaxed", "No better path is missed"),
    /** A result has left the queue before it is given. */
    RESULT_SETTLED_FIRST("results", "A result is settled first");

    /** Those of a search that keeps one label for each junction and stops at its goals, as Dijkstra's does. */
    public static final Set<Check> OF_DIJKSTRA =
            Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.of(BOUND_NEVER_OVERESTIMATES)));

    /** Those of A* with a consistent heuristic, which are all. */
    public static final Set<Check> OF_A_STAR = Collections.unmodifiableSet(EnumSet.allOf(Check.class));

    private final String id;
    private final String title;

    Check(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** Its name in trace files and in replies. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
