package org.waylight.engine.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/** Each road's safety level, from 1 (least safe) to {@link #levels}, and where the levels came from. Immutable. */
public final class Safety {
    public static final int MAX_LEVELS = 15;

    /** Where the levels came from. Whatever shows them to users should say so. */
    public enum Source {
        INCIDENTS,
        GIVEN,
        MODELLED,
        NONE
    }

    private final int levels;
    private final byte[] byRoad;
    private final BitSet painted;
    private final Source source;
    private final Scoring scoring;

    private Safety(int levels, byte[] byRoad, BitSet painted, Source source, Scoring scoring) {
        this.levels = levels;
        this.byRoad = byRoad;
        this.painted = painted;
        this.source = source;
        this.scoring = scoring;
    }

    public static Safety of(int levels, int[] levelOfRoad, Source source, Scoring scoring) {
        if (levels < 1 || levels > MAX_LEVELS) {
            throw new InputException("levels must be from 1 to " + MAX_LEVELS + ", not " + levels);
        }
        byte[] byRoad = new byte[levelOfRoad.length];
        for (int road = 0; road < byRoad.length; road++) {
            byRoad[road] = (byte) requireLevel(levelOfRoad[road], levels);
        }
        return new Safety(levels, byRoad, new BitSet(), source, scoring);
    }

    public int levels() {
        return levels;
    }

    public int level(int road) {
        return byRoad[road];
    }

    public Source source() {
        return source;
    }

    /** The settings with which the map was scored. Only {@link Source#INCIDENTS} uses all of them. */
    public Scoring scoring() {
        return scoring;
    }

    /** Whether the level was set by an edit. Such a level is kept when the map is scored again. */
    public boolean isPainted(int road) {
        return painted.get(road);
    }

    /** A version in which some roads have levels set by hand. A road may be one past the last. */
    public Safety painted(int[] roads, IntUnaryOperator levelOfRoad) {
        byte[] changed = Arrays.copyOf(
                byRoad, Math.max(byRoad.length, Arrays.stream(roads).max().orElse(0) + 1));
        BitSet marks = (BitSet) painted.clone();
        for (int road : roads) {
            changed[road] = (byte) requireLevel(levelOfRoad.applyAsInt(road), levels);
            marks.set(road);
        }
        return new Safety(levels, changed, marks, source, scoring);
    }

    /** A path's exposure: its millimetres on level 1, on level 2, and so on. */
    public long[] exposureMm(List<Leg> path) {
        long[] exposure = new long[levels];
        for (Leg leg : path) {
            exposure[level(leg.road()) - 1] += leg.lengthMm();
        }
        return exposure;
    }

    /** One sentence for users on what the levels mean. */
    public String description() {
        return switch (source) {
            case INCIDENTS ->
                "Scored from recorded incidents within " + Units.distance(scoring.radiusMetres()) + " of each road"
                        + (scoring.hours() == Scoring.Hours.ALL
                                ? "."
                                : ", by " + scoring.hours().name().toLowerCase(Locale.ROOT) + ".");
            case GIVEN -> "Levels as given in the file.";
            case MODELLED -> "Modelled from road class and speed limit, not from incidents.";
            case NONE -> "No safety data, so every road counts the same.";
        };
    }

    /** The levels themselves, by road. The caller must not change them. */
    byte[] column() {
        return byRoad;
    }

    public static int requireLevel(int level, int levels) {
        if (level < 1 || level > levels) {
            throw new InputException("safety must be from 1 to " + levels + ", not " + level);
        }
        return level;
    }
}
