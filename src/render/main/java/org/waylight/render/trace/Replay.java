package org.waylight.render.trace;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.canvas.Arcs;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** An answer with its trace, and the marks that the trace leaves on the map. Immutable. */
public final class Replay {
    /** A stretch of road that the search has covered, from the first step at which it did. */
    private record Mark(List<Point> line, Bounds bounds, boolean isJump, int group) {
        static Mark of(List<Point> line, boolean isJump, int group) {
            return new Mark(line, Bounds.of(line), isJump, group);
        }
    }

    private final Answer answer;
    private final Trace trace;
    private final List<Mark> marks;
    /** One for each note, since tiles are cached by the overlay's identity. */
    private final Map<Note, Overlay> focuses;

    /** The first mark of each search in the trace, and one past the last of all. */
    private final NavigableSet<Integer> searchStarts;

    private final int[] markSteps;
    private final Bounds markBounds;

    public Replay(Answer answer, Trace trace) {
        this.answer = answer;
        this.trace = trace;
        marks = new ArrayList<>();
        focuses = Collections.synchronizedMap(new IdentityHashMap<>());
        searchStarts = new TreeSet<>(List.of(0));
        IntStream.Builder steps = IntStream.builder();
        Set<Leg> covered = new HashSet<>();
        Map<Leg, Mark> ofLeg = new HashMap<>();
        Network network = answer.map().network();
        for (int step = 0; step < trace.size(); step++) {
            if (trace.kind(step) == EventKind.NOTE && trace.searchStart(step + 1) == step) {
                covered = new HashSet<>();
                searchStarts.add(marks.size());
            } else if (trace.kind(step) == EventKind.LINK || trace.kind(step) == EventKind.SETTLE) {
                List<Leg> legs = trace.legs(step, network);
                if (legs.isEmpty()) {
                    marks.add(Mark.of(lineOf(step), true, trace.group(step)));
                    steps.add(step);
                }
                for (Leg leg : legs) {
                    Leg stretch = leg.fromMm() > leg.toMm() ? leg.reversed() : leg;
                    if (covered.add(stretch)) {
                        int group = trace.group(step);
                        marks.add(ofLeg.computeIfAbsent(stretch, key -> Mark.of(network.lineOf(key), false, group)));
                        steps.add(step);
                    }
                }
            }
        }
        searchStarts.add(marks.size());
        markSteps = steps.build().toArray();
        markBounds = marks.stream().map(Mark::bounds).reduce(Bounds.EMPTY, Bounds::with);
    }

    private Replay(Replay original, Answer answer) {
        this.answer = answer;
        trace = original.trace;
        marks = original.marks;
        focuses = original.focuses;
        searchStarts = original.searchStarts;
        markSteps = original.markSteps;
        markBounds = original.markBounds;
    }

    public static Replay record(Solver solver, RoadMap map, Query query) {
        Tracer tracer = Tracer.recording();
        return new Replay(solver.answer(map, query, tracer), tracer.finish());
    }

    /** The same search, ending in another version of its answer; see {@link Answer#with}. */
    public Replay endingIn(Answer other) {
        return other.equals(answer) ? this : new Replay(this, other);
    }

    public Answer answer() {
        return answer;
    }

    public Trace trace() {
        return trace;
    }

    /** The extent of all that the search covered. */
    public Bounds searchBounds() {
        return markBounds;
    }

    /** Where a step's path ends. */
    public Point pointOf(int step) {
        return trace.point(step, answer.map().network());
    }

    /** The way from a step's parent to its end; a straight line or an arc if the path jumped there by an index. */
    public List<Point> lineOf(int step) {
        Network network = answer.map().network();
        List<Leg> legs = trace.legs(step, network);
        if (!legs.isEmpty()) {
            return legs.stream().flatMap(leg -> network.lineOf(leg).stream()).toList();
        }
        Point from = trace.kind(step) == EventKind.LINK
                ? network.pointAt(trace.origin(step))
                : pointOf(trace.parent(step) == Tracer.NONE ? step : trace.parent(step));
        return trace.style().hasShortcuts() ? Arcs.between(from, pointOf(step)) : List.of(from, pointOf(step));
    }

    /** The colour of a group of paths. Those that the trace names are the sides of a search from both ends. */
    public Color colourOfGroup(Palette palette, int group) {
        return group < trace.style().groups().size() ? palette.side(group) : palette.group(group);
    }

    /** The roads that the newest note says the search keeps to, if it says so. */
    public @Nullable Overlay focusAt(int position) {
        return trace.noteAt(position)
                .filter(note -> !note.focus().isEmpty())
                .map(note -> focuses.computeIfAbsent(
                        note, key -> new FocusOverlay(answer.map().network(), note.focus())))
                .orElse(null);
    }

    /** Whether its marks are coloured by their groups, such as cells, and not by their order. */
    public boolean hasGroups() {
        return !marks.isEmpty() && marks.get(marks.size() - 1).group != Tracer.NONE;
    }

    /** How many marks the search has left at a position. */
    public int marksAt(int position) {
        int found = Arrays.binarySearch(markSteps, position);
        return found >= 0 ? found : -found - 1;
    }

    /** A mark's look depends on nothing but its place in the order, so marks can be added to a picture bit by bit. */
    public void paintMarks(Pen pen, int from, int to, boolean faded) {
        Bounds area = pen.area(3);
        double width = (pen.view.scale() < 0.15 ? 1 : 1.5) * pen.weight();
        int first = requireNonNull(searchStarts.floor(from));
        double count = Objects.requireNonNullElse(searchStarts.higher(from), first + 1) - first;
        for (int i = from; i < to; i++) {
            Mark mark = marks.get(i);
            if (area.overlaps(mark.bounds)) {
                Color colour = mark.group == Tracer.NONE
                        ? pen.palette.settled((i - first) / count)
                        : colourOfGroup(pen.palette, mark.group);
                if (mark.bounds.width() + mark.bounds.height() == 0) {
                    pen.disc(mark.line.get(0), width + 0.4, colour);
                } else {
                    boolean isFaint = mark.isJump && !trace.style().hasShortcuts();
                    pen.stroke(faded || isFaint ? Palette.translucent(colour, 0.5) : colour, isFaint ? 1 : width);
                    pen.line(mark.line);
                }
            }
        }
    }

    public boolean hasMarks() {
        return !marks.isEmpty();
    }

    public boolean marksReach(Bounds area) {
        return markBounds.overlaps(area);
    }
}
