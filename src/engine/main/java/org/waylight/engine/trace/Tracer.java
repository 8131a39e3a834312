package org.waylight.engine.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.Units;

/**
 * Records the events of a search. A search asks {@link #isOn} once and skips every call if it is off, so an untraced
 * search pays one branch for each event.
 *
 * <p>A path is known by the step of its {@link EventKind#QUEUE} event, and is its parent path plus one leg. A search
 * can have millions of events, so each is one row of eight ints in a single array, and not an object. Past its capacity
 * the tracer keeps only results, and the trace says that it is truncated.
 */
public final class Tracer {
    public static final int DEFAULT_CAPACITY = 2_000_000;

    /** Stands for no step, no parent and no rule. */
    public static final int NONE = -1;

    public static final Tracer OFF = new Tracer(0);

    /** The first column of a row. From its low byte up: the kind, the line, the rule plus one, and the worst level. */
    static final int META = 0;

    /**
     * The road of the path's last leg, whose offsets are in the next two columns. At a junction it is {@link #NONE} and
     * they hold vertices. Off the roads it is {@link #OFF_ROAD} and they hold x and y as floats. After {@link #via},
     * {@link #FROM} holds the complement of an index into {@link #shortcuts}.
     */
    static final int ROAD = 1;

    static final int FROM = 2;
    static final int TO = 3;

    /** For a new path, the step that queued its parent. For one that leaves the queue, the step that queued it. */
    static final int PARENT = 4;

    /** For a queued path, the step at which it left the queue; {@link Integer#MAX_VALUE} if it never did. */
    static final int DEQUEUED_AT = 5;

    /** The path's length in metres, or whatever else the search minimises, as a float. */
    static final int AMOUNT = 6;

    /**
     * The path's group if it is {@link #GROUPED}. Otherwise a float: its metres on its worst level if it has one, or
     * else the heuristic's estimate at its end.
     */
    static final int DETAIL = 7;

    static final int ROW_SIZE = 8;

    /** Stands in for the road of a path that ends on open ground. */
    static final int OFF_ROAD = -2;

    /** The bit of {@link #META}, just above the kind, that says that the path has a group. */
    static final int GROUPED = 0x80;

    static final int LINE_SHIFT = 8;
    static final int RULE_SHIFT = 16;
    static final int LEVEL_SHIFT = 24;

    private final int capacity;
    private final Map<Integer, Note> notes = new HashMap<>();
    private final List<int[]> shortcuts = new ArrayList<>();
    private int[] rows = new int[0];
    private int size;
    private boolean truncated;
    private TraceStyle style = TraceStyle.PLAIN;
    private boolean hasEstimates;

    private Tracer(int capacity) {
        this.capacity = capacity;
    }

    public static Tracer recording() {
        return recording(DEFAULT_CAPACITY);
    }

    public static Tracer recording(int capacity) {
        return new Tracer(capacity);
    }

    public boolean isOn() {
        return capacity > 0;
    }

    /**
     * Records a new path, queued or pruned, and returns its step.
     *
     * @param leg its last leg; see {@link #spot} for a path that has not moved
     */
    public int path(EventKind kind, int line, int rule, int parent, Leg leg, long lengthMm) {
        if (isFull()) {
            return NONE;
        }
        int at = append(kind, line, rule, parent);
        rows[at + ROAD] = leg.road();
        rows[at + FROM] = leg.fromMm();
        rows[at + TO] = leg.toMm();
        rows[at + AMOUNT] = Float.floatToRawIntBits((float) Units.metres(lengthMm));
        return size - 1;
    }

    /** Adds to a recorded path its least safe level, and its length on that level. */
    public void worst(int step, int level, long lengthMm) {
        if (step != NONE) {
            rows[step * ROW_SIZE + META] |= level << LEVEL_SHIFT;
            rows[step * ROW_SIZE + DETAIL] = Float.floatToRawIntBits((float) Units.metres(lengthMm));
        }
    }

