package org.waylight.engine.trace;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Location;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;

/**
 * The recorded events of one search. A <i>step</i> is the index of an event, from 0. A <i>position</i> is a number of
 * events that have happened, from 0 to {@link #size}, so the newest event at position p is step p - 1.
 *
 * <p>The events never change, and any thread may read them. {@link Tracer} describes how they are stored.
 */
public final class Trace {
    /**
     * The checkpoint stays this many steps behind the newest request, so that it also serves a thread that is still
     * drawing an older position.
     */
    private static final int CHECKPOINT_LAG = 8192;

    private final int[] rows;
    private final int size;
    private final NavigableMap<Integer, Note> notes;
    private final List<int[]> shortcuts;
    private final boolean truncated;
    private final TraceStyle style;
    private final boolean hasEstimates;
    private final int[] reports;
    private final NavigableSet<Integer> milestones;
    private volatile @Nullable Checkpoint recent;

    Trace(
            int[] rows,
            int size,
            Map<Integer, Note> notes,
            List<int[]> shortcuts,
            boolean truncated,
            TraceStyle style,
            boolean hasEstimates) {
        this.hasEstimates = hasEstimates;
        this.style = style;
        this.shortcuts = shortcuts;
        this.rows = rows;
        this.size = size;
        this.notes = new TreeMap<>(notes);
        this.truncated = truncated;
        reports = IntStream.range(0, size)
                .filter(step -> kind(step) == EventKind.REPORT)
                .toArray();
        milestones = Collections.unmodifiableNavigableSet(Stream.concat(
                        Arrays.stream(reports).boxed(),
                        notes.keySet().stream()
                                .filter(step -> requireNonNull(notes.get(step)).isMilestone()))
                .map(step -> step + 1)
                .collect(Collectors.toCollection(TreeSet::new)));
    }

    public int size() {
        return size;
    }

    /** Whether steps are missing because there were too many. Results never are. */
    public boolean isTruncated() {
        return truncated;
    }

    public TraceStyle style() {
        return style;
    }

    public EventKind kind(int step) {
        return EventKind.fromCode(cell(step, Tracer.META) & (Tracer.GROUPED - 1));
    }

    /** The line of the algorithm's pseudo-code, from 1. */
    public int line(int step) {
        return (cell(step, Tracer.META) >> Tracer.LINE_SHIFT) & 0xFF;
    }

    /** The number of the pruning rule that applied, or {@link Tracer#NONE}. */
    public int rule(int step) {
        return ((cell(step, Tracer.META) >> Tracer.RULE_SHIFT) & 0xFF) - 1;
    }

    /** The path's least safe level; 0 if it is empty or the search ignores safety. */
    public int worstLevel(int step) {
        return cell(step, Tracer.META) >>> Tracer.LEVEL_SHIFT;
    }

    /** The path's length on its {@link #worstLevel}. */
    public double worstMetres(int step) {
        return Float.intBitsToFloat(cell(step, Tracer.DETAIL));
    }

    /** The path's length in metres, or its time in seconds if that is what the question is about. */
    public double amount(int step) {
        return Float.intBitsToFloat(cell(step, Tracer.AMOUNT));
    }

    /** Whether any path has an {@link #estimate}. */
    public boolean hasEstimates() {
        return hasEstimates;
    }

    /** What the search's heuristic added to the path's {@link #amount}, which is A*'s h; 0 if it had none. */
    public double estimate(int step) {
        return group(step) == Tracer.NONE && worstLevel(step) == 0
                ? Float.intBitsToFloat(cell(step, Tracer.DETAIL))
                : 0;
    }

    /** The path's group, or {@link Tracer#NONE}. */
    public int group(int step) {
        return (cell(step, Tracer.META) & Tracer.GROUPED) == 0 ? Tracer.NONE : cell(step, Tracer.DETAIL);
    }

    /** The roads from the end of the path's parent to its own end; empty if it did not move along any. */
    public List<Leg> legs(int step, Network network) {
        int from = cell(step, Tracer.FROM);
        if (from < 0 && offRoad(step).isEmpty()) {
            return Arrays.stream(shortcuts.get(~from)).mapToObj(network::legOf).toList();
        }
        return cell(step, Tracer.ROAD) < 0 || from == cell(step, Tracer.TO)
                ? List.of()
                : List.of(new Leg(cell(step, Tracer.ROAD), from, cell(step, Tracer.TO)));
    }

    /** Where the path ends. A note has no place. */
    public Location place(int step) {
        int road = cell(step, Tracer.ROAD);
        return road < 0 ? Location.atVertex(cell(step, Tracer.TO)) : Location.onRoad(road, cell(step, Tracer.TO));
    }

    /** Where the path ends, if that is not on a road; it has no {@link #place} then. */
    public Optional<Point> offRoad(int step) {
        return cell(step, Tracer.ROAD) == Tracer.OFF_ROAD
                ? Optional.of(new Point(
                        Float.intBitsToFloat(cell(step, Tracer.FROM)), Float.intBitsToFloat(cell(step, Tracer.TO))))
                : Optional.empty();
    }

    /** The positions at which a result has just been found or a milestone noted. */
    public NavigableSet<Integer> milestones() {
        return milestones;
    }

    /** Where a {@link EventKind#LINK} begins. */
    public Location origin(int step) {
        return Location.atVertex(cell(step, Tracer.FROM));
    }

