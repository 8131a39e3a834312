package org.waylight.engine.trace;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.waylight.engine.map.Lazy;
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
    /** The least number of steps from one checkpoint to the next. */
    private static final int CHECKPOINT_SPACING = 8192;

    /** In a key, one level outweighs any number of metres. */
    private static final double METRES_PER_LEVEL = 1e9;

    private static final int LEVEL_CODES = 256;

    private final int[][] pages;
    private final int size;
    private final Annotations annotations;
    private final Lazy<NavigableSet<Integer>> milestones = new Lazy<>(this::findMilestones);

    /** By their positions. They are made as far as they have been needed. Its monitor guards it. */
    private final NavigableMap<Integer, Checkpoint> checkpoints = new TreeMap<>();

    Trace(int[][] pages, int size, Annotations annotations) {
        this.pages = pages;
        this.size = size;
        this.annotations = annotations;
    }

    public int size() {
        return size;
    }

    /** Whether steps are missing because there were too many. Results never are. */
    public boolean isTruncated() {
        return annotations.isTruncated;
    }

    public TraceStyle style() {
        return annotations.style;
    }

    /** The listing that the run followed, if that is not its algorithm's usual one. */
    public Optional<Listing> listing() {
        return annotations.listing;
    }

    /** The variables that the run set, by their symbols, in the order in which it first did. */
    public Map<String, Watch> watches() {
        return Collections.unmodifiableMap(annotations.watches);
    }

    /** The paths that the run {@linkplain Tracer#markAsAnswer marked as its answer}. */
    public List<Integer> markedAnswers() {
        return Collections.unmodifiableList(annotations.answerPaths);
    }

    /** Why a step gives a path up, if its line says so. */
    public Optional<String> reason(int step) {
        return Optional.ofNullable(annotations.reasons.get(line(step)));
    }

    /** The {@linkplain Tracer#name name} of the end of a step's path, if it was given one. */
    public Optional<String> name(int step) {
        return annotations.name(path(step));
    }

    /**
     * What orders a step's path in the queue, the least first. Unless the search recorded one, it is the amount plus
     * the estimate. For a path with a {@link #worstLevel} it is that level and the metres on it, which leaves ties
     * open.
     */
    public double key(int step) {
        double recorded = annotations.key(path(step));
        if (!Double.isNaN(recorded)) {
            return recorded;
        }
        return worstLevel(step) == 0
                ? amount(step) + estimate(step)
                : (LEVEL_CODES - worstLevel(step)) * METRES_PER_LEVEL + worstMetres(step);
    }

    /** Whether the search {@linkplain Tracer#key recorded} the key of a step's path. */
    public boolean hasOwnKey(int step) {
        return !Double.isNaN(annotations.key(path(step)));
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
        return annotations.hasEstimates;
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
            return Arrays.stream(annotations.shortcuts.get(~from))
                    .mapToObj(network::legOf)
                    .toList();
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
        return milestones.get();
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

    /** A path, then its parent, and so on back to where its search began. */
    public IntStream ancestry(int path) {
        return IntStream.iterate(path, step -> step != Tracer.NONE, this::parent);
    }

    /** The path of the newest step that has one in the search that is running; {@link Tracer#NONE} if none has. */
    public int newestPathAt(int position) {
        for (int step = position - 1, first = searchStart(position); step >= first; step--) {
            if (kind(step) != EventKind.NOTE && kind(step) != EventKind.REPORT) {
                return path(step);
            }
        }
        return Tracer.NONE;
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

    /** Whether a step is a note that begins a new search, with an empty queue. */
    public boolean startsOver(int step) {
        return kind(step) == EventKind.NOTE && annotations.searchStarts.contains(step);
    }

    /** Whether a step drops a path, by no rule, because the next one queues a path to the same end in its place. */
    public boolean isReplacement(int step, Network network) {
        return kind(step) == EventKind.DROP
                && rule(step) == Tracer.NONE
                && step + 1 < size
                && kind(step + 1) == EventKind.QUEUE
                && point(step, network).equals(point(step + 1, network));
    }

    /** Whether this trace repeats another and perhaps goes on, as one from a file that has grown does. */
    public boolean beginsWith(Trace other) {
        return other.size <= size
                && IntStream.range(0, other.size)
                        .allMatch(step -> isSame(step, other) && parent(step) == other.parent(step));
    }

    /** Whether every path lies on a network, or off the roads. A plug-in may have recorded anything. */
    public boolean liesOn(Network network) {
        return IntStream.range(0, size)
                .filter(step -> kind(step) != EventKind.NOTE && cell(step, Tracer.ROAD) != Tracer.OFF_ROAD)
                .allMatch(step -> network.contains(place(step)));
    }

    /** The newest note at a position. */
    public Optional<Note> noteAt(int position) {
        return Optional.ofNullable(annotations.notes.lowerEntry(position)).map(Map.Entry::getValue);
    }

    /** The position at which the search that is running at a position began. */
    public int searchStart(int position) {
        return Objects.requireNonNullElse(annotations.searchStarts.lower(position), 0);
    }

    /** The position at which a result, counted from 0, has just been found. */
    public int positionOfResult(int rank) {
        return annotations.reports.get(rank) + 1;
    }

    /** How many results have been reported at a position. */
    public int resultsAt(int position) {
        int found = Collections.binarySearch(annotations.reports, position);
        return found >= 0 ? found : -found - 1;
    }

    /** The paths in the queue at a position, in no special order. */
    public int[] queueAt(int position) {
        return checkpointBefore(position).queueAt(position);
    }

    /** How many paths have been pruned or dropped at a position. */
    public int givenUpAt(int position) {
        return countAt(position, EventKind.PRUNE) + countAt(position, EventKind.DROP);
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
        int step = 0;
        for (int stretch = 0; stretch < stretches; stretch++) {
            int end = (int) (((stretch + 1L) * size + stretches - 1) / stretches);
            sizes[stretch] = (long) stretch * size / stretches < step ? queued : 0;
            for (; step < end; step++) {
                queued = switch (kind(step)) {
                    case QUEUE -> queued + 1;
                    case SETTLE, DROP -> dequeuedAt(path(step)) == step ? queued - 1 : queued;
                    case NOTE -> startsOver(step) ? 0 : queued;
                    case PRUNE, LINK, REPORT -> queued;
                };
                sizes[stretch] = Math.max(sizes[stretch], queued);
            }
        }
        return sizes;
    }

    /** Checkpoints are at least as far apart as their queues are long, so together they are smaller than the trace. */
    private Checkpoint checkpointBefore(int position) {
        synchronized (checkpoints) {
            if (checkpoints.isEmpty()) {
                checkpoints.put(0, new Checkpoint(this));
            }
            Checkpoint known = requireNonNull(checkpoints.floorEntry(position)).getValue();
            while (position - known.position >= Math.max(CHECKPOINT_SPACING, known.queueSize())) {
                known = known.movedTo(known.position + Math.max(CHECKPOINT_SPACING, known.queueSize()));
                checkpoints.put(known.position, known);
            }
            return known;
        }
    }

    /** The step at which a queued path left the queue; {@link Integer#MAX_VALUE} if it never did. */
    public int dequeuedAt(int step) {
        return cell(step, Tracer.DEQUEUED_AT);
    }

    private int cell(int step, int column) {
        return pages[step >> Tracer.PAGE_BITS][Tracer.offsetOf(step) + column];
    }

    private NavigableSet<Integer> findMilestones() {
        Stream<Integer> noted = annotations.notes.entrySet().stream()
                .filter(note -> note.getValue().isMilestone())
                .map(Map.Entry::getKey);
        return Collections.unmodifiableNavigableSet(Stream.concat(annotations.reports.stream(), noted)
                .map(step -> step + 1)
                .collect(Collectors.toCollection(TreeSet::new)));
    }
}