    /**
     * Gives the arcs of the shortcut by which a path came from its parent. Its leg must have been a {@link #spot}. The
     * array is not copied.
     */
    public void via(int step, int[] arcs) {
        if (step != NONE) {
            rows[step * ROW_SIZE + FROM] = ~shortcuts.size();
            shortcuts.add(arcs);
        }
    }

    /** Adds to a recorded path the estimate of what is left, in the unit of its length. */
    public void estimate(int step, long leftMm) {
        if (step != NONE) {
            rows[step * ROW_SIZE + DETAIL] = Float.floatToRawIntBits((float) Units.metres(leftMm));
            hasEstimates |= leftMm > 0;
        }
    }

    /** Says how the whole trace is to be shown. */
    public void style(TraceStyle chosen) {
        if (isOn()) {
            style = chosen;
        }
    }

    /** Puts a path into a group, such as a cell, whose paths are drawn in one colour. It has no worst level then. */
    public void group(int step, int group) {
        if (step != NONE) {
            rows[step * ROW_SIZE + META] |= GROUPED;
            rows[step * ROW_SIZE + DETAIL] = group;
        }
    }

    /** Records that a queued path was settled or dropped. */
    public void dequeue(EventKind kind, int line, int rule, int queued) {
        if (queued == NONE || isFull()) {
            return;
        }
        int at = append(kind, line, rule, queued);
        int source = queued * ROW_SIZE;
        rows[at + META] |= rows[source + META] & (0xFF << LEVEL_SHIFT | GROUPED);
        System.arraycopy(rows, source + ROAD, rows, at + ROAD, 3);
        System.arraycopy(rows, source + AMOUNT, rows, at + AMOUNT, 2);
        rows[source + DEQUEUED_AT] = size - 1;
    }

    /** Records a step in building an index. Each line of the pseudo-code is a group, and so has a colour of its own. */
    public void link(int line, int fromVertex, int toVertex, long lengthMm) {
        if (isOn()) {
            group(path(EventKind.LINK, line, NONE, NONE, new Leg(NONE, fromVertex, toVertex), lengthMm), line - 1);
        }
    }

    /** Records a result, even if the trace is full. */
    public void report(int line, Location place, long lengthMm) {
        if (isOn()) {
            Leg spot = spot(place);
            int at = append(EventKind.REPORT, line, NONE, NONE);
            rows[at + ROAD] = spot.road();
            rows[at + FROM] = spot.fromMm();
            rows[at + TO] = spot.toMm();
            rows[at + AMOUNT] = Float.floatToRawIntBits((float) Units.metres(lengthMm));
        }
    }

    public void note(int line, Note note) {
        if (isOn() && !isFull()) {
            append(EventKind.NOTE, line, NONE, NONE);
            notes.put(size - 1, note);
        }
    }

    /** A leg that stands still. At a junction its road is -1 and both offsets hold the vertex. */
    public static Leg spot(Location place) {
        return place.isVertex()
                ? new Leg(NONE, place.vertex(), place.vertex())
                : new Leg(place.road(), place.offsetMm(), place.offsetMm());
    }

    /**
     * A leg that stands still at a point off the roads. Its coordinates are kept as floats, which is enough for
     * drawing.
     */
    public static Leg spot(Point point) {
        return new Leg(
                OFF_ROAD, Float.floatToRawIntBits((float) point.x()), Float.floatToRawIntBits((float) point.y()));
    }

    /** The trace of a search that has ended. */
    public Trace finish() {
        return new Trace(rows, size, Map.copyOf(notes), List.copyOf(shortcuts), truncated, style, hasEstimates);
    }

    private boolean isFull() {
        if (size >= capacity) {
            truncated = true;
        }
        return truncated;
    }

    private int append(EventKind kind, int line, int rule, int parent) {
        int at = size++ * ROW_SIZE;
        if (at == rows.length) {
            rows = Arrays.copyOf(rows, ROW_SIZE * Math.max(size + 1023, Math.min(capacity, 2 * size)));
        }
        rows[at + META] = kind.code() | line << LINE_SHIFT | (rule + 1) << RULE_SHIFT;
        rows[at + PARENT] = parent;
        rows[at + DEQUEUED_AT] = Integer.MAX_VALUE;
        return at;
    }
}
