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
    private final BitSet noData;
    private final Source source;
    private final Scoring scoring;

    private Safety(int levels, byte[] byRoad, BitSet painted, BitSet noData, Source source, Scoring scoring) {
        this.noData = noData;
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
        return ofColumn(levels, byRoad, source, scoring);
    }

    /** From what {@link #column} gave. */
    static Safety ofColumn(int levels, byte[] byRoad, Source source, Scoring scoring) {
        return new Safety(levels, byRoad, new BitSet(), new BitSet(), source, scoring);
    }

    /** A version in which these roads are marked as lying outside the area that the incidents cover. */
    public Safety withNoData(BitSet roads) {
        return new Safety(levels, byRoad, painted, (BitSet) roads.clone(), source, scoring);
    }

    /** Whether the road's level stands for no data: it lies outside the incidents' area, and was not set by hand. */
    public boolean hasNoData(int road) {
        return noData.get(road) && !painted.get(road);
    }

    /** Whether any road {@link #hasNoData has no data}. */
    public boolean hasGaps() {
        return noData.stream().anyMatch(this::hasNoData);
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

    /** The settings with which the map was scored. Which of them count depends on the {@link #source}. */
    public Scoring scoring() {
        return scoring;
    }

    /** Whether the levels come from the model of a safe walk. */
    public boolean isWalkModel() {
        return source == Source.MODELLED && scoring.model() == Scoring.Model.WALK;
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
        return new Safety(levels, changed, marks, noData, source, scoring);
    }

    /** A path's exposure: its millimetres on level 1, on level 2, and so on. */
    public long[] exposureMm(List<Leg> path) {
        long[] exposure = new long[levels];
        for (Leg leg : path) {
            exposure[level(leg.road()) - 1] += leg.lengthMm();
        }
        return exposure;
    }

    /** The millimetres of a path on roads that {@link #hasNoData have no data}. */
    public long noDataMm(List<Leg> path) {
        return path.stream()
                .filter(leg -> hasNoData(leg.road()))
                .mapToLong(Leg::lengthMm)
                .sum();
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
            case MODELLED ->
                isWalkModel()
                        ? "Modelled for a walk " + (scoring.walk().afterDark() ? "after dark" : "by day")
                                + (scoring.walk().avoidSteps() ? " that avoids steps" : "")
                                + ", from the map’s tags and not from incidents."
                        : "Modelled from road class and speed limit, not from incidents.";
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
