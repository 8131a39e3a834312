package org.waylight.render.trace;

import java.awt.Color;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.waylight.engine.map.Bounds;
import org.waylight.engine.map.Lazy;
import org.waylight.engine.map.Leg;
import org.waylight.engine.map.Network;
import org.waylight.engine.map.Point;
import org.waylight.engine.map.RoadMap;
import org.waylight.engine.search.Answer;
import org.waylight.engine.search.PseudoCode;
import org.waylight.engine.search.Query;
import org.waylight.engine.search.Question;
import org.waylight.engine.search.Solver;
import org.waylight.engine.trace.EventKind;
import org.waylight.engine.trace.Listing;
import org.waylight.engine.trace.Note;
import org.waylight.engine.trace.PathIndex;
import org.waylight.engine.trace.Trace;
import org.waylight.engine.trace.Tracer;
import org.waylight.render.basemap.Overlay;
import org.waylight.render.canvas.Arcs;
import org.waylight.render.canvas.Palette;
import org.waylight.render.canvas.Pen;

/** An answer with its trace, and the marks that the trace leaves on the map. Immutable. */
public final class Replay {
    /** How far a mark's glow reaches from its line, at most, in screen units. */
    public static final double MARK_REACH = 7;

    private static final int QUEUE_STRETCHES = 240;

    private final Answer answer;
    private final Trace trace;
    private final Lazy<Marks> marks;
    private final Lazy<PathIndex> paths;
    private final Lazy<int[]> queueSizes;

    /** One for each note, since tiles are cached by the overlay's identity. */
    private final Map<Note, Overlay> focuses;

    /** Its marks are worked out when they are first needed; see {@link #prepared}. */
    public Replay(Answer answer, Trace trace) {
        this.answer = answer;
        this.trace = trace;
        marks = new Lazy<>(() -> new Marks(answer.map().network(), trace, this::lineOf));
        paths = new Lazy<>(() -> new PathIndex(trace, answer.map().network()));
        queueSizes = new Lazy<>(() -> trace.queueSizes(QUEUE_STRETCHES));
        focuses = Collections.synchronizedMap(new IdentityHashMap<>());
    }

    private Replay(Replay original, Answer answer) {
        this.answer = answer;
        trace = original.trace;
        marks = original.marks;
        paths = original.paths;
        queueSizes = original.queueSizes;
        focuses = original.focuses;
    }

    public static Replay record(Solver solver, RoadMap map, Query query) {
        Tracer tracer = Tracer.recording();
        return new Replay(solver.answer(map, query, tracer), tracer.finish());
    }

    /** This search as that of another query on a map, if it can serve as that; see {@link Question#restated}. */
    public Optional<Replay> restated(RoadMap map, Query query) {
        return Optional.of(answer)
                .filter(earlier -> earlier.map() == map)
                .flatMap(earlier -> query.question().restated(earlier, query))
                .map(this::endingIn);
    }

    /** Works out its marks on this thread, so that no frame has to wait for them, and returns itself. */
    public Replay prepared() {
        marks.get();
        return this;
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

    /** Made on first use, which takes one pass over the trace. */
    public PathIndex paths() {
        return paths.get();
    }

    /** The greatest size of the queue in each of some equal stretches of the trace, for a chart. Do not change it. */
    public int[] queueSizes() {
        return queueSizes.get();
    }

    /** The pseudo-code that its steps point at. */
    public Listing listing() {
        return PseudoCode.followedBy(answer.query().algorithm(), trace);
    }

    /** The extent of all that the search covered. */
    public Bounds searchBounds() {
        return marks.get().bounds;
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
            return network.pointsAlong(legs.stream()).toList();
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
        List<Marks.Mark> all = marks.get().all;
        return !all.isEmpty() && all.get(all.size() - 1).group() != Tracer.NONE;
    }

    /** How many marks the search has left at a position. */
    public int marksAt(int position) {
        return marks.get().countAt(position);
    }

    /** Paints some of its marks over those before them. Only all of them together can be faded. */
    public void paintMarks(Pen pen, int from, int to, boolean faded) {
        if (from >= to) {
            return;
        }
        MarkPainter painter = new MarkPainter(pen, this, marks.get());
        if (faded) {
            painter.paintFaded();
        } else {
            painter.paint(from, to);
        }
    }

    public boolean hasMarks() {
        return !marks.get().all.isEmpty();
    }

    public boolean marksReach(Bounds area) {
        return searchBounds().overlaps(area);
    }
}
