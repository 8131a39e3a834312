package org.waylight.engine.map;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The time to drive a road as a function of the time of day: piecewise linear between its breakpoints, and wrapping at
 * midnight.
 *
 * <p>It always has the FIFO property, that leaving later never means arriving sooner, which time-dependent searches
 * rely on. Where the given points would break it, the driver is taken to wait for the better moment. Reading a time
 * takes O(log p) for p breakpoints.
 */
public final class TravelTimeProfile {
    /** Stands for a time that is not known. */
    public static final TravelTimeProfile NONE = new TravelTimeProfile(new double[0], new double[0], false);

    public static final double MOST_SECONDS = 1e7;

    private static final int DAY = TimeOfDay.DAY;
    private static final double ROUNDING = 1e-6;

    /** The breakpoints, as seconds of the day in increasing order. */
    private final double[] clocks;

    /** The travel time at each breakpoint. */
    private final double[] seconds;

    private final boolean repaired;

    private TravelTimeProfile(double[] clocks, double[] seconds, boolean repaired) {
        this.clocks = clocks;
        this.seconds = seconds;
        this.repaired = repaired;
    }

    /**
     * Takes travel times in seconds, keyed by the second of the day. A point at 86,400 stands for 0, unless there is
     * one at 0.
     */
    public static TravelTimeProfile of(SortedMap<Double, Double> points) {
        SortedMap<Double, Double> inDay = new TreeMap<>();
        points.forEach((clock, time) -> {
            if (!(clock >= 0 && clock <= DAY && time >= 0 && time <= MOST_SECONDS)) {
                throw new InputException("expected a second of the day from 0 to 86,400, and a time from 0 to "
                        + Units.number(MOST_SECONDS) + " s");
            }
            inDay.putIfAbsent(clock % DAY + 0.0, time);
        });
        TravelTimeProfile given = unchecked(inDay, false);
        boolean isFifo = IntStream.range(0, given.size())
                .allMatch(i -> given.arrivalAtPoint(i) <= given.arrivalAtPoint(i + 1) + ROUNDING);
        return inDay.isEmpty() ? NONE : isFifo ? given : given.withWaiting();
    }

    public boolean isKnown() {
        return clocks.length > 0;
    }

    /** Whether the points given broke FIFO. */
    public boolean wasRepaired() {
        return repaired;
    }

    /** The number of breakpoints. */
    public int size() {
        return clocks.length;
    }

    /** The second of the day at which a breakpoint lies. */
    public double clock(int point) {
        return clocks[point];
    }

    double seconds(int point) {
        return seconds[point];
    }

    public SortedMap<Double, Double> points() {
        SortedMap<Double, Double> points = new TreeMap<>();
        IntStream.range(0, size()).forEach(point -> points.put(clocks[point], seconds[point]));
        return points;
    }

    /** The travel time when entering the road at a moment, which may be on any later day. */
    public double at(double second) {
        double clock = second < DAY ? second : second - DAY * Math.floor(second / DAY);
        int found = Arrays.binarySearch(clocks, clock);
        if (found >= 0) {
            return seconds[found];
        }
        int next = -found - 1;
        int before = next == 0 ? size() - 1 : next - 1;
        double from = clocks[before] - (next == 0 ? DAY : 0);
        double to = next == size() ? clocks[0] + DAY : clocks[next];
        return seconds[before] + (seconds[next == size() ? 0 : next] - seconds[before]) * (clock - from) / (to - from);
    }

    public double least() {
        return Arrays.stream(seconds).min().orElseThrow();
    }

    /**
     * The travel time in light traffic: the 20th percentile of the breakpoints. It is not the minimum, since measured
     * data often has a single reading far below the rest.
     */
    public double freeFlowSeconds() {
        return Arrays.stream(seconds).sorted().toArray()[size() / 5];
    }

    public double most() {
        return Arrays.stream(seconds).max().orElseThrow();
    }

    /** This profile with every travel time multiplied by a factor. */
    public TravelTimeProfile times(double factor) {
        SortedMap<Double, Double> points = points();
        points.replaceAll((clock, time) -> Math.min(MOST_SECONDS, time * factor));
        return of(points);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TravelTimeProfile that
                && Arrays.equals(clocks, that.clocks)
                && Arrays.equals(seconds, that.seconds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(seconds);
    }

    private static TravelTimeProfile unchecked(SortedMap<Double, Double> points, boolean repaired) {
        return new TravelTimeProfile(
                points.keySet().stream().mapToDouble(clock -> clock).toArray(),
                points.values().stream().mapToDouble(time -> time).toArray(),
                repaired);
    }

    /** The moment of a breakpoint, where indices past the last continue into the following days. */
    private double clockOfPoint(int point) {
        return clocks[point % size()] + (double) DAY * Math.floorDiv(point, size());
    }

    private double arrivalAtPoint(int point) {
        return clockOfPoint(point) + seconds[point % size()];
    }

    /**
     * Restores FIFO. It sweeps backward through the day, and lowers each arrival to the soonest arrival of any later
     * departure. A breakpoint is added where waiting begins to pay. Looking one day ahead is enough, since the profile
     * repeats.
     */
    private TravelTimeProfile withWaiting() {
        SortedMap<Double, Double> points = new TreeMap<>();
        double soonest = IntStream.range(size(), 2 * size())
                .mapToDouble(this::arrivalAtPoint)
                .min()
                .orElseThrow();
        for (int point = size() - 1; point >= 0; point--) {
            double arrival = arrivalAtPoint(point);
            double nextArrival = arrivalAtPoint(point + 1);
            if (arrival < soonest && nextArrival > soonest) {
                double waitFrom = clocks[point]
                        + (clockOfPoint(point + 1) - clocks[point]) * (soonest - arrival) / (nextArrival - arrival);
                points.put(waitFrom % DAY, soonest - waitFrom);
            }
            soonest = Math.min(soonest, arrival);
            points.put(clocks[point], soonest - clocks[point]);
        }
        return unchecked(points, true);
    }
}
