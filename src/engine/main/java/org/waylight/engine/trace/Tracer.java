package org.waylight.engine.trace;

import java.util.Arrays;
import java.util.Optional;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Point;

/**
 * Records the events of a search. A search asks {@link #isOn} once and skips every call if it is off, so an untraced
 * search pays one branch for each event.
 *
 * <p>A path is known by the step of its {@link EventKind#QUEUE} event, and is its parent path plus one leg. A search
 * can have millions of events, so each is one row of eight ints, and not an object. The rows lie in pages, so that a
 * long trace is never copied as it grows. Past its capacity the tracer keeps only results, and the trace says that it
 * is truncated.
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
     * {@link #FROM} holds the complement of an index into the list of shortcuts.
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

    static final int PAGE_BITS = 10;
    static final int PAGE_ROWS = 1 << PAGE_BITS;

    /** The first page begins this small and doubles, since an index answers a query in a few dozen events. */
    private static final int FIRST_ROWS = 32;

    private static final double THOUSANDTH = 0.001;

    private final int capacity;
    private final Annotations annotations = new Annotations();
    private int[][] pages = new int[4][];

    /** The page of the newest row. */
    private int[] page = {};

    private int size;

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
        if (parent != NONE) {
            requireStep(parent);
        }
        return appendPath(kind, line, rule, parent, leg, lengthMm);
    }

    /** Replaces a recorded path's amount, for one that is not a whole number of thousandths. */
    public void amount(int step, double amount) {
        set(step, AMOUNT, Float.floatToRawIntBits((float) amount));
    }

    /** Adds to a recorded path its least safe level, and its length on that level. */
    public void worst(int step, int level, long lengthMm) {
        mark(step, level << LEVEL_SHIFT, bitsOf(lengthMm));
    }

    /**
     * Gives the arcs of the shortcut by which a path came from its parent. Its leg must have been a {@link #spot}. The
     * array is not copied.
     */
    public void via(int step, int[] arcs) {
        if (step != NONE) {
            set(step, FROM, ~annotations.shortcuts.size());
            annotations.shortcuts.add(arcs);
        }
    }

    /** Adds to a recorded path the estimate of what is left, A*'s h, in the unit of its length. */
    public void estimate(int step, long leftMm) {
        estimatedAmount(step, leftMm * THOUSANDTH);
    }

    /** The same in the unit of {@link #amount}. */
    public void estimatedAmount(int step, double left) {
        if (step != NONE && left != 0) {
            set(step, DETAIL, Float.floatToRawIntBits((float) left));
            annotations.hasEstimates = true;
        }
    }

    /** Gives a recorded path the key that orders it in the queue, if that is not its amount plus its estimate. */
    public void key(int step, double key) {
        if (step != NONE) {
            annotations.setKey(step, key);
        }
    }

    /** Names the end of a recorded path that lies off the roads. Ends of one name count as one node. */
    public void name(int step, String name) {
        if (step != NONE) {
            annotations.setName(step, name);
        }
    }

    /** Makes a recorded event point at another line. */
    public void moveToLine(int step, int line) {
        if (step != NONE) {
            set(step, META, (get(step, META) & ~(0xFF << LINE_SHIFT)) | line << LINE_SHIFT);
        }
    }

    /** Says that a recorded path is the answer, or one half of it, where that cannot be told from its end. */
    public void markAsAnswer(int step) {
        if (step != NONE) {
            annotations.answerPaths.add(step);
        }
    }

    /** Sets a variable for the debugger to show, from the next event on. */
    public void watch(String symbol, double value) {
        if (!isFull()) {
            watchOf(symbol).set(size, value);
        }
    }

    /** The same for a variable that is not a number. */
    public void watch(String symbol, String value) {
        if (!isFull()) {
            watchOf(symbol).set(size, value);
        }
    }

    /** Says how the whole trace is to be shown. */
    public void style(TraceStyle chosen) {
        if (isOn()) {
            annotations.style = chosen;
        }
    }

    /** Says that this run follows another listing than its algorithm's usual one. */
    public void follow(Listing listing) {
        if (isOn()) {
            annotations.listing = Optional.of(listing);
        }
    }

    /** Says why the paths that are given up on a line are, in words that end the sentence "Pruned: …". */
    public void explain(int line, String reason) {
        if (isOn()) {
            annotations.reasons.put(line, reason);
        }
    }

    /** Puts a path into a group, such as a cell, whose paths are drawn in one colour. It has no worst level then. */
    public void group(int step, int group) {
        mark(step, GROUPED, group);
    }

    /** Records that a queued path was settled or dropped. */
    public void dequeue(EventKind kind, int line, int rule, int queued) {
        if (queued == NONE || isFull()) {
            return;
        }
        requireStep(queued);
        int at = append(kind, line, rule, queued);
        int[] row = page;
        int[] source = pages[queued >> PAGE_BITS];
        int from = offsetOf(queued);
        row[at + META] |= source[from + META] & (0xFF << LEVEL_SHIFT | GROUPED);
        row[at + ROAD] = source[from + ROAD];
        row[at + FROM] = source[from + FROM];
        row[at + TO] = source[from + TO];
        row[at + AMOUNT] = source[from + AMOUNT];
        row[at + DETAIL] = source[from + DETAIL];
        source[from + DEQUEUED_AT] = Math.min(source[from + DEQUEUED_AT], size - 1);
    }

    /** Whether a recorded path is still in the queue, with another estimate than this one. */
    public boolean waitsWithOtherEstimate(int step, long leftMm) {
        return step != NONE && get(step, DEQUEUED_AT) == Integer.MAX_VALUE && get(step, DETAIL) != bitsOf(leftMm);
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
            annotations.reports.add(appendPath(EventKind.REPORT, line, NONE, NONE, spot(place), lengthMm));
        }
    }

    public void note(int line, Note note) {
        if (!isFull()) {
            append(EventKind.NOTE, line, NONE, NONE);
            annotations.notes.put(size - 1, note);
            if (note.startsOver()) {
                annotations.searchStarts.add(size - 1);
            }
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

    /** The trace of a search that has ended. It shares the rows, so it is not to be kept if more is recorded. */
    public Trace finish() {
        return new Trace(pages, size, annotations);
    }

    /** Where a step's row begins in its page. */
    static int offsetOf(int step) {
        return (step & (PAGE_ROWS - 1)) * ROW_SIZE;
    }

    private static int bitsOf(long thousandths) {
        return Float.floatToRawIntBits((float) (thousandths * THOUSANDTH));
    }

    private boolean isFull() {
        if (size < capacity) {
            return false;
        }
        annotations.isTruncated = true;
        return true;
    }

    /** A plug-in that passes a node where a step belongs hears of it here, and not from a debugger that hangs. */
    private void requireStep(int step) {
        if (step < 0 || step >= size) {
            throw new IllegalArgumentException(step + " is not a step that Tracer.path has returned");
        }
    }

    private Watch watchOf(String symbol) {
        return annotations.watches.computeIfAbsent(symbol, unused -> new Watch());
    }

    private int get(int step, int column) {
        return pages[step >> PAGE_BITS][offsetOf(step) + column];
    }

    private void set(int step, int column, int value) {
        if (step != NONE) {
            pages[step >> PAGE_BITS][offsetOf(step) + column] = value;
        }
    }

    private void mark(int step, int metaBits, int detail) {
        if (step != NONE) {
            int[] row = pages[step >> PAGE_BITS];
            row[offsetOf(step) + META] |= metaBits;
            row[offsetOf(step) + DETAIL] = detail;
        }
    }

    private int appendPath(EventKind kind, int line, int rule, int parent, Leg leg, long lengthMm) {
        int at = append(kind, line, rule, parent);
        int[] row = page;
        row[at + ROAD] = leg.road();
        row[at + FROM] = leg.fromMm();
        row[at + TO] = leg.toMm();
        row[at + AMOUNT] = bitsOf(lengthMm);
        return size - 1;
    }

    /** Adds a row to {@link #page}, and returns where it begins. */
    private int append(EventKind kind, int line, int rule, int parent) {
        int at = offsetOf(size);
        if (at == 0 || at == page.length) {
            makeRoom();
        }
        size++;
        int[] row = page;
        row[at + META] = kind.code() | (line & 0xFF) << LINE_SHIFT | ((rule + 1) & 0xFF) << RULE_SHIFT;
        row[at + PARENT] = parent;
        row[at + DEQUEUED_AT] = Integer.MAX_VALUE;
        return at;
    }

    private void makeRoom() {
        page = size < PAGE_ROWS
                ? Arrays.copyOf(page, ROW_SIZE * Math.max(FIRST_ROWS, 2 * size))
                : new int[ROW_SIZE * PAGE_ROWS];
        if (size >> PAGE_BITS == pages.length) {
            pages = Arrays.copyOf(pages, 2 * pages.length);
        }
        pages[size >> PAGE_BITS] = page;
    }
}
