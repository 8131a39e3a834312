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
 * Takes a search's events. A search asks {@link #isOn} once and skips every call if it is not, so an untraced search
 * pays one branch for each event.
 *
 * <p>A path is known by the step of its {@link EventKind#QUEUE} event, and is its parent plus one leg. Past its
 * capacity the tracer keeps only results, and the trace says that it is cut.
 */
public final class Tracer {
    public static final int DEFAULT_CAPACITY = 2_000_000;

    /** Stands for no step, no parent and no rule. */
    public static final int NONE = -1;

    public static final Tracer OFF = new Tracer(0);

    // One row of eight ints for each event: 32 bytes.
    static final int META = 0;
    static final int ROAD = 1;
    static final int FROM = 2;
    static final int TO = 3;
    static final int LINK = 4;
    static final int LEFT_QUEUE = 5;
    static final int METRES = 6;
    static final int WORST_METRES = 7;
    static final int ROW = 8;
    /** In place of a road. */
    static final int OFF_ROAD = -2;
    /** A bit of {@link #META}, above the kind. */
    static final int GROUPED = 0x80;

    private final int capacity;
    private final Map<Integer, Note> notes = new HashMap<>();
    private final List<int[]> shortcuts = new ArrayList<>();
    private int[] rows = new int[0];
    private int size;
    private boolean cut;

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
        rows[at + METRES] = Float.floatToRawIntBits((float) Units.metres(lengthMm));
        return size - 1;
    }

    /** Adds to a path its least safe level, and its length on that level. */
    public void worst(int step, int level, long lengthMm) {
        if (step != NONE) {
            rows[step * ROW + META] |= level << 24;
            rows[step * ROW + WORST_METRES] = Float.floatToRawIntBits((float) Units.metres(lengthMm));
        }
    }

    /** Gives the roads by which a path with a {@link #spot} for its leg came from its parent. The array is kept. */
    public void via(int step, int[] arcs) {
        if (step != NONE) {
            rows[step * ROW + FROM] = ~shortcuts.size();
            shortcuts.add(arcs);
        }
    }

    /** Puts a path into a group, such as a cell, whose paths are drawn in one colour. It has no worst level then. */
    public void group(int step, int group) {
        if (step != NONE) {
            rows[step * ROW + META] |= GROUPED;
            rows[step * ROW + WORST_METRES] = group;
        }
    }

    /** Records that a queued path was settled or dropped. */
    public void dequeue(EventKind kind, int line, int rule, int queued) {
        if (queued == NONE || isFull()) {
            return;
        }
        int at = append(kind, line, rule, queued);
        int source = queued * ROW;
        rows[at + META] |= rows[source + META] & (0xFF000000 | GROUPED);
        System.arraycopy(rows, source + ROAD, rows, at + ROAD, 3);
        System.arraycopy(rows, source + METRES, rows, at + METRES, 2);
        rows[source + LEFT_QUEUE] = size - 1;
    }

    public void link(int line, int fromVertex, int toVertex, long lengthMm) {
        if (isOn()) {
            group(path(EventKind.LINK, line, NONE, NONE, new Leg(NONE, fromVertex, toVertex), lengthMm), line - 1);
        }
    }

    public void report(int line, Location place, long lengthMm) {
        if (isOn()) {
            Leg spot = spot(place);
            int at = append(EventKind.REPORT, line, NONE, NONE);
            rows[at + ROAD] = spot.road();
            rows[at + FROM] = spot.fromMm();
            rows[at + TO] = spot.toMm();
            rows[at + METRES] = Float.floatToRawIntBits((float) Units.metres(lengthMm));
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

    /** The same for a point off the roads, which is kept only as exactly as it is drawn. */
    public static Leg spot(Point point) {
        return new Leg(
                OFF_ROAD, Float.floatToRawIntBits((float) point.x()), Float.floatToRawIntBits((float) point.y()));
    }

    /** The trace of a search that has ended. */
    public Trace finish() {
        return new Trace(rows, size, Map.copyOf(notes), List.copyOf(shortcuts), cut);
    }

    private boolean isFull() {
        if (size >= capacity) {
            cut = true;
        }
        return cut;
    }

    private int append(EventKind kind, int line, int rule, int link) {
        int at = size++ * ROW;
        if (at == rows.length) {
            rows = Arrays.copyOf(rows, ROW * Math.max(size + 1023, Math.min(capacity, 2 * size)));
        }
        rows[at + META] = kind.code() | line << 8 | (rule + 1) << 16;
        rows[at + LINK] = link;
        rows[at + LEFT_QUEUE] = Integer.MAX_VALUE;
        return at;
    }
}