    /** The step that queued the path which this one extends, or {@link Tracer#NONE}. */
    public int parent(int step) {
        int parent = cell(step, Tracer.PARENT);
        return kind(step) == EventKind.SETTLE || kind(step) == EventKind.DROP ? cell(parent, Tracer.PARENT) : parent;
    }

    /** The step that recorded the path which a step is about: the step itself, unless the path is leaving the queue. */
    public int path(int step) {
        return kind(step) == EventKind.SETTLE || kind(step) == EventKind.DROP ? cell(step, Tracer.PARENT) : step;
    }

    /** Where a step's path ends, on a road or off. */
    public Point point(int step, Network network) {
        return offRoad(step).orElseGet(() -> network.pointAt(network.normalised(place(step))));
    }

    /** Whether a step's path ends at a location, which must be {@link Network#normalised normalised}. */
    public boolean endsAt(int step, Network network, Location place) {
        return kind(step) != EventKind.NOTE
                && cell(step, Tracer.ROAD) != Tracer.OFF_ROAD
                && network.normalised(place(step)).equals(place);
    }

    /** Whether a step's path ends at the given junction, or last ran along the road of the given location. */
    public boolean touches(int step, Network network, Location place) {
        return place.isVertex()
                ? endsAt(step, network, place)
                : kind(step) != EventKind.NOTE
                        && (cell(step, Tracer.ROAD) == place.road()
                                || (cell(step, Tracer.FROM) < 0
                                        && legs(step, network).stream().anyMatch(leg -> leg.road() == place.road())));
    }

    /** Whether another trace does the same, at the same place and with the same value, in this step. */
    boolean isSame(int step, Trace other) {
        return kind(step) == other.kind(step)
                && IntStream.of(Tracer.ROAD, Tracer.TO, Tracer.AMOUNT)
                        .allMatch(column -> cell(step, column) == other.cell(step, column));
    }

    /** The newest note at a position. */
    public Optional<Note> noteAt(int position) {
        return Optional.ofNullable(notes.lowerEntry(position)).map(Map.Entry::getValue);
    }

    /** The position at which the search that is running at a position began. */
    public int searchStart(int position) {
        return notes.headMap(position, false).descendingMap().entrySet().stream()
                .filter(note -> note.getValue().startsOver())
                .mapToInt(Map.Entry::getKey)
                .findFirst()
                .orElse(0);
    }

    /** The position at which a result, counted from 0, has just been found. */
    public int positionOfResult(int rank) {
        return reports[rank] + 1;
    }

    /** How many results have been reported at a position. */
    public int resultsAt(int position) {
        int found = Arrays.binarySearch(reports, position);
        return found >= 0 ? found : -found - 1;
    }

    /** The paths in the queue at a position, in no special order. */
    public int[] queueAt(int position) {
        return checkpointBefore(position).queueAt(position);
    }

    /**
     * Of some queued paths, the first few to leave the queue, in that order. Those that never leave come last, safest
     * and shortest first.
     */
    public List<Integer> firstToLeave(int[] queued, int count) {
        Comparator<Integer> order = Comparator.<Integer>comparingInt(this::dequeuedAt)
                .thenComparingInt(step -> -worstLevel(step))
                .thenComparingDouble(this::worstMetres)
                .thenComparingDouble(this::amount);
        PriorityQueue<Integer> kept = new PriorityQueue<>(order.reversed());
        for (int step : queued) {
            kept.add(step);
            if (kept.size() > count) {
                kept.remove();
            }
        }
        return kept.stream().sorted(order).toList();
    }

    /** How many events of a kind have happened at a position. */
    public int countAt(int position, EventKind kind) {
        return checkpointBefore(position).countAt(position, kind);
    }

    /** How many paths a rule has pruned at a position. */
    public int prunedAt(int position, int rule) {
        return checkpointBefore(position).prunedAt(position, rule);
    }

    /** Divides the trace into equal stretches, and gives the greatest size of the queue in each. */
    public int[] queueSizes(int stretches) {
        int[] sizes = new int[stretches];
        int queued = 0;
        for (int step = 0; step < size; step++) {
            queued = switch (kind(step)) {
                case QUEUE -> queued + 1;
                case SETTLE, DROP -> queued - 1;
                case NOTE -> requireNonNull(notes.get(step)).startsOver() ? 0 : queued;
                case PRUNE, LINK, REPORT -> queued;
            };
            for (long i = (long) step * stretches / size; i <= ((step + 1L) * stretches - 1) / size; i++) {
                sizes[(int) i] = Math.max(sizes[(int) i], queued);
            }
        }
        return sizes;
    }

    private Checkpoint checkpointBefore(int position) {
        Checkpoint known = recent;
        if (known == null || known.position > position) {
            known = new Checkpoint(this);
        }
        if (position - known.position > 2 * CHECKPOINT_LAG) {
            known = known.movedTo(position - CHECKPOINT_LAG);
        }
        recent = known;
        return known;
    }

    /** The step at which a queued path left the queue; {@link Integer#MAX_VALUE} if it never did. */
    int dequeuedAt(int step) {
        return cell(step, Tracer.DEQUEUED_AT);
    }

    private int cell(int step, int column) {
        return rows[step * Tracer.ROW_SIZE + column];
    }
}
