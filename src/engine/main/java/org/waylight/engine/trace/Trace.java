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
 * The events of one search, numbered from 0. A <i>position</i> is a count of events that have happened, from 0 to
 * {@link #size}; the newest event at position p is step p - 1.
 */
public final class Trace {
    /** The census stays this far behind the newest request, for a thread that is still drawing an older position. */
    private static final int CENSUS_LAG = 8192;

    private final int[] rows;
    private final int size;
    private final NavigableMap<Integer, Note> notes;
    private final List<int[]> shortcuts;
    private final boolean cut;
    private final int[] reports;
    private final NavigableSet<Integer> milestones;
    private volatile @Nullable Checkpoint recent;

    Trace(int[] rows, int size, Map<Integer, Note> notes, List<int[]> shortcuts, boolean cut) {
        this.shortcuts = shortcuts;
        this.rows = rows;
        this.size = size;
        this.notes = new TreeMap<>(notes);
        this.cut = cut;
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
        return cut;
    }

    public EventKind kind(int step) {
        return EventKind.fromCode(cell(step, Tracer.META) & (Tracer.GROUPED - 1));
    }

    /** The line of the algorithm's pseudo-code, from 1. */
    public int line(int step) {
        return (cell(step, Tracer.META) >> 8) & 0xFF;
    }

    /** The number of the pruning rule that applied, or {@link Tracer#NONE}. */
    public int rule(int step) {
        return ((cell(step, Tracer.META) >> 16) & 0xFF) - 1;
    }

    /** The path's least safe level; 0 if it is empty or the search ignores safety. */
    public int worstLevel(int step) {
        return cell(step, Tracer.META) >>> 24;
    }

    public double worstMetres(int step) {
        return Float.intBitsToFloat(cell(step, Tracer.WORST_METRES));
    }

    /** The path's length in metres, or its time in seconds if that is what the question is about. */
    public double amount(int step) {
        return Float.intBitsToFloat(cell(step, Tracer.METRES));
    }

    /** The path's group, or {@link Tracer#NONE}. */
    public int group(int step) {
        return (cell(step, Tracer.META) & Tracer.GROUPED) == 0 ? Tracer.NONE : cell(step, Tracer.WORST_METRES);
    }

    /** The way from the path's parent to its end; empty if it stood still or jumped. */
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
        int link = cell(step, Tracer.LINK);
        return kind(step) == EventKind.SETTLE || kind(step) == EventKind.DROP ? cell(link, Tracer.LINK) : link;
    }

    /** The step that made the path which this one is about. */
    public int path(int step) {
        return kind(step) == EventKind.SETTLE || kind(step) == EventKind.DROP ? cell(step, Tracer.LINK) : step;
    }

    /** Where a step's path ends, on a road or off. */
    public Point point(int step, Network network) {
        return offRoad(step).orElseGet(() -> network.pointAt(network.normalised(place(step))));
    }

    /** For a place that is normalised. */
    public boolean endsAt(int step, Network network, Location place) {
        return kind(step) != EventKind.NOTE
                && cell(step, Tracer.ROAD) != Tracer.OFF_ROAD
                && network.normalised(place(step)).equals(place);
    }

    /** Whether a step's path ends at a junction, or came along the road of some place. */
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
                && IntStream.of(Tracer.ROAD, Tracer.TO, Tracer.METRES)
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

    public int resultsAt(int position) {
        int found = Arrays.binarySearch(reports, position);
        return found >= 0 ? found : -found - 1;
    }

    /** The paths in the queue at a position, in no special order. */
    public int[] queueAt(int position) {
        return censusBefore(position).queueAt(position);
    }

    /** The first few of some queued paths to leave; those that never do come last, safest and shortest first. */
    public List<Integer> firstToLeave(int[] queued, int count) {
        Comparator<Integer> order = Comparator.<Integer>comparingInt(this::leftQueue)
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
        return censusBefore(position).countAt(position, kind);
    }

    /** How many paths a rule has pruned at a position. */
    public int prunedAt(int position, int rule) {
        return censusBefore(position).prunedAt(position, rule);
    }

    /** The greatest size of the queue in each of so many equal stretches of the trace. */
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

    private Checkpoint censusBefore(int position) {
        Checkpoint known = recent;
        if (known == null || known.position > position) {
            known = new Checkpoint(this);
        }
        if (position - known.position > 2 * CENSUS_LAG) {
            known = known.movedTo(position - CENSUS_LAG);
        }
        recent = known;
        return known;
    }

    int leftQueue(int step) {
        return cell(step, Tracer.LEFT_QUEUE);
    }

    private int cell(int step, int column) {
        return rows[step * Tracer.ROW + column];
    }
}
