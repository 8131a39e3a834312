package org.waylight.engine.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a trace holds besides its rows of events. Few events have any of it, or few algorithms, so it takes no column.
 * A {@link Tracer} fills it and hands it to its {@link Trace}.
 */
final class Annotations {
    final NavigableMap<Integer, Note> notes = new TreeMap<>();

    /** The steps whose notes start a new search. */
    final NavigableSet<Integer> searchStarts = new TreeSet<>();

    final List<Integer> reports = new ArrayList<>();
    final List<int[]> shortcuts = new ArrayList<>();
    final Map<String, Watch> watches = new LinkedHashMap<>();

    /** For some lines, why a path is given up there. */
    final Map<Integer, String> reasons = new HashMap<>();

    final List<Integer> answerPaths = new ArrayList<>();
    TraceStyle style = TraceStyle.PLAIN;
    Optional<Listing> listing = Optional.empty();
    boolean isTruncated;
    boolean hasEstimates;

    /** By step, and NaN for a path whose key follows from its row. */
    private double[] keys = {};

    private @Nullable String[] names = {};

    void setKey(int step, double key) {
        if (step >= keys.length) {
            int known = keys.length;
            keys = Arrays.copyOf(keys, 2 * step + 64);
            Arrays.fill(keys, known, keys.length, Double.NaN);
        }
        keys[step] = key;
    }

    double key(int step) {
        return step < keys.length ? keys[step] : Double.NaN;
    }

    void setName(int step, String name) {
        if (step >= names.length) {
            names = Arrays.copyOf(names, 2 * step + 64);
        }
        names[step] = name;
    }

    Optional<String> name(int step) {
        return step < names.length ? Optional.ofNullable(names[step]) : Optional.empty();
    }
}
